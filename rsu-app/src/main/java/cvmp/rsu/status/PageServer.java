package cvmp.rsu.status;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.hal.board.Monotonic;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * A read-only HTTP server on one thread that never waits for a client. The JDK's own server gives each slow client a
 * thread, and has time-outs only as settings of the whole JVM.
 */
final class PageServer implements AutoCloseable {
    static final int MAX_CLIENTS = 32;
    static final int MAX_REQUEST_BYTES = 8192;

    private static final String HEADERS = """
            Connection: close\r
            Cache-Control: no-store\r
            Allow: GET, HEAD\r
            X-Content-Type-Options: nosniff\r
            Content-Security-Policy: default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:\r
            \r
            """;

    record Page(String type, Supplier<String> body) {}

    private static final class Client {
        final SocketChannel channel;
        final long sinceNs = System.nanoTime();
        final ByteBuffer request = ByteBuffer.allocate(MAX_REQUEST_BYTES);

        @Nullable
        ByteBuffer response;

        Client(SocketChannel channel) {
            this.channel = channel;
        }
    }

    private final Map<String, Page> pages;
    private final long timeoutNs;
    private final ServerSocketChannel listener;
    private final Selector selector;
    private final Thread thread = new Thread(this::serve, "cvmp-http");
    /** Oldest first. */
    private final ArrayDeque<Client> clients = new ArrayDeque<>();

    private volatile boolean closed;

    PageServer(InetSocketAddress address, Map<String, Page> pages, long timeoutMs) throws IOException {
        this.pages = pages;
        timeoutNs = TimeUnit.MILLISECONDS.toNanos(timeoutMs);
        listener = ServerSocketChannel.open();
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(address)
                    .configureBlocking(false);
            selector = Selector.open();
            listener.register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException | RuntimeException e) {
            listener.close();
            throw e;
        }
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return listener.socket().getLocalPort();
    }

    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        Monotonic.join(thread, 2000);
    }

    private void serve() {
        try (listener;
                selector) {
            while (!closed) {
                selector.select(this::ready, 250);
                while (!clients.isEmpty() && System.nanoTime() - clients.getFirst().sinceNs > timeoutNs) {
                    drop(clients.getFirst());
                }
            }
        } catch (IOException e) {
            Logger.error("The status server stopped: {}", e.getMessage());
        } finally {
            while (!clients.isEmpty()) {
                drop(clients.getFirst());
            }
        }
    }

    private void ready(SelectionKey key) {
        if (!(key.attachment() instanceof Client client)) {
            accept();
            return;
        }
        try {
            if (key.isValid() && !exchange(client, key)) {
                drop(client);
            }
        } catch (IOException e) {
            drop(client);
        }
    }

    private void accept() {
        try {
            SocketChannel channel = listener.accept();
            if (channel == null) {
                return;
            }
            // The oldest makes room, so idle clients cannot lock a new one out.
            if (clients.size() == MAX_CLIENTS) {
                drop(clients.getFirst());
            }
            Client client = new Client(channel);
            clients.addLast(client);
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, client);
        } catch (IOException e) {
            Logger.warn("The status server could not accept a client: {}", e.getMessage());
        }
    }

    /** Does what can be done without waiting. False once the client has gone. */
    private boolean exchange(Client client, SelectionKey key) throws IOException {
        ByteBuffer response = client.response;
        if (response == null) {
            if (client.channel.read(client.request) < 0) {
                return false;
            }
            String head = new String(client.request.array(), 0, client.request.position(), ISO_8859_1);
            if (head.contains("\r\n\r\n") || head.contains("\n\n")) {
                client.response = answer(head.lines().findFirst().orElse("").split(" ", -1));
            } else if (!client.request.hasRemaining()) {
                client.response = refusal("431 Request Header Fields Too Large", true);
            }
            key.interestOps(client.response == null ? SelectionKey.OP_READ : SelectionKey.OP_WRITE);
        } else if (response.hasRemaining()) {
            client.channel.write(response);
            if (!response.hasRemaining()) {
                // Closing with input unread would reset the connection, and could lose the answer.
                client.channel.shutdownOutput();
                key.interestOps(SelectionKey.OP_READ);
            }
        } else {
            return client.channel.read(client.request.clear()) >= 0;
        }
        return true;
    }

    private ByteBuffer answer(String[] request) {
        if (request.length != 3 || !request[2].startsWith("HTTP/1.")) {
            return refusal("400 Bad Request", true);
        }
        boolean withBody = !request[0].equals("HEAD");
        if (withBody && !request[0].equals("GET")) {
            return refusal("405 Method Not Allowed", true);
        }
        Page page = pages.get(request[1].replaceFirst("\\?.*", ""));
        if (page == null) {
            return refusal("404 Not Found", withBody);
        }
        try {
            return response("200 OK", page.type(), page.body().get(), withBody);
        } catch (RuntimeException e) {
            Logger.error(e, "A status page failed");
            return refusal("500 Internal Server Error", withBody);
        }
    }

    private static ByteBuffer refusal(String status, boolean withBody) {
        return response(status, "text/plain", status + "\n", withBody);
    }

    private static ByteBuffer response(String status, String type, String text, boolean withBody) {
        byte[] body = text.getBytes(UTF_8);
        byte[] head = ("HTTP/1.1 " + status + "\r\nContent-Type: " + type + "; charset=utf-8\r\nContent-Length: "
                        + body.length + "\r\n" + HEADERS)
                .getBytes(ISO_8859_1);
        return ByteBuffer.allocate(head.length + body.length)
                .put(head)
                .put(body, 0, withBody ? body.length : 0)
                .flip();
    }

    private void drop(Client client) {
        clients.remove(client);
        try {
            client.channel.close();
        } catch (IOException e) {
            Logger.debug(e, "A status client's socket did not close");
        }
    }
}
