package cvmp.rsu.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip. Damage ends the stream and is kept for later, so that the messages before it are still read. */
final class GzipInput extends InputStream {
    private final InputStream packed;
    private @Nullable GZIPInputStream unpacked;
    private @Nullable String problem;

    GzipInput(InputStream packed) {
        this.packed = packed;
    }

    static boolean isGzip(byte[] start) {
        return start.length >= 3 && start[0] == 0x1F && start[1] == (byte) 0x8B && start[2] == 8;
    }

    /** Why the stream ended early, if it did. */
    @Nullable
    String problem() {
        return problem;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (problem != null) {
            return -1;
        }
        try {
            if (unpacked == null) {
                unpacked = new GZIPInputStream(packed);
            }
            return unpacked.read(bytes, offset, length);
        } catch (EOFException e) {
            problem = "the gzip file is cut short";
        } catch (ZipException e) {
            problem = "the gzip file is damaged";
        }
        return -1;
    }
}
