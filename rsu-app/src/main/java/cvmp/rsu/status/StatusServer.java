package cvmp.rsu.status;

import cvmp.rsu.drawing.JunctionDrawing;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.PageServer.Page;
import cvmp.rsu.traffic.Junction;
import cvmp.v2x.transport.NetworkErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.UnresolvedAddressException;
import java.nio.channels.UnsupportedAddressTypeException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** Serves a board as {@code /}, {@code /status.json} and {@code /metrics}, read-only, on threads of its own. */
public final class StatusServer implements AutoCloseable {
    private static final long CLIENT_TIMEOUT_MS = 10_000;

    private final PageServer server;
    private final String host;

    /** Starts listening. Port 0 takes a free one; the address need not be resolved. */
    public StatusServer(StatusBoard board, InetSocketAddress address) throws IOException {
        String name = address.getHostString();
        host = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
        Map<String, Page> pages = Map.of(
                "/", new Page("text/html", () -> page(board.unit.traffic().junction())),
                "/status.js", new Page("text/javascript", () -> resource("status.js")),
                "/status.json", new Page("application/json", board::json),
                "/metrics", new Page("text/plain; version=0.0.4", board::metrics));
        try {
            server = new PageServer(new InetSocketAddress(name, address.getPort()), pages, CLIENT_TIMEOUT_MS);
        } catch (IOException | UnresolvedAddressException | UnsupportedAddressTypeException e) {
            throw new IOException(
                    "cannot serve the status page on " + host + ":" + address.getPort() + ": " + NetworkErrors.cause(e)
                            + ". Give --http another address.",
                    e);
        }
    }

    int port() {
        return server.port();
    }

    /** The page's address. */
    public String url() {
        return "http://" + host + ":" + port() + "/";
    }

    @Override
    public void close() {
        server.close();
    }

    private static String page(Junction junction) {
        Site site = junction.site();
        JunctionDrawing drawing = new JunctionDrawing(site);
        StringBuilder svg = new StringBuilder(
                        "<svg id=\"map\" role=\"img\" aria-label=\"The junction, north up\" viewBox=\"")
                .append(drawing.viewBox(32))
                .append("\" data-other=\"" + drawing.wholeViewBox() + "\"><style>" + JunctionDrawing.STYLE + "</style>")
                .append(drawing.roads());
        for (int queue = 0; queue < junction.queues(); queue++) {
            svg.append("<path class=\"queue\" d=\""
                    + drawing.backwardPath(site.lanes().get(junction.queueLane(queue))) + "\"/>");
        }
        svg.append(drawing.laneNamesBehindTags())
                .append(drawing.groups(id -> "unlit"))
                .append("<g id=\"vehicles\"/>")
                .append(drawing.groupTags())
                .append("</svg>");
        return resource("status.html").replace("<!-- junction -->", svg);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(StatusServer.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
