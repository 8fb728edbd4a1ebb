package cvmp.rsu.command;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.hal.board.Monotonic;
import cvmp.v2x.transport.QuietLog;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Objects;
import jdk.net.ExtendedSocketOptions;
import org.apiguardian.api.API;

/**
 * A Unix socket in the state folder that only the unit's user and group may open. A client sends one line of JSON and
 * gets one back.
 */
@API(status = INTERNAL)
public final class CommandSocket implements AutoCloseable {
    private static final int VERSION = 1;
    private static final int MAX_REQUEST_BYTES = 8 << 10;
    private static final int MAX_REPLY_BYTES = 1 << 20;
    private static final long CLIENT_TIMEOUT_MS = 2000;
    private static final long REPLY_TIMEOUT_MS = 60_000;

    /** So that one client that is slow, or one reload, holds up nobody. */
    private static final int THREADS = 3;

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** {@code target} is a stage or plan, or empty. A {@code durationS} of 0 asks for the usual time. */
    public record Request(int version, String command, String target, long durationS) {
        public Request {
            command = Objects.requireNonNullElse(command, "");
            target = Objects.requireNonNullElse(target, "");
        }

        public Request(String command, String target, long durationS) {
            this(VERSION, command, target, durationS);
        }
    }

    /** {@code status} is that with which the command exits. */
    public record Reply(int status, String text) {}

    /** Answers on one of the socket's threads. */
    public interface Handler {
        Reply answer(Request request, String user);
    }

    private final Path file;
    private final ServerSocketChannel server;
    private final Handler handler;

    private CommandSocket(Path file, ServerSocketChannel server, Handler handler) {
        this.file = file;
        this.server = server;
        this.handler = handler;
    }

    public static Path in(Path stateFolder) {
        return stateFolder.resolve("control").resolve("socket");
    }

    /** Starts listening, in place of any socket that a unit which has ended left behind. */
    public static CommandSocket open(Path stateFolder, Handler handler) throws IOException {
        Path file = in(stateFolder);
        // The folder keeps others out from the first moment, whatever the umask gives the socket.
        Files.setPosixFilePermissions(
                Files.createDirectories(file.resolveSibling("")), PosixFilePermissions.fromString("rwxr-x---"));
        if (isServed(file)) {
            throw new IOException("another unit is listening on " + file);
        }
        Files.deleteIfExists(file);
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            server.bind(UnixDomainSocketAddress.of(file));
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        } catch (IOException e) {
            server.close();
            throw e;
        }
        CommandSocket socket = new CommandSocket(file, server, handler);
        for (int i = 0; i < THREADS; i++) {
            Thread thread = new Thread(socket::serve, "commands");
            thread.setDaemon(true);
            thread.start();
        }
        return socket;
    }

    /** Asks the unit that runs with this state folder. */
    public static Reply send(Path stateFolder, Request request) throws IOException {
        try (SocketChannel unit = connect(in(stateFolder))) {
            writeLine(unit, JSON.writeValueAsBytes(request), CLIENT_TIMEOUT_MS);
            return JSON.readValue(readLine(unit, MAX_REPLY_BYTES, REPLY_TIMEOUT_MS), Reply.class);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        Files.deleteIfExists(file);
    }

    private static SocketChannel connect(Path file) throws IOException {
        try {
            return SocketChannel.open(UnixDomainSocketAddress.of(file));
        } catch (SocketException e) {
            // Java gives no error number, so the folders say which it was.
            Path seen = file.toAbsolutePath();
            while (!Files.exists(seen) && seen.getParent() != null) {
                seen = seen.getParent();
            }
            boolean barred = Files.isDirectory(seen) ? !Files.isExecutable(seen) : !Files.isWritable(seen);
            throw new IOException(
                    barred
                            ? "you may not open " + file + ". Use sudo, or join the unit's group."
                            : "no unit listens on " + file
                                    + ". Check that it runs, and give --state the folder that it runs with.",
                    e);
        }
    }

    private static boolean isServed(Path file) {
        try (SocketChannel other = SocketChannel.open(UnixDomainSocketAddress.of(file))) {
            return other.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private void serve() {
        QuietLog failures = new QuietLog();
        while (server.isOpen()) {
            try (SocketChannel client = server.accept()) {
                writeLine(client, JSON.writeValueAsBytes(answer(client)), CLIENT_TIMEOUT_MS);
            } catch (IOException | RuntimeException e) {
                if (server.isOpen()) {
                    failures.warn("A command was not answered: " + e);
                    // Or a lack of file handles would keep this thread spinning.
                    Monotonic.park(50);
                }
            }
        }
    }

    private Reply answer(SocketChannel client) throws IOException {
        Request request;
        try {
            request = JSON.readValue(readLine(client, MAX_REQUEST_BYTES, CLIENT_TIMEOUT_MS), Request.class);
        } catch (JsonProcessingException e) {
            request = null;
        }
        return request == null || request.version() != VERSION
                ? new Reply(2, "the unit does not understand this request. Use the cvmp of the same version.")
                : handler.answer(
                        request,
                        client.getOption(ExtendedSocketOptions.SO_PEERCRED)
                                .user()
                                .getName());
    }

    private static byte[] readLine(SocketChannel channel, int maxBytes, long timeoutMs) throws IOException {
        ByteBuffer line = ByteBuffer.allocate(maxBytes);
        long giveUpMs = Monotonic.nowMs() + timeoutMs;
        while (line.position() == 0 || line.get(line.position() - 1) != '\n') {
            await(channel, SelectionKey.OP_READ, giveUpMs);
            if (!line.hasRemaining() || channel.read(line) < 0) {
                throw new EOFException(
                        line.hasRemaining() ? "the other side hung up" : "the line is over " + maxBytes + " bytes");
            }
        }
        return Arrays.copyOf(line.array(), line.position());
    }

    private static void writeLine(SocketChannel channel, byte[] json, long timeoutMs) throws IOException {
        ByteBuffer line =
                ByteBuffer.allocate(json.length + 1).put(json).put((byte) '\n').flip();
        long giveUpMs = Monotonic.nowMs() + timeoutMs;
        while (line.hasRemaining()) {
            await(channel, SelectionKey.OP_WRITE, giveUpMs);
            channel.write(line);
        }
    }

    private static void await(SocketChannel channel, int operation, long giveUpMs) throws IOException {
        try (Selector selector = Selector.open()) {
            channel.configureBlocking(false).register(selector, operation);
            long leftMs = giveUpMs - Monotonic.nowMs();
            if (leftMs <= 0 || selector.select(leftMs) == 0) {
                throw new SocketTimeoutException("the other side does not answer");
            }
        }
    }
}
