package cvmp.v2x.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;

/** Finds a port for a program that has to be told one. */
public final class FreePort {
    private FreePort() {}

    /** The probe never listens: a process being started on another thread holds a copy of it for a moment. */
    public static int onLoopback() throws IOException {
        try (Socket probe = new Socket()) {
            probe.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            return probe.getLocalPort();
        }
    }
}
