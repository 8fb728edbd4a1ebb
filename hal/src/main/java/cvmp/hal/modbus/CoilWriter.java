package cvmp.hal.modbus;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Splits a change of lamps into frames of one data byte. A head whose changing coils fit one frame switches in one, so
 * that it is never dark, and no green or walk comes on before everything that ends has gone off.
 */
final class CoilWriter {
    interface Line {
        /** Bit 0 is the coil {@code first}. */
        void writeCoils(int first, int count, long bits) throws IOException;
    }

    private final Line line;
    private final long[] heads;
    private final long greens;
    private long sent;
    private long wanted;
    /** The coils that the next frame changes. */
    private long pending;

    /** @param greens the coils of greens, green arrows and walks */
    CoilWriter(Line line, long[] heads, long greens) {
        this.line = line;
        this.heads = Arrays.stream(heads)
                .boxed()
                .sorted(Comparator.comparingInt(RtuFrames::first))
                .mapToLong(Long::longValue)
                .toArray();
        this.greens = greens;
    }

    /** For a board in an unknown state, on which a coil that is to go off must not be closed anew on the way. */
    void writeAfresh(long lamps, long block) throws IOException {
        sent &= lamps;
        write(lamps, block);
    }

    /** Brings the {@code changing} coils to their place in {@code lamps}. */
    void write(long lamps, long changing) throws IOException {
        wanted = lamps;
        pending = 0;
        long scattered = changing;
        for (long head : heads) {
            scattered &= fits(head & changing) ? ~head : -1;
        }
        addHeads(changing & ~scattered, false);
        addCoils(scattered & ~lamps);
        addCoils(scattered & lamps);
        addHeads(changing & ~scattered, true);
        flush();
    }

    private void addHeads(long changing, boolean opening) throws IOException {
        for (long head : heads) {
            if (((head & changing & wanted & greens) != 0) == opening) {
                add(head & changing);
            }
        }
    }

    private void addCoils(long coils) throws IOException {
        for (long left = coils; left != 0; left &= left - 1) {
            add(Long.lowestOneBit(left));
        }
    }

    private void add(long coils) throws IOException {
        if (!fits(pending | coils)) {
            flush();
        }
        pending |= coils;
    }

    private void flush() throws IOException {
        if (pending != 0) {
            sent = (sent & ~pending) | (wanted & pending);
            line.writeCoils(RtuFrames.first(pending), RtuFrames.span(pending), sent >>> RtuFrames.first(pending));
            pending = 0;
        }
    }

    private static boolean fits(long coils) {
        return coils == RtuFrames.firstByte(coils);
    }
}
