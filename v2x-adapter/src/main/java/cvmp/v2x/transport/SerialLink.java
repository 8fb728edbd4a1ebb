package cvmp.v2x.transport;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Takes {@link SerialFrames} from a serial port, 8N1, and opens the port again after it was unplugged. */
public final class SerialLink implements Transport {
    private static final int RETRY_MS = 500;
    private static final int READ_TIMEOUT_MS = 200;

    private final Path device;
    private final int baud;
    private final SerialFrames frames;
    private final Thread thread = TransportThreads.daemon("serial", this::stayOpen);
    private final QuietLog outages = new QuietLog();
    private final AtomicLong received = new AtomicLong();
    private volatile String problem = "starting";
    private final AtomicLong unsent = new AtomicLong();
    private @Nullable SerialPort opened;

    private SerialLink(Path device, int baud, MessageSink sink) {
        this.device = device;
        this.baud = baud;
        frames = new SerialFrames((bytes, offset, length) -> {
            received.incrementAndGet();
            sink.accept(bytes, offset, length);
        });
    }

    /** Returns at once, whether or not the device is there. */
    public static SerialLink start(Path device, int baud, MessageSink sink) {
        SerialLink link = new SerialLink(device, baud, sink);
        link.thread.start();
        return link;
    }

    @Override
    public Health health() {
        String cause = problem;
        String detail = device + (cause.isEmpty() ? "" : ": " + cause);
        return new Health("serial", cause.isEmpty(), detail, received.get(), frames.dropped() + unsent.get());
    }

    /** Sends a message, framed as those that come in. One that the port does not take is dropped and counted. */
    @API(status = INTERNAL)
    public synchronized void send(byte[] message) {
        byte[] frame = SerialFrames.encode(message);
        if (opened == null || opened.writeBytes(frame, frame.length) != frame.length) {
            unsent.incrementAndGet();
        }
    }

    @Override
    public void close() {
        TransportThreads.stop(thread);
    }

    private void stayOpen() {
        try {
            while (true) {
                try {
                    listen();
                } catch (IOException | RuntimeException | LinkageError e) {
                    problem = NetworkErrors.cause(e);
                    outages.warn("No serial link on " + device + ": " + problem + ". Trying again");
                }
                Thread.sleep(RETRY_MS);
            }
        } catch (InterruptedException e) {
            problem = "closed";
        }
    }

    static SerialPort open(Path device, int baud) throws IOException {
        SerialPort port = SerialPort.getCommPort(device.toRealPath().toString());
        // The library would switch off an RS-485 mode that the system has set.
        port.disableRs485ModeControl();
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!port.openPort()) {
            throw new IOException(NetworkErrors.ofSerialPort(port.getLastErrorCode()));
        }
        return port;
    }

    private void listen() throws IOException {
        // Given a missing path, jSerialComm would try a device of the same name in /dev.
        if (!Files.exists(device)) {
            throw new IOException("the device is not there; a USB device keeps its name only in /dev/serial/by-id");
        }
        SerialPort port = open(device, baud);
        try {
            sendOn(port);
            problem = "";
            Logger.info("Listening on {} at {} baud", device, baud);
            byte[] chunk = new byte[4096];
            while (!Thread.currentThread().isInterrupted()) {
                int count = port.readBytes(chunk, chunk.length);
                // The library throws nothing, and calls the port open, when its device has gone.
                if (count < 0 || (count == 0 && !Files.exists(device))) {
                    throw new IOException("the device was unplugged");
                }
                frames.feed(chunk, count);
            }
        } finally {
            sendOn(null);
            port.closePort();
        }
    }

    private synchronized void sendOn(@Nullable SerialPort port) {
        opened = port;
    }
}
