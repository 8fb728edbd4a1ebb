package cvmp.hal.hardware;

import cvmp.hal.board.Monotonic;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.guard.TimedOutput;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The thread that steps the relay driver, and leaves the outputs safe however it ends. */
final class RelayThread implements TimedOutput, InputSource, AutoCloseable {
    private static final long PERIOD_MS = 50;
    private static final long WAITING_PERIOD_MS = 10;
    private static final long RETRY_MS = 250;
    private static final long CLOSE_WAIT_MS = 15_000;

    private final JunctionBoards boards;
    private final SampledInputs inputs = new SampledInputs();
    private final RelayDriver driver;
    private final Thread thread = new Thread(this::run, "relay-driver");
    private volatile boolean closed;

    private RelayThread(HardwareSettings settings, GuardRules rules, JunctionBoards boards) {
        this.boards = boards;
        driver = new RelayDriver(settings, new LampMap(rules, settings.lamps()), boards, inputs, Monotonic::nowMs);
    }

    static RelayThread open(HardwareSettings settings, GuardRules rules) throws IOException {
        RelayThread relays = new RelayThread(settings, rules, JunctionBoards.open(settings));
        try {
            // A mistyped input is a refusal to start, which is kinder than a latched fault.
            relays.boards.poll();
        } catch (IOException e) {
            relays.boards.close();
            throw e;
        }
        if (!settings.hasDeadMan()) {
            Logger.warn("No heartbeat pin or pulsed enable relay: if this process hangs, a green stays lit.");
        }
        relays.driver.step();
        relays.thread.setDaemon(true);
        relays.thread.start();
        return relays;
    }

    @Override
    public void show(Aspect[] aspects, long nowMs) {
        driver.show(aspects, nowMs);
        if (driver.hasWaitingChange()) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void retime(GuardRules rules) {
        driver.retime(rules);
    }

    @Override
    public void read(Inputs into, long nowMs) {
        inputs.read(into, nowMs);
    }

    RelayDriver.@Nullable Failure failure() {
        return driver.failure();
    }

    void atExit(Runnable action) {
        boards.atExit(action);
    }

    @Override
    public void close() {
        closed = true;
        if (!Monotonic.join(thread, CLOSE_WAIT_MS)) {
            Logger.error("The relay driver hangs, so only the heartbeat or the enable pulse can end the outputs.");
        }
    }

    private void run() {
        try {
            boolean wasSound = true;
            while (!closed) {
                long startMs = Monotonic.nowMs();
                boolean sound = driver.step();
                if (sound) {
                    long periodMs = driver.hasWaitingChange() ? WAITING_PERIOD_MS : PERIOD_MS;
                    Monotonic.park(startMs + periodMs - Monotonic.nowMs());
                } else if (!wasSound) {
                    Monotonic.park(RETRY_MS);
                }
                wasSound = sound;
            }
        } finally {
            if (!closed) {
                driver.died();
            }
            try (boards) {
                boards.handOver(0);
            } catch (IOException | RuntimeException e) {
                Logger.error("The relays could not be switched off: {}", e.getMessage());
            }
        }
    }
}
