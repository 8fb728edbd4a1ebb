package cvmp.rsu.field;

import cvmp.rsu.service.Systemd;
import java.util.function.Supplier;
import org.tinylog.Logger;

/** Tells systemd that the unit is alive, for just as long as the control loop is. A latched flash is alive. */
final class SystemdWatchdog implements Runnable {
    /** Well under half of the service's WatchdogSec. */
    static final long PERIOD_MS = 500;

    private final Systemd systemd;
    private final Supplier<StatusMessage> status;
    private boolean ready;
    private boolean wasHealthy;

    SystemdWatchdog(Systemd systemd, Supplier<StatusMessage> status) {
        this.systemd = systemd;
        this.status = status;
    }

    @Override
    public void run() {
        StatusMessage now = status.get();
        if (now.loopHealthy()) {
            if (!ready) {
                systemd.ready();
                ready = true;
            }
            systemd.alive(now.line());
        } else if (wasHealthy) {
            Logger.error("The control loop has stalled, so the watchdog is not fed");
        }
        wasHealthy = now.loopHealthy();
    }
}
