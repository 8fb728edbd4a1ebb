package cvmp.v2x.transport;

import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Objects;

/** Words why a socket or port failed. */
public final class NetworkErrors {
    private NetworkErrors() {}

    /** The innermost message: the libraries wrap the telling one in generalities. */
    public static String cause(Throwable error) {
        Throwable inner = error.getCause();
        if (inner != null) {
            return cause(inner);
        }
        // These give only the host as their message, or none.
        if (error instanceof UnknownHostException || error instanceof UnresolvedAddressException) {
            return "the host name is unknown";
        }
        return error instanceof UnsupportedAddressTypeException
                ? "this system has no IPv6"
                : Objects.requireNonNullElse(error.getMessage(), error.toString());
    }
}
