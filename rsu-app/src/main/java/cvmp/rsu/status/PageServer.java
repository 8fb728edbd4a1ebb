package cvmp.rsu.status;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import cvmp.hal.board.Monotonic;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.Map;
import java.util.function.Supplier;
import org.tinylog.Logger;

/** Serves a few pages, read-only, through the JDK's HTTP server and within fixed bounds. */
final class PageServer implements AutoCloseable {
    static final int MAX_CONNECTIONS = 256;
    static final int MAX_REQUEST_BYTES = 8192;

    /** How long a connection may stay open before its first byte. */
    static final int SILENCE_S = 3;

    /** The JDK copies each write into buffers of the same size, which it keeps. */
    private static final int CHUNK_BYTES = 4096;

    private static final Map<String, String> HEADERS = Map.of(
            "Connection", "close",
            "Cache-Control", "no-store",
            "Allow", "GET, HEAD",
            "X-Content-Type-Options", "nosniff",
            "Content-Security-Policy", "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:");

    /** The first update of each release of Java that limits the size of a request. All releases from 24 do. */
    private static final Map<Integer, Integer> BOUNDED_FROM = Map.of(17, 13, 21, 5, 23, 1);

    static {
        // The JDK takes these only as settings of the whole JVM, and reads them once.
        System.setProperty("jdk.httpserver.maxConnections", Integer.toString(MAX_CONNECTIONS));
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", Integer.toString(MAX_REQUEST_BYTES));
        System.setProperty("sun.net.httpserver.idleInterval", Integer.toString(SILENCE_S));
        System.setProperty("sun.net.httpserver.clockTick", "500");
    }

    record Page(String type, Supplier<String> body) {}

    private final Map<String, Page> pages;
    private final HttpServer server;
    private final ClientThreads clients;

    /** {@code timeoutMs} runs from a request's first byte to the end of its answer. */
    PageServer(InetSocketAddress address, Map<String, Page> pages, long timeoutMs) throws IOException {
        this.pages = pages;
        requireFree(address);
        if (!address.getAddress().isLoopbackAddress() && !boundsRequests(Runtime.version())) {
            throw new IOException("Java " + Runtime.version() + " would let one long request use up the unit's memory,"
                    + " so it may serve on loopback only. Java 17.0.13, 21.0.5 and their updates are safe");
        }
        server = HttpServer.create(address, MAX_CONNECTIONS);
        clients = new ClientThreads(timeoutMs);
        server.setExecutor(clients);
        server.createContext("/", this::answer);
        // The server's own thread takes after the one that starts it, and must not keep the JVM alive.
        Thread starter = new Thread(server::start, "cvmp-http-start");
        starter.setDaemon(true);
        starter.start();
        Monotonic.join(starter, 2000);
    }

    static boolean boundsRequests(Runtime.Version java) {
        return java.feature() >= 24 || java.update() >= BOUNDED_FROM.getOrDefault(java.feature(), Integer.MAX_VALUE);
    }

    /** The JDK's server leaves its socket open when it cannot bind, and the unit tries a taken port again and again. */
    private static void requireFree(InetSocketAddress address) throws IOException {
        try (ServerSocketChannel trial = ServerSocketChannel.open()) {
            trial.bind(address);
        }
    }

    int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        clients.close();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String method = exchange.getRequestMethod();
        Page page = pages.get(exchange.getRequestURI().getRawPath());
        if (!method.equals("GET") && !method.equals("HEAD")) {
            refuse(exchange, HTTP_BAD_METHOD, "Method Not Allowed");
        } else if (page == null) {
            refuse(exchange, HTTP_NOT_FOUND, "Not Found");
        } else {
            serve(exchange, page);
        }
    }

    private void serve(HttpExchange exchange, Page page) throws IOException {
        byte[] body;
        try {
            body = build(page);
        } catch (RuntimeException e) {
            Logger.error(e, "A status page failed");
            refuse(exchange, HTTP_INTERNAL_ERROR, "Internal Server Error");
            return;
        }
        send(exchange, HTTP_OK, page.type(), body);
    }

    /** One at a time, so that many clients take no more than one core from the unit. */
    private synchronized byte[] build(Page page) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new IOException("the client was dropped while it waited");
        }
        return page.body().get().getBytes(UTF_8);
    }

    private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
        send(exchange, status, "text/plain", (status + " " + reason + "\n").getBytes(UTF_8));
    }

    /** If this throws, the JDK's server closes the connection and stops counting it. */
    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getRequestBody().close();
        HEADERS.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Content-Length", Integer.toString(body.length));
        exchange.sendResponseHeaders(status, head || body.length == 0 ? -1 : body.length);
        for (int at = 0; !head && at < body.length; at += CHUNK_BYTES) {
            exchange.getResponseBody().write(body, at, Math.min(CHUNK_BYTES, body.length - at));
        }
        exchange.getResponseBody().close();
    }
}
