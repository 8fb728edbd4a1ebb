package cvmp.hal.hardware;

import cvmp.hal.board.Monotonic;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.hardware.InputChannel.Role;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.lamp.LampMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tinylog.Logger;

/**
 * Lights one lamp at a time for an installer. It has no way to ask for two, goes dark between lamps, and stops if
 * feedback shows a lamp that it did not light. It works while a fault is latched, and leaves the latch alone.
 */
public final class LampTest implements AutoCloseable {
    private static final long STEP_MS = 50;
    private static final long PULSE_SLACK_MS = 1000;

    /** What the feedback said about a lamp that was switched on. */
    public enum Result {
        NO_FEEDBACK,
        LIT,
        DARK
    }

    private final HardwareSettings settings;
    private final LampMap map;
    private final FaultLatch lock;
    private final JunctionBoards boards;
    private volatile boolean closed;
    private boolean released;

    private LampTest(HardwareSettings settings, LampMap map, FaultLatch lock, JunctionBoards boards) {
        this.settings = settings;
        this.map = map;
        this.lock = lock;
        this.boards = boards;
    }

    /** Opens the boards with everything off. Refuses, with cause and remedy, while the unit runs. */
    public static LampTest open(HardwareSettings settings, GuardRules rules, Path stateDir) throws IOException {
        if (settings.output() == HardwareSettings.Output.CONSOLE) {
            throw new IllegalArgumentException("the console output has no lamps to test; set up GPIO or Modbus relays");
        }
        settings.check(rules);
        FaultLatch lock = FaultLatch.open(stateDir);
        try {
            LampTest test =
                    new LampTest(settings, new LampMap(rules, settings.lamps()), lock, JunctionBoards.open(settings));
            test.boards.atExit(test::close);
            return test;
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    public List<LampChannel> lamps() {
        return map.channels();
    }

    public String describe(LampChannel lamp) {
        return map.describe(lamp);
    }

    /**
     * Goes dark, lights the lamp for this long, and hands the lamps back to the outside flasher.
     *
     * @throws IOException if a board fails, or another lamp is lit
     */
    public synchronized Result light(LampChannel lamp, long ms) throws IOException {
        if (!lamps().contains(lamp)) {
            throw new IllegalArgumentException("the site has no such lamp: " + lamp);
        }
        long bit = 1L << lamp.channel();
        try {
            // A relay needs a moment to open even where no feedback can confirm it.
            hold(0, STEP_MS);
            long lit = hold(bit, ms);
            if ((boards.sensed() & bit) == 0) {
                return Result.NO_FEEDBACK;
            }
            return lit != 0 ? Result.LIT : Result.DARK;
        } finally {
            handBack();
        }
    }

    /**
     * Gives the enable relay one pulse, with every lamp off, and checks that the board drops it by itself.
     *
     * @return false if the wiring has no pulsed enable relay to check
     * @throws IOException if it stays closed, as it does with the wrong byte order
     */
    public synchronized boolean checkPulse() throws IOException {
        if (!settings.hasPulsedEnable()) {
            return false;
        }
        long pulseMs = Objects.requireNonNull(settings.modbus()).pulseMs();
        try {
            requireOpen();
            boards.drive(0);
            long deadlineMs = Monotonic.nowMs() + pulseMs + PULSE_SLACK_MS;
            for (boolean late = false; boards.enableClosed(); late = Monotonic.nowMs() > deadlineMs) {
                if (late) {
                    throw new IOException("the enable relay stayed closed after its pulse of " + pulseMs
                            + " ms, so it would not catch a dead unit. Try the other byte order.");
                }
                requireOpen();
                Monotonic.pause(STEP_MS);
            }
            return true;
        } finally {
            handBack();
        }
    }

    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            if (released) {
                return;
            }
            try (lock;
                    boards) {
                boards.handOver(0);
            } catch (IOException e) {
                Logger.error("The relays could not be switched off: {}", e.getMessage());
            }
            released = true;
        }
    }

    /** Holds these relays for the time, and longer while the feedback is settling. Returns the lamps seen lit. */
    private long hold(long lamps, long ms) throws IOException {
        long startMs = Monotonic.nowMs();
        while (true) {
            requireOpen();
            boards.drive(lamps);
            long heldMs = Monotonic.nowMs() - startMs;
            boards.poll();
            long lit = boards.active(Role.FEEDBACK);
            boolean settled = heldMs >= settings.feedbackMs();
            if (settled && (lit & ~lamps) != 0) {
                throw new IOException(names(lit & ~lamps) + " is lit although switched off"
                        + (lamps == 0 ? "" : ", while testing " + names(lamps))
                        + ". Look for a welded relay or crossed wires.");
            }
            if (heldMs >= ms && (settled || lit == (lamps & boards.sensed()))) {
                return lit;
            }
            Monotonic.pause(STEP_MS);
        }
    }

    private void handBack() throws IOException {
        if (!released) {
            boards.handOver(0);
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("the lamp test was stopped");
        }
    }

    private String names(long channels) {
        return lamps().stream()
                .filter(lamp -> (channels >> lamp.channel() & 1) != 0)
                .map(map::describe)
                .collect(Collectors.joining(", "));
    }
}
