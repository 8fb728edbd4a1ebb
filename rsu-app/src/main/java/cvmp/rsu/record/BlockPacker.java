package cvmp.rsu.record;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;

/**
 * Makes {@link RecordingBlocks}, on one thread at a time. It hands zlib direct buffers, because garbage collection has to wait
 * while zlib holds an array, and in a flood of messages the heap then grows instead.
 */
final class BlockPacker {
    private static final int PIECE_BYTES = 16 << 10;

    private final ByteBuffer in = ByteBuffer.allocateDirect(PIECE_BYTES);
    private final ByteBuffer out = ByteBuffer.allocateDirect(PIECE_BYTES);
    private final byte[] piece = new byte[PIECE_BYTES];

    byte[] pack(byte[] data, int length) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        block.writeBytes(new byte[Integer.BYTES]);
        Deflater deflater = new Deflater();
        try {
            int taken = 0;
            while (!deflater.finished()) {
                if (taken == length) {
                    deflater.finish();
                } else if (deflater.needsInput()) {
                    int bytes = Math.min(PIECE_BYTES, length - taken);
                    deflater.setInput(in.clear().put(data, taken, bytes).flip());
                    taken += bytes;
                }
                int packed = deflater.deflate(out.clear());
                out.get(0, piece, 0, packed);
                block.write(piece, 0, packed);
            }
        } finally {
            deflater.end();
        }
        return ByteBuffer.wrap(block.toByteArray())
                .putInt(block.size() - Integer.BYTES)
                .array();
    }
}
