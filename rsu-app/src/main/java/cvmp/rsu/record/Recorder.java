package cvmp.rsu.record;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.unit.InputTap;
import cvmp.rsu.unit.Learned;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.Packed;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.message.VehicleMessage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Records what a unit hears and does, with vehicle ids replaced. The control thread fills one buffer, without
 * allocating or waiting, while whoever calls {@link #drain()} writes the other. Where ticks are lost, a new file begins.
 */
public final class Recorder implements Closeable {
    private static final int BUFFER_BYTES = 2 << 20;
    private static final int TICKS_IN_BLOCK = 10;
    private static final int RELOADS_IN_BLOCK = 8;

    private static final class Chunk {
        final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
        final Learned learned;

        /** Writing a site allocates, so the writer does it: the one in force at the first tick, and those offered since. */
        final List<Site> reloads = new ArrayList<>(RELOADS_IN_BLOCK);

        Site site;
        boolean startsFile;
        long firstTick;
        int ticks;

        Chunk(Learned learned, Site site) {
            this.site = site;
            this.learned = learned;
        }
    }

    private final Unit unit;
    private final @Nullable StartMode start;
    private final RecordingFolder folder;
    private final long run = new SecureRandom().nextLong();
    private final VehiclePseudonyms pseudonyms = new VehiclePseudonyms();
    private final Frame frame;
    private final AtomicLong lostTicks = new AtomicLong();

    private Chunk filling;
    private Chunk other;
    private long ticks;
    private int wholeTicksBytes;
    private boolean overflowed;
    private @Nullable Site lastOffered;
    /** While set, {@link #other} is the writer's. */
    private volatile boolean handedOver;

    private volatile boolean needsNewFile;

    /**
     * Taps the unit. Make it after the learned state is loaded and before the first tick.
     *
     * @param start how the unit's {@code DirectControl} starts, or null where a cabinet times the lamps
     * @param maxBytes for the whole folder
     */
    public Recorder(Unit unit, @Nullable StartMode start, Path folder, long maxBytes) {
        this.unit = unit;
        this.start = start;
        this.folder = new RecordingFolder(folder, maxBytes);
        frame = new Frame(unit.site());
        filling = new Chunk(unit.learned().copy(), unit.site());
        other = new Chunk(unit.learned().copy(), unit.site());
        filling.startsFile = true;
        unit.tap(new Tap());
    }

    /** Call on the control thread after each tick, with its clocks and whether a fault is latched. */
    public void capture(boolean faulted, long nowMs, long utcMs) {
        ticks++;
        for (int row = 0; row < unit.requests().size(); row++) {
            Requester requester = unit.requests().get(row);
            if (requester.hasChanged() && hasRoom(PriorityDecision.BYTES)) {
                PriorityDecision.put(filling.bytes.put(RecordingBlocks.DECISION), requester);
            }
        }
        if (hasRoom(frame.maxBytes())) {
            frame.noteOutcome(unit, faulted, nowMs, utcMs);
            frame.writeChanges(filling.bytes.put(RecordingBlocks.TICK));
            wholeTicksBytes = filling.bytes.position();
            filling.ticks++;
        } else {
            lostTicks.incrementAndGet();
        }
        if (!handedOver && ticks - filling.firstTick >= TICKS_IN_BLOCK) {
            handOver();
        }
    }

    /** Writes what is ready. Call it at least once a second, off the control thread. A failure is not for good. */
    public synchronized void drain() throws IOException {
        if (!handedOver) {
            return;
        }
        boolean written = false;
        try {
            if (other.startsFile && other.ticks > 0) {
                folder.startFile(header(other).bytes());
            }
            for (Site site : other.reloads) {
                byte[] block = RecordedInstructions.blockOf(site);
                folder.append(block, block.length);
            }
            written = other.ticks > 0 && folder.append(other.bytes.array(), other.bytes.position());
        } finally {
            lostTicks.addAndGet(written ? 0 : other.ticks);
            needsNewFile = !written || folder.needsNewFile();
            handedOver = false;
        }
    }

    /** Ticks that did not reach the disk. Any thread may ask. */
    public long lostTicks() {
        return lostTicks.get();
    }

    /** Writes the rest. Call it once the ticks have stopped. */
    @Override
    public synchronized void close() throws IOException {
        drain();
        handOver();
        drain();
    }

    private void handOver() {
        Chunk full = filling;
        full.bytes.position(wholeTicksBytes);
        filling = other;
        other = full;
        filling.bytes.clear();
        filling.ticks = 0;
        filling.reloads.clear();
        filling.site = unit.site();
        filling.firstTick = ticks;
        // The writer's wish is a chunk old, so a file that is only just starting has answered it.
        filling.startsFile = overflowed || (needsNewFile && !full.startsFile);
        if (filling.startsFile) {
            filling.learned.copyFrom(unit.learned());
            frame.startFile();
        }
        wholeTicksBytes = 0;
        overflowed = false;
        if (filling.startsFile && lastOffered != null && unit.operation().reloading) {
            // Or the file could not be read alone. A replay that has the file before it skips the repeat.
            noteReload(lastOffered, true);
        }
        handedOver = true;
    }

    private void noteReload(Site site, boolean repeated) {
        lastOffered = site;
        overflowed |= filling.reloads.size() == RELOADS_IN_BLOCK;
        if (hasRoom(1)) {
            filling.reloads.add(site);
            filling.bytes.put(RecordingBlocks.RELOAD).put((byte) (repeated ? 1 : 0));
        }
    }

    private boolean hasRoom(int bytes) {
        overflowed |= filling.bytes.remaining() <= bytes;
        return !overflowed;
    }

    private RecordingHeader header(Chunk chunk) throws IOException {
        List<String> reasons = Arrays.stream(Reason.values()).map(Reason::text).toList();
        String learned = new String(LearnedFile.toBytes(chunk.learned), StandardCharsets.UTF_8);
        return new RecordingHeader(
                Revision.CURRENT, run, chunk.firstTick, start, reasons, SiteFile.toExactYaml(chunk.site), learned);
    }

    private final class Tap implements InputTap {
        @Override
        public void vehicle(VehicleMessage message) {
            if (hasRoom(Packed.VEHICLE_BYTES)) {
                long id = message.id;
                message.id = pseudonyms.of(id);
                Packed.put(filling.bytes.put(RecordingBlocks.VEHICLE), message);
                message.id = id;
            }
        }

        @Override
        public void neighbour(LinkNews news) {
            if (hasRoom(Packed.WHOLE_NEWS_BYTES)) {
                Packed.putWhole(filling.bytes.put(RecordingBlocks.WHOLE_NEWS), news);
            }
        }

        @Override
        public void request(PriorityRequest request) {
            if (hasRoom(PriorityRequest.BYTES)) {
                request.put(
                        filling.bytes.put(RecordingBlocks.REQUEST),
                        request.source.isVehicle() ? pseudonyms.of(request.vehicleId) : request.vehicleId);
            }
        }

        @Override
        public void command(ManualCommand command) {
            if (hasRoom(RecordedInstructions.bytesOf(command))) {
                RecordedInstructions.put(filling.bytes.put(RecordingBlocks.COMMAND), command);
            }
        }

        @Override
        public void reload(Site site) {
            noteReload(site, false);
        }

        @Override
        public void tick(long nowMs, long utcMs, Inputs inputs) {
            frame.noteFound(unit.signals());
        }
    }
}
