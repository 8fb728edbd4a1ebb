package cvmp.rsu.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandSocketTest {
    private static final CommandSocket.Request HOLD = new CommandSocket.Request("hold", "a \"stage\"\n", 5);
    private static final CommandSocket.Handler ECHO =
            (request, user) -> new CommandSocket.Reply(0, user + " " + request.target());

    @TempDir
    Path state;

    private SocketChannel connect() throws IOException {
        return SocketChannel.open(UnixDomainSocketAddress.of(CommandSocket.in(state)));
    }

    private String answerTo(String line) throws IOException {
        try (SocketChannel client = connect()) {
            client.write(UTF_8.encode(line));
            ByteBuffer reply = ByteBuffer.allocate(1000);
            client.read(reply);
            return UTF_8.decode(reply.flip()).toString();
        }
    }

    @Test
    @SuppressWarnings("try")
    void onlyTheUserAndGroupMayOpenItAndASilentClientHoldsUpNobody() throws IOException {
        try (CommandSocket socket = CommandSocket.open(state, ECHO);
                SocketChannel silent = connect()) {
            assertThat(CommandSocket.send(state, HOLD).text())
                    .isEqualTo(System.getProperty("user.name") + " " + HOLD.target());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(CommandSocket.in(state))))
                    .isEqualTo("rw-rw----");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(state.resolve("control"))))
                    .isEqualTo("rwxr-x---");
            assertThatThrownBy(() -> CommandSocket.open(state, ECHO))
                    .hasMessageStartingWith("another unit is listening");
        }
        assertThatThrownBy(() -> CommandSocket.send(state, HOLD)).hasMessageStartingWith("no unit listens");
    }

    @Test
    @SuppressWarnings("try")
    void itReplacesASocketThatWasLeftBehindAndRefusesWhatItCannotRead() throws IOException {
        Files.createDirectories(state.resolve("control"));
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(CommandSocket.in(state)))
                .close();
        try (CommandSocket socket = CommandSocket.open(state, ECHO)) {
            for (String line : List.of(
                    "\n", "hold\n", "null\n", "[]\n", "{\"version\":2}\n", "{\"version\":1,\"durationS\":\"x\"}\n")) {
                assertThat(answerTo(line)).as(line).startsWith("{\"status\":2");
            }
            assertThat(CommandSocket.send(state, HOLD).status()).isZero();
        }
    }
}
