package cvmp.hal.cabinet;

import cvmp.hal.board.Monotonic;
import cvmp.hal.cabinet.CabinetStatus.Operation;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Polls a controller and sends it our commands, on a thread of its own. Commands are released when they are no longer
 * renewed and at exit. If the process or the network dies first, the controller's backup timer releases them.
 */
public final class NtcipClient implements Cabinet, AutoCloseable {
    /** A report older than this no longer counts, and a command older than this is released. */
    private static final long LAPSE_MS = 2000;

    /** Half the shortest backup time that a controller can have. */
    private static final long RENEW_MS = 500;

    /** How long the read-back must be free of another's commands; up to a third more keeps two units out of step. */
    private static final long STAND_BY_MS = 30_000;

    private static final long TIMINGS_EVERY_MS = 10_000;
    private static final long RELEASED = 0;
    private static final long LOG_EVERY_MS = 10_000;

    private final NtcipSettings settings;
    private final NtcipSession session;
    private final boolean mayWrite;
    private final Thread thread = new Thread(this::run, "ntcip");
    private final AtomicLong renewals = new AtomicLong();
    private volatile CabinetStatus latest;
    private volatile long wanted;
    private volatile int wantedPreempts;
    private volatile @Nullable String problem;
    /** Why no command may be sent, or null. */
    private volatile @Nullable String bar;

    private volatile boolean closed;

    // The control thread's.
    private @Nullable CabinetStatus lastRead;
    private long lastReadMs;

    // The client thread's.
    private final SecondWriter secondWriter =
            new SecondWriter(STAND_BY_MS + ThreadLocalRandom.current().nextLong(STAND_BY_MS / 3));
    private Operation operation = Operation.UNKNOWN;
    private int[] minGreensS = {};
    private long checkedMs = Monotonic.nowMs() - RENEW_MS;
    private long timingsReadMs = Monotonic.nowMs() - TIMINGS_EVERY_MS;
    private long seenRenewals;
    private long renewedMs;
    private long written = RELEASED;
    private int writtenPreempts;
    private boolean unconfirmed;
    private @Nullable String logged;
    private long loggedMs = Monotonic.nowMs() - LOG_EVERY_MS;

    private NtcipClient(NtcipSettings settings, NtcipSession session, boolean mayWrite) throws IOException {
        this.settings = settings;
        this.session = session;
        this.mayWrite = mayWrite;
        latest = session.status();
        if (mayWrite) {
            String reason = backupProblem(session.backupTimeS());
            if (reason != null) {
                throw new IOException(reason);
            }
            // Proves that we may write, and clears whatever a killed predecessor left.
            session.release();
        }
    }

    /** Refuses, with cause and remedy, a controller that does not answer, may not be written or has no short backup time. */
    public static NtcipClient control(NtcipSettings settings) throws IOException {
        NtcipClient client = open(settings, true);
        Runtime.getRuntime().addShutdownHook(new Thread(client::close, "ntcip-release"));
        return client;
    }

    /** A client that never writes, whatever it is told. */
    public static NtcipClient watch(NtcipSettings settings) throws IOException {
        return open(settings, false);
    }

    /** Releases every command from a fresh process, after the unit has ended in whatever way. */
    public static void release(NtcipSettings settings) throws IOException {
        try (NtcipSession session = new NtcipSession(settings)) {
            session.release();
        }
    }

    private static NtcipClient open(NtcipSettings settings, boolean mayWrite) throws IOException {
        NtcipSession session = new NtcipSession(settings);
        try {
            NtcipClient client = new NtcipClient(settings, session, mayWrite);
            client.thread.setDaemon(true);
            client.thread.start();
            return client;
        } catch (IOException e) {
            session.close();
            throw e;
        }
    }

    @Override
    public void read(CabinetStatus into, long nowMs) {
        CabinetStatus status = latest;
        if (!status.equals(lastRead)) {
            lastRead = status;
            lastReadMs = nowMs;
        }
        into.copyFrom(status);
        into.connected = nowMs - lastReadMs <= LAPSE_MS;
        into.barred = bar != null;
    }

    @Override
    public void command(int call, int hold, int omit, int forceOff, long nowMs) {
        long packed = NtcipSession.pack(call, hold, omit, forceOff);
        boolean changed = packed != wanted;
        wanted = packed;
        renewals.incrementAndGet();
        if (changed) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void preempt(int preempts) {
        if (preempts != wantedPreempts) {
            wantedPreempts = preempts;
            LockSupport.unpark(thread);
        }
    }

    /** What is wrong with the link now, with the remedy, or null. */
    public @Nullable String problem() {
        return problem;
    }

    /** Releases every command. Safe to call twice, and from any thread. */
    @Override
    public void close() {
        closed = true;
        Monotonic.join(thread, 10 * settings.timeoutMs() + 1000);
    }

    private void run() {
        try (session) {
            try {
                while (!closed) {
                    long startMs = Monotonic.nowMs();
                    poll();
                    Monotonic.park(startMs + settings.pollMs() - Monotonic.nowMs());
                }
            } finally {
                if (written != RELEASED || writtenPreempts != 0 || unconfirmed) {
                    session.release();
                }
            }
        } catch (IOException e) {
            Logger.error("The controller stays under our commands until its backup time ends: {}", e.getMessage());
        }
    }

    private void poll() {
        String found = null;
        try {
            CabinetStatus status = session.status();
            status.operation = operation;
            System.arraycopy(minGreensS, 0, status.minGreenS, 0, minGreensS.length);
            latest = status;
            if (mayWrite) {
                send();
            }
        } catch (IOException e) {
            found = String.valueOf(e.getMessage());
        }
        problem = found;
        if (!Objects.equals(found, logged) && Monotonic.nowMs() - loggedMs >= LOG_EVERY_MS) {
            logged = found;
            loggedMs = Monotonic.nowMs();
            Logger.warn("Cabinet: {}", found == null ? "the link works again." : found);
        }
    }

    private void send() throws IOException {
        long nowMs = Monotonic.nowMs();
        long count = renewals.get();
        if (count != seenRenewals) {
            seenRenewals = count;
            renewedMs = nowMs;
        }
        boolean lapsed = nowMs - renewedMs > LAPSE_MS;
        long command = lapsed ? RELEASED : wanted;
        int preempts = lapsed ? 0 : wantedPreempts;
        if (command == RELEASED && preempts == 0) {
            // First, so that a check that fails cannot hold it back.
            write(RELEASED, 0, false, nowMs);
        }
        boolean due = nowMs + settings.pollMs() / 2 - checkedMs >= RENEW_MS;
        if (due) {
            check(nowMs);
        }
        String reason = bar;
        write(reason == null ? command : RELEASED, reason == null ? preempts : 0, due, nowMs);
        if (reason != null) {
            throw new IOException(reason);
        }
    }

    private void write(long command, int preempts, boolean renew, long nowMs) throws IOException {
        // A release is not repeated: every write restarts the backup timer, and the controller should reach its backup.
        boolean released = command == RELEASED && preempts == 0;
        if (command != written || preempts != writtenPreempts || unconfirmed || (renew && !released)) {
            // A write whose answer is lost may still have arrived.
            unconfirmed = true;
            written = command;
            writtenPreempts = preempts;
            secondWriter.writing(command, nowMs);
            session.write(command, preempts);
            unconfirmed = false;
        }
    }

    /** Comes just before each renewal, which would write over another's commands. */
    private void check(long nowMs) throws IOException {
        // Asked each time, since someone at the cabinet may have changed it.
        String reason = backupProblem(session.backupTimeS());
        secondWriter.readBack(session.readBack(), !unconfirmed, nowMs);
        if (reason == null && secondWriter.isPresent(nowMs)) {
            reason = "another unit or a central system is commanding the phases of the controller at " + settings
                    + ", so this unit stands by. Leave that to one of them.";
        }
        bar = reason;
        operation = session.operation();
        if (nowMs - timingsReadMs >= TIMINGS_EVERY_MS) {
            minGreensS = session.minGreensS();
            timingsReadMs = nowMs;
        }
        checkedMs = nowMs;
    }

    private @Nullable String backupProblem(int seconds) {
        if (seconds > 0 && seconds <= settings.maxBackupS()) {
            return null;
        }
        return "the controller at " + settings + " has a backup time of " + seconds
                + (seconds > 0 ? " s" : "") + ", so it would hold our last command "
                + (seconds > 0 ? "that long" : "for ever")
                + " if this unit died or the link were cut. Set its unitBackupTime to 1 to " + settings.maxBackupS()
                + (seconds > 0 ? " s, or raise maxBackupS in the site's cabinet section." : " s.");
    }
}
