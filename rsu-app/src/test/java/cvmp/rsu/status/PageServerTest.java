package cvmp.rsu.status;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageServerTest {
    /** More than the kernel holds for a client that does not read. */
    private static final int LARGE_BYTES = 16 << 20;

    private static PageServer server(long timeoutMs) throws IOException {
        Map<String, PageServer.Page> pages = Map.of(
                "/",
                new PageServer.Page("text/plain", () -> "hello"),
                "/large",
                new PageServer.Page("text/plain", () -> "x".repeat(LARGE_BYTES)),
                "/broken",
                new PageServer.Page("text/plain", () -> {
                    throw new IllegalStateException("broken");
                }));
        return new PageServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), pages, timeoutMs);
    }

    private static Socket send(PageServer server, String request) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.setSoTimeout(20_000);
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    private static String ask(PageServer server, String request) throws IOException {
        try (Socket socket = send(server, request)) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** What comes before the server closes the connection. Unread input makes that a reset. */
    private static int bytesUntilClosed(Socket socket) throws IOException {
        int count = 0;
        try (socket) {
            byte[] chunk = new byte[1 << 16];
            for (int read = 0; read >= 0; read = socket.getInputStream().read(chunk)) {
                count += read;
            }
        } catch (SocketException reset) {
            assertThat(reset).hasMessageContaining("reset");
        }
        return count;
    }

    private static long clientThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("cvmp-http"))
                .count();
    }

    @Test
    void onlyReads() throws IOException {
        try (PageServer server = server(60_000)) {
            assertThat(ask(server, "GET /?a=1 HTTP/1.1\r\n\r\n"))
                    .startsWith("HTTP/1.1 200")
                    .containsIgnoringCase("Content-Security-Policy: default-src 'self'")
                    .endsWith("\r\n\r\nhello");
            assertThat(ask(server, "HEAD / HTTP/1.1\r\n\r\n"))
                    .containsIgnoringCase("Content-Length: 5")
                    .endsWith("\r\n\r\n");
            assertThat(ask(server, "POST / HTTP/1.1\r\nContent-Length: 4\r\n\r\nbody"))
                    .startsWith("HTTP/1.1 405");
            assertThat(ask(server, "GET /other HTTP/1.1\r\n\r\n")).startsWith("HTTP/1.1 404");
            assertThat(ask(server, "GET /broken HTTP/1.1\r\n\r\n")).startsWith("HTTP/1.1 500");
            assertThat(ask(server, "hello\r\n\r\n")).startsWith("HTTP/1.1 400");
        }
    }

    @Test
    void aLongRequestIsCutOff() throws IOException {
        assumeTrue(PageServer.boundsRequests(Runtime.version()), "this Java has no limit on requests");
        String filler = "a".repeat(PageServer.MAX_REQUEST_BYTES);
        try (PageServer server = server(60_000)) {
            assertThat(bytesUntilClosed(send(server, "GET /" + filler))).isZero();
            assertThat(bytesUntilClosed(send(server, "GET / HTTP/1.1\r\nCookie: " + filler)))
                    .isZero();
        }
    }

    @Test
    void theReleasesOfJavaWithNoSuchLimitAreKnown() {
        assertThat(List.of("17.0.13", "21.0.5", "23.0.1", "25"))
                .allMatch(version -> PageServer.boundsRequests(Runtime.Version.parse(version)));
        assertThat(List.of("17.0.12", "19.0.2", "21.0.4", "22.0.2", "23"))
                .noneMatch(version -> PageServer.boundsRequests(Runtime.Version.parse(version)));
    }

    @Test
    void slowClientsDoNotHoldUpAnother() throws IOException {
        List<Socket> slow = new ArrayList<>();
        try (PageServer server = server(60_000)) {
            for (int i = 0; i < 2 * ClientThreads.MAX_CLIENTS; i++) {
                slow.add(send(server, "GET / HT"));
            }
            slow.add(send(server, "GET /large HTTP/1.1\r\n\r\n"));
            assertThat(ask(server, "GET / HTTP/1.1\r\n\r\n")).endsWith("hello");
            assertThat(clientThreads()).isBetween(2L, (long) ClientThreads.MAX_CLIENTS);
            assertThat(bytesUntilClosed(slow.get(0))).isZero();
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
    }

    @Test
    void aClientThatIsSlowToAskOrToReadIsTimedOut() throws IOException {
        try (PageServer server = server(300);
                Socket reader = send(server, "GET /large HTTP/1.1\r\n\r\n")) {
            assertThat(bytesUntilClosed(send(server, "GET / HT"))).isZero();
            assertThat(bytesUntilClosed(send(server, "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\n")))
                    .isZero();
            assertThat(bytesUntilClosed(reader)).isLessThan(LARGE_BYTES);
        }
    }

    /** The JDK counts a connection until it is told of its end, so each way to end one is tried as often as it has room. */
    @Test
    void clientsThatBreakOffUseUpNoRoom() throws IOException {
        try (PageServer server = server(60_000)) {
            for (String request : List.of(
                    "",
                    "GET / HT",
                    "GET / HTTP/1.1\r\n\r\n",
                    "HEAD / HTTP/1.1\r\n\r\n",
                    "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\n")) {
                for (int i = 0; i < PageServer.MAX_CONNECTIONS + 32; i++) {
                    try (Socket socket = send(server, request)) {
                        socket.setSoLinger(true, 0);
                    }
                    if (i % 16 == 0) {
                        assertThat(ask(server, "GET / HTTP/1.1\r\n\r\n"))
                                .as(request)
                                .endsWith("hello");
                    }
                }
            }
        }
    }

    @Test
    void silentConnectionsAreLimitedInNumberAndInTime() throws IOException {
        List<Socket> silent = new ArrayList<>();
        try (PageServer server = server(60_000)) {
            for (int i = 0; i < PageServer.MAX_CONNECTIONS; i++) {
                silent.add(send(server, ""));
            }
            assertThat(clientThreads()).isZero();
            assertThat(bytesUntilClosed(send(server, "GET / HTTP/1.1\r\n\r\n"))).isZero();
            for (Socket socket : silent) {
                assertThat(bytesUntilClosed(socket)).isZero();
            }
            assertThat(ask(server, "GET / HTTP/1.1\r\n\r\n")).endsWith("hello");
        }
    }

    @Test
    void tryingATakenPortLeavesNothingOpen() throws IOException {
        File descriptors = new File("/proc/self/fd");
        try (PageServer server = server(60_000)) {
            InetSocketAddress taken = new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port());
            int before = descriptors.list().length;
            for (int i = 0; i < 100; i++) {
                assertThatThrownBy(() -> new PageServer(taken, Map.of(), 1000)).isInstanceOf(BindException.class);
            }
            assertThat(descriptors.list().length).isLessThan(before + 50);
        }
    }
}
