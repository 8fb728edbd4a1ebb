package cvmp.rsu.service;

import cvmp.hal.testing.Await;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands in for systemd's end of sd_notify: socat, writing what it receives to a file. */
public final class NotifySocket implements AutoCloseable {
    private final Path received;
    private final Process socat;

    public NotifySocket(Path folder, String address) throws Exception {
        received = folder.resolve("notified.txt");
        String listener = address.startsWith("@") ? "ABSTRACT-RECV:" + address.substring(1) : "UNIX-RECV:" + address;
        socat = new ProcessBuilder("socat", "-u", listener, "-")
                .redirectOutput(received.toFile())
                .start();
        Await.until(
                "socat listens",
                () -> Files.readString(Path.of("/proc/net/unix")).contains(address));
    }

    public String text() throws Exception {
        return Files.readString(received);
    }

    public int feeds() throws Exception {
        return text().split("WATCHDOG=1", -1).length - 1;
    }

    @Override
    public void close() {
        socat.destroy();
    }
}
