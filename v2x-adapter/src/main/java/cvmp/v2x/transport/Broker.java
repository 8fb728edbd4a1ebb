package cvmp.v2x.transport;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Where an MQTT broker is and how to get in.
 *
 * @param trust the certificates for TLS; null for the system's
 */
public record Broker(
        String host,
        int port,
        boolean tls,
        @Nullable SSLContext trust,
        @Nullable Login login) {

    public record Login(String username, String password) {
        @Override
        public String toString() {
            return "Login[hidden]";
        }
    }

    /** Reads {@code tcp://HOST:PORT} or {@code ssl://HOST:PORT}. No error repeats the text, which may hold a secret. */
    public static Broker parse(String address) {
        if (address.contains("@")) {
            throw new IllegalArgumentException(
                    "a broker address must not hold a user name or password; put them in a credentialsFile");
        }
        String form = "write the broker as tcp://HOST:PORT, or ssl://HOST:PORT for TLS";
        URI uri;
        try {
            uri = new URI(address.strip());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(form);
        }
        boolean tls = switch (Objects.requireNonNullElse(uri.getScheme(), "").toLowerCase(Locale.ROOT)) {
            case "tcp", "mqtt" -> false;
            case "ssl", "tls", "mqtts" -> true;
            default -> throw new IllegalArgumentException(form);
        };
        if (uri.getHost() == null && address.contains("_")) {
            throw new IllegalArgumentException(
                    "a broker's host name cannot hold \"_\"; give another name or its IP address");
        }
        if (uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 65_535) {
            throw new IllegalArgumentException(form);
        }
        int usualPort = tls ? 8883 : 1883;
        return new Broker(uri.getHost(), uri.getPort() < 0 ? usualPort : uri.getPort(), tls, null, null);
    }

    public Broker with(@Nullable SSLContext otherTrust, @Nullable Login otherLogin) {
        return new Broker(host, port, tls, otherTrust, otherLogin);
    }

    @Override
    public String toString() {
        return (tls ? "ssl://" : "tcp://") + host + ":" + port;
    }
}
