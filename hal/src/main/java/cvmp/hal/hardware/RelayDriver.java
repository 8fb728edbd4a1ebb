package cvmp.hal.hardware;

import cvmp.hal.board.Board;
import cvmp.hal.board.ReadBackException;
import cvmp.hal.guard.Fault;
import cvmp.hal.guard.FaultKind;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.guard.Pacer;
import cvmp.hal.guard.TimedOutput;
import cvmp.hal.hardware.InputChannel.Role;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.ChangeQueue;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries the guard's outputs to the relays, one {@link #step()} at a time on a thread of its own. After any fault it
 * flashes by itself, whatever the control thread says or fails to say.
 */
final class RelayDriver implements TimedOutput {
    /** The relays may be this far behind the commands, which SPaT and the traffic model take to be the lamps. */
    static final long MAX_LAG_MS = 3000;

    record Failure(FaultKind kind, int group, String detail) {}

    private final JunctionBoards boards;
    private final LampMap map;
    private final SampledInputs inputs;
    private final LongSupplier clockMs;
    private final long lapseMs;
    private final Pacer pacer;
    private final FeedbackCheck feedback;
    private final ChangeQueue changes;

    /** By slot of {@link #changes}: the rules under which the guard passed that change. */
    private final GuardRules[] rulesOfChange = new GuardRules[ChangeQueue.CAPACITY];

    private final Aspect[] flash;
    private final long darkInFlash;
    private final AtomicLong renewals = new AtomicLong();
    private volatile long commandMs;
    private volatile boolean overflowed;
    private volatile @Nullable Failure failure;
    private GuardRules commandRules;
    private boolean started;
    private long seenRenewals;
    private long renewedMs;
    private long steppedMs;
    private long lit;

    RelayDriver(
            HardwareSettings settings, LampMap map, JunctionBoards boards, SampledInputs inputs, LongSupplier clockMs) {
        this.boards = boards;
        this.map = map;
        this.inputs = inputs;
        this.clockMs = clockMs;
        lapseMs = settings.lapseMs();
        pacer = new Pacer(map.rules());
        commandRules = map.rules();
        feedback = new FeedbackCheck(settings.feedbackMs());
        flash = map.rules().flashAspects();
        changes = new ChangeQueue(flash.length);
        darkInFlash = map.channels().stream()
                .filter(wire -> wire.lamp().isDarkInFlash())
                .mapToLong(wire -> 1L << wire.channel())
                .sum();
    }

    @Override
    public void show(Aspect[] aspects, long nowMs) {
        commandMs = nowMs;
        if (changes.isChange(aspects)) {
            rulesOfChange[changes.nextSlot()] = commandRules;
            if (!changes.add(aspects, nowMs)) {
                overflowed = true;
            }
        }
        renewals.incrementAndGet();
    }

    @Override
    public void retime(GuardRules rules) {
        commandRules = rules;
    }

    @Nullable
    Failure failure() {
        return failure;
    }

    boolean hasWaitingChange() {
        return failure == null && changes.size() > 0;
    }

    /** Writes what is due and reads the inputs. False if a board failed; later steps go on trying to make it safe. */
    boolean step() {
        try {
            if (failure == null) {
                watchTheClock();
            }
            if (failure != null || !advance()) {
                write();
            }
            sense();
            return true;
        } catch (ReadBackException e) {
            fail(FaultKind.FEEDBACK, e.channel(), String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            fail(FaultKind.OUTPUT_FAILED, Board.NO_CHANNEL, e.getMessage() == null ? e.toString() : e.getMessage());
        }
        return false;
    }

    /** For the driver's thread to call if an error ends it. */
    void died() {
        fail(FaultKind.OUTPUT_FAILED, Board.NO_CHANNEL, "its thread ended");
    }

    private void watchTheClock() {
        long nowMs = clockMs.getAsLong();
        long count = renewals.get();
        // If this thread was held up, the outside flasher may have had the lamps meanwhile.
        long silentMs = nowMs - (count == seenRenewals ? renewedMs : steppedMs);
        if (started && silentMs > lapseMs && !pacer.shown(0).isFlash()) {
            fail(FaultKind.STALLED, Board.NO_CHANNEL, "nothing was renewed for " + silentMs + " ms");
        } else if (overflowed) {
            fail(FaultKind.OUTPUT_FAILED, Board.NO_CHANNEL, "changes came faster than the relays could follow");
        }
        if (count != seenRenewals) {
            seenRenewals = count;
            renewedMs = nowMs;
        }
        steppedMs = nowMs;
    }

    /** Writes the oldest waiting change if it is due, so none is skipped. Only flash jumps the queue. */
    private boolean advance() throws IOException {
        for (int n = changes.size() - 1; n > 0; n--) {
            if (changes.aspects(n)[0].isFlash()) {
                changes.remove(n);
                break;
            }
        }
        if (changes.size() == 0) {
            return false;
        }
        Aspect[] next = changes.aspects(0);
        pacer.retime(rulesOfChange[changes.slotOf(0)]);
        long lagMs = commandMs - changes.atMs(0);
        long nowMs = clockMs.getAsLong();
        if (!next[0].isFlash()) {
            // The clock counts whole milliseconds, so one is held back to be sure that the time has really passed.
            FaultKind objection = pacer.check(next, lagMs, nowMs - 1);
            if (objection != null && !objection.isTooEarly() && objection != FaultKind.CLOCK) {
                fail(objection, Board.NO_CHANNEL, "the relay driver refused an output");
            } else if (lagMs > MAX_LAG_MS) {
                fail(FaultKind.OUTPUT_FAILED, Board.NO_CHANNEL, "the relays fell " + lagMs + " ms behind");
            }
            if (failure != null || objection != null || feedback.seesStrayLamp()) {
                return false;
            }
        }
        long lamps = 0;
        for (int g = 0; g < next.length; g++) {
            lamps |= map.lit(g, next[g], started && next[g] == pacer.shown(g) ? nowMs - pacer.shownSinceMs(g) : 0);
        }
        send(lamps, next[0].isFlash());
        pacer.written(next, clockMs.getAsLong());
        started = true;
        changes.remove(1);
        return true;
    }

    private void write() throws IOException {
        long nowMs = clockMs.getAsLong();
        long lamps = 0;
        for (int g = 0; started && g < flash.length; g++) {
            lamps |= map.lit(g, pacer.shown(g), nowMs - pacer.shownSinceMs(g));
        }
        send(lamps, pacer.shown(0).isFlash());
    }

    private void send(long lamps, boolean inFlash) throws IOException {
        lit = lamps;
        if (inFlash) {
            boards.handOver(lamps);
        } else {
            boards.drive(lamps);
        }
    }

    private void sense() throws IOException {
        boards.poll();
        long nowMs = clockMs.getAsLong();
        inputs.sample(
                boards.active(Role.DETECTOR), boards.active(Role.BUTTON), boards.active(Role.FLASH_SWITCH) != 0, nowMs);
        inputs.samplePriority(boards.active(Role.PRIORITY));
        inputs.sampleManual(boards.active(Role.MANUAL));
        // The outside flasher keeps its own beat, so reds and yellows say nothing while it runs.
        long checked = boards.sensed() & (pacer.shown(0).isFlash() ? darkInFlash : -1);
        int channel = feedback.sample(checked, lit, boards.active(Role.FEEDBACK), nowMs);
        if (channel != Board.NO_CHANNEL && failure == null) {
            boolean on = (lit >> channel & 1) != 0;
            fail(FaultKind.FEEDBACK, channel, on ? "dark although switched on" : "lit although switched off");
            write();
        }
    }

    private void fail(FaultKind kind, int channel, String detail) {
        if (failure != null) {
            return;
        }
        pacer.written(flash, clockMs.getAsLong());
        started = true;
        for (LampChannel wire : map.channels()) {
            if (wire.channel() == channel) {
                failure = new Failure(kind, wire.group(), map.describe(wire) + ": " + detail);
                return;
            }
        }
        failure = new Failure(kind, Fault.NO_GROUP, detail);
    }
}
