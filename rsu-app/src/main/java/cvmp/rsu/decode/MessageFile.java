package cvmp.rsu.decode;

import cvmp.rsu.site.BadInputException;
import cvmp.v2x.capture.CaptureReader;
import cvmp.v2x.capture.Packet;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A stream of messages: lines of hex, JSON or XML, a packet capture, or one message in binary, perhaps in gzip. It holds one at a time. */
public final class MessageFile {
    private static final int MAX_BINARY_BYTES = 65_536;
    private static final Pattern FORWARDED = Pattern.compile("(?s)Version=.*?\\nPayload=([0-9A-Fa-f]++)");

    private final InputStream in;
    private @Nullable CaptureReader capture;
    private @Nullable TextMessages text;
    private @Nullable GzipInput gzip;
    private long packets;
    private long lastNumber;
    private boolean ended;

    public MessageFile(InputStream stream) throws IOException {
        InputStream given = new BufferedInputStream(stream);
        gzip = GzipInput.isGzip(peek(given)) ? new GzipInput(given) : null;
        in = gzip == null ? given : new BufferedInputStream(gzip);
        byte[] start = peek(in);
        if (CaptureReader.isCapture(start)) {
            capture = new CaptureReader(in);
        } else {
            Charset charset = charset(start);
            text = charset == null ? null : new TextMessages(new InputStreamReader(in, charset));
        }
    }

    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder. Name a file in it.");
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file. Check the path.");
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": permission denied. Let this user read it.");
        }
    }

    /** What {@link Entry#number()} counts. */
    public String unit() {
        return text == null ? "packet" : "line";
    }

    /** Null at the end. */
    public @Nullable Entry next() throws IOException {
        Entry entry = read();
        String problem = entry == null && gzip != null ? gzip.problem() : null;
        if (problem != null) {
            gzip = null;
            return new Entry.Unreadable(lastNumber + 1, problem);
        }
        lastNumber = entry == null ? lastNumber : entry.number();
        return entry;
    }

    private static byte[] peek(InputStream stream) throws IOException {
        stream.mark(CaptureReader.MAGIC_BYTES);
        byte[] start = stream.readNBytes(CaptureReader.MAGIC_BYTES);
        stream.reset();
        return start;
    }

    /** A datagram that tells a radio to send a message holds it in hex. */
    private static byte[] forwarded(byte[] datagram) {
        Matcher payload = FORWARDED.matcher(new String(datagram, StandardCharsets.ISO_8859_1));
        return payload.lookingAt() && payload.group(1).length() % 2 == 0
                ? HexFormat.of().parseHex(payload.group(1))
                : datagram;
    }

    private @Nullable Entry read() throws IOException {
        if (text != null) {
            return text.next();
        }
        if (ended) {
            return null;
        }
        if (capture == null) {
            ended = true;
            return new Entry.Message(1, in.readNBytes(MAX_BINARY_BYTES));
        }
        long number = ++packets;
        try {
            Packet packet = capture.next();
            if (packet == null) {
                return null;
            }
            return packet.payload()
                    .<Entry>map(bytes -> new Entry.Message(number, forwarded(bytes)))
                    .orElseGet(() -> new Entry.OtherTraffic(number));
        } catch (CaptureReader.DamagedException e) {
            ended = true;
            return new Entry.Unreadable(number, String.valueOf(e.getMessage()));
        }
    }

    /** Null for binary: every message and envelope starts with a control character that text does not. */
    private static @Nullable Charset charset(byte[] start) {
        if (start.length < CaptureReader.MAGIC_BYTES) {
            return StandardCharsets.UTF_8;
        }
        String hex = HexFormat.of().formatHex(start);
        String ascii = "(0[9ad]|[23467].)";
        if (hex.matches("0000feff|000000" + ascii)) {
            return Charset.forName("UTF-32BE");
        }
        if (hex.matches("fffe0000|" + ascii + "000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (hex.matches("feff.*|(00" + ascii + "){2}")) {
            return StandardCharsets.UTF_16BE;
        }
        if (hex.matches("fffe.*|(" + ascii + "00){2}")) {
            return StandardCharsets.UTF_16LE;
        }
        return hex.matches("(0[0-8b]|1[12]).*") ? null : StandardCharsets.UTF_8;
    }
}
