package cvmp.rsu.field;

import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import cvmp.hal.testing.Await;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.service.Systemd;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class SystemdWatchdogTest {
    @Test
    void isNotFedWhileOnlyTheControlThreadHangs() throws Exception {
        Semaphore ticksAllowed = new Semaphore(0);
        ControlLoop loop = new ControlLoop(new ControlLoop.Work() {
            @Override
            public void tick(long nowMs, long utcMs) {
                ticksAllowed.acquireUninterruptibly();
            }

            @Override
            public void fail(long nowMs) {
                throw new AssertionError();
            }
        });
        Systemd systemd = mock(Systemd.class);
        SystemdWatchdog watchdog = new SystemdWatchdog(
                systemd, () -> new StatusMessage("a", loop.healthy(), false, "main", null, null, null, null, 0));
        loop.start();
        watchdog.run();
        verify(systemd, never()).ready();

        ticksAllowed.release(1000);
        Await.until("the loop runs", loop::healthy);
        watchdog.run();
        ticksAllowed.drainPermits();
        Await.until("the stall is noticed", () -> !loop.healthy());
        watchdog.run();

        verify(systemd).ready();
        verify(systemd, times(1)).alive(anyString());
        ticksAllowed.release(1000);
        loop.stop();
    }
}
