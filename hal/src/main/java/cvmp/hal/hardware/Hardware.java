package cvmp.hal.hardware;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.board.Monotonic;
import cvmp.hal.guard.Fault;
import cvmp.hal.guard.Guard;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.hardware.HardwareSettings.Output;
import cvmp.hal.hardware.RelayDriver.Failure;
import cvmp.hal.lamp.ConsoleOutput;
import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * A junction's lamps and inputs, opened from its settings. Each tick reads it as the {@link InputSource}, which also
 * trips the guard if the hardware has failed, and then shows aspects through {@link #guard()}.
 */
public final class Hardware implements InputSource, AutoCloseable {
    private static final long WATCH_PERIOD_MS = 50;

    private final Guard guard;
    private final @Nullable RelayThread relays;
    private final @Nullable ConsoleOutput console;
    private final @Nullable FaultLatch latch;
    // Syncing a file can take seconds on an SD card, so it happens on neither the control nor the driver thread.
    private final Thread keeper = new Thread(this::keepFaults, "fault-latch");
    private volatile @Nullable LatchedFault fault;
    private volatile boolean closed;
    private volatile Runnable beforeExit = () -> {};

    private Hardware(
            Guard guard, @Nullable RelayThread relays, @Nullable ConsoleOutput console, @Nullable FaultLatch latch) {
        this.guard = guard;
        this.relays = relays;
        this.console = console;
        this.latch = latch;
    }

    /**
     * Opens everything with the outputs safe, and with the guard tripped if a fault is latched. It closes itself when
     * the JVM exits.
     *
     * @param stateDir holds the fault file and the lock; only the console output can do without
     * @param out where the console output prints
     * @throws IllegalArgumentException if the settings do not fit the rules
     * @throws IOException with cause and remedy, if a board cannot be reached or another process has the junction
     */
    public static Hardware open(HardwareSettings settings, GuardRules rules, @Nullable Path stateDir, PrintStream out)
            throws IOException {
        settings.check(rules);
        if (stateDir == null && settings.output() != Output.CONSOLE) {
            throw new IllegalArgumentException("relay outputs need a state folder, to keep a fault latched");
        }
        FaultLatch latch = stateDir == null ? null : FaultLatch.open(stateDir);
        Hardware hardware;
        if (settings.output() == Output.CONSOLE) {
            ConsoleOutput console = ConsoleOutput.start(rules, out);
            hardware = new Hardware(new Guard(rules, console), null, console, latch);
        } else {
            try {
                RelayThread relays = RelayThread.open(settings, rules);
                hardware = new Hardware(new Guard(rules, relays), relays, null, latch);
                relays.atExit(hardware::closeAtExit);
            } catch (IOException | RuntimeException e) {
                release(latch);
                throw e;
            }
        }
        LatchedFault earlier = stateDir == null ? null : FaultLatch.read(stateDir);
        if (earlier != null) {
            hardware.fault = earlier;
            hardware.guard.trip(earlier.kind(), Monotonic.nowMs());
            Logger.error("Staying in flash for a latched fault: {}. {}", earlier.description(), earlier.remedy());
        }
        hardware.keeper.setDaemon(true);
        hardware.keeper.start();
        return hardware;
    }

    /** Drops the enable relay and every lamp relay from a fresh process, after the unit has ended in whatever way. */
    public static void forceSafe(HardwareSettings settings) throws IOException {
        if (settings.output() != Output.CONSOLE) {
            JunctionBoards.open(settings).close();
        }
    }

    /** Runs this first when the JVM exits, while the relays can still be driven. */
    @API(status = INTERNAL)
    public void beforeExit(Runnable action) {
        beforeExit = action;
    }

    /** How far the lamps can be behind the guard's output with no fault. */
    @API(status = INTERNAL)
    public long longestLagMs() {
        return relays == null ? 0 : RelayDriver.MAX_LAG_MS;
    }

    public Guard guard() {
        return guard;
    }

    @Override
    public void read(Inputs into, long nowMs) {
        if (relays == null) {
            return;
        }
        relays.read(into, nowMs);
        Failure failure = relays.failure();
        if (failure != null && !guard.tripped()) {
            guard.trip(failure.kind(), failure.group(), nowMs);
        }
    }

    /** The latched fault, from this run or an earlier one, for any thread. It follows the guard by a moment. */
    public @Nullable LatchedFault fault() {
        return fault;
    }

    /** Makes the outputs safe and stores any fault. Safe to call twice, and from any thread. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        if (relays != null) {
            relays.close();
        }
        if (console != null) {
            console.close();
        }
        closed = true;
        Monotonic.join(keeper, 10_000);
        release(latch);
    }

    private void closeAtExit() {
        try {
            beforeExit.run();
        } finally {
            close();
        }
    }

    private void keepFaults() {
        boolean last = false;
        while (fault == null && !last) {
            Monotonic.park(WATCH_PERIOD_MS);
            last = closed;
            LatchedFault found = findFault();
            if (found != null) {
                store(found);
                fault = found;
                Logger.error("Flash is latched: {}. {}", found.description(), found.remedy());
            }
        }
    }

    /** The driver is asked as well, because a stalled control thread never gets to trip the guard. */
    private @Nullable LatchedFault findFault() {
        Fault tripped = guard.fault();
        Failure failure = relays == null ? null : relays.failure();
        long utcMs = System.currentTimeMillis();
        if (failure != null && (tripped == null || tripped.kind() == failure.kind())) {
            return new LatchedFault(failure.kind(), utcMs, failure.kind().meaning() + ": " + failure.detail());
        }
        return tripped == null ? null : new LatchedFault(tripped.kind(), utcMs, tripped.describe(guard.rules()));
    }

    private void store(LatchedFault found) {
        try {
            if (latch != null) {
                latch.store(found);
            }
        } catch (IOException e) {
            Logger.error("The fault could not be stored, so a restart would clear it: {}", e.toString());
        }
    }

    private static void release(@Nullable FaultLatch latch) {
        try {
            if (latch != null) {
                latch.close();
            }
        } catch (IOException e) {
            Logger.warn("The hardware lock was not released: {}", e.toString());
        }
    }
}
