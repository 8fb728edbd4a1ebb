package cvmp.rsu.record;

import cvmp.rsu.site.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A recording's file: a mark, a version byte, and blocks. A block is a length and that many bytes of zlib, whose own
 * checksum shows damage. After the {@link RecordingHeader}, each holds whole ticks, so a tear costs only the last.
 */
final class RecordingBlocks {
    static final byte VEHICLE = 1;
    /** A neighbour's news without its extras, as version 1 has it. */
    static final byte NEWS = 2;
    /** A {@link Frame}, which ends its tick. */
    static final byte TICK = 3;

    static final byte WHOLE_NEWS = 4;

    /** A request for priority. */
    static final byte REQUEST = 5;

    /** A {@link PriorityDecision}, which comes just before the frame of its tick. */
    static final byte DECISION = 6;

    /** A command of manual control. */
    static final byte COMMAND = 7;

    /** The text of a reloaded site. It comes in a block of its own, ahead of the {@link #RELOAD} that offers it. */
    static final byte SITE = 8;

    static final byte RELOAD = 9;

    static final String SUFFIX = ".cvrec";

    private static final byte[] MARK = "CVMPREC".getBytes(StandardCharsets.US_ASCII);
    /** Version 2 added the entries from {@link #WHOLE_NEWS} on, the frame's later slots and the header's revision, so one reader serves both. */
    private static final byte VERSION = 2;

    private static final int MAX_BYTES = 32 << 20;

    private RecordingBlocks() {}

    static byte[] opening() {
        return ByteBuffer.allocate(MARK.length + 1).put(MARK).put(VERSION).array();
    }

    static void readOpening(InputStream in, Path file) throws IOException {
        byte[] start = in.readNBytes(MARK.length + 1);
        int marked = Math.min(start.length, MARK.length);
        // A power cut leaves a new file short or filled with zeros.
        if (Arrays.equals(start, new byte[start.length]) || Arrays.equals(start, Arrays.copyOf(MARK, marked))) {
            throw new EOFException();
        }
        if (!Arrays.equals(start, 0, marked, MARK, 0, MARK.length)) {
            throw new BadInputException(file + ": not a recording. Name a " + SUFFIX + " file, or the folder of them.");
        }
        if (start[MARK.length] < 1 || start[MARK.length] > VERSION) {
            throw new BadInputException(file + ": this recording has version " + Byte.toUnsignedInt(start[MARK.length])
                    + ", and this cvmp reads versions 1 to " + VERSION + ". Replay it with the cvmp that made it.");
        }
    }

    /** Null at a clean end; an {@link EOFException} at a tear or damage. */
    static byte @Nullable [] read(InputStream in) throws IOException {
        byte[] prefix = in.readNBytes(Integer.BYTES);
        if (prefix.length == 0) {
            return null;
        }
        int length = prefix.length < Integer.BYTES ? 0 : ByteBuffer.wrap(prefix).getInt();
        if (length <= 0 || length > MAX_BYTES) {
            throw new EOFException();
        }
        try (InputStream data = new InflaterInputStream(new ByteArrayInputStream(in.readNBytes(length)))) {
            byte[] bytes = data.readNBytes(MAX_BYTES);
            if (bytes.length == 0 || data.read() >= 0) {
                throw new EOFException();
            }
            return bytes;
        } catch (ZipException e) {
            throw new EOFException(e.getMessage());
        }
    }
}
