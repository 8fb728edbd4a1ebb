package cvmp.rsu.field;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.board.Monotonic;
import cvmp.hal.disk.FileErrors;
import cvmp.hal.hardware.CrashCount;
import cvmp.hal.signal.InputSource;
import cvmp.rsu.alarm.AlarmKind;
import cvmp.rsu.broadcast.BroadcastSender;
import cvmp.rsu.broadcast.BroadcastSettings;
import cvmp.rsu.broadcast.Broadcaster;
import cvmp.rsu.broadcast.Broadcaster.Operation;
import cvmp.rsu.cabinet.CabinetSettings;
import cvmp.rsu.command.CommandSocket;
import cvmp.rsu.deploy.ClockSettings;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.service.Systemd;
import cvmp.rsu.signal.StopBound;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.unit.OperatingState;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.rsu.unit.Unit;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** A unit on a real clock, with its lamps, links and files. The lamps are made safe first, at start and at stop. */
public final class FieldUnit implements AutoCloseable {
    private static final long SECOND_MS = 1000;
    private static final long RELOAD_POLL_MS = 200;
    static final int MAX_WARNINGS = 10;

    /** For the relays, files and links to close, once the junction is clear. */
    private static final long CLOSING_MS = 30_000;

    private final SiteFile file;
    private final Site site;
    private final Deployment deployment;
    private final @Nullable Path stateFolder;
    private final Systemd systemd;

    /** Closed last to first. */
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    private @Nullable FieldSignals signals;
    private final AtomicBoolean reloadAsked = new AtomicBoolean();
    private @Nullable Path sitePath;
    private Deployment.Overrides overrides = Deployment.Overrides.NONE;
    private Runnable clearJunction = () -> {};
    private volatile boolean started;
    private boolean closed;

    /** With no state folder, nothing outlasts the run. */
    public FieldUnit(SiteFile file, Deployment deployment, @Nullable Path stateFolder, Systemd systemd) {
        this.file = file;
        this.site = file.site();
        this.deployment = deployment;
        this.stateFolder = stateFolder;
        this.systemd = systemd;
    }

    /** Before the start: where the site file is, so that it can be read again, and what the command line overrode. */
    @API(status = INTERNAL)
    public synchronized void reloadsFrom(Path path, Deployment.Overrides commandLine) {
        sitePath = path;
        overrides = commandLine;
    }

    /** Has the site file read again, soon and on another thread. The log tells the outcome. */
    @API(status = INTERNAL)
    public void askToReload() {
        reloadAsked.set(true);
    }

    /** Returns with the unit running. Close it even if this throws. */
    public synchronized void start(PrintStream console) throws IOException {
        if (closed) {
            return;
        }
        CabinetSettings cabinet = deployment.cabinet();
        if (cabinet != null && stateFolder != null) {
            makeFolder(stateFolder);
        }
        FieldSignals street = cabinet != null
                ? new CabinetTimedSignals(site, cabinet)
                : new UnitTimedSignals(site, deployment.hardware(), stateFolder, console);
        signals = street;
        CrashCount crashes = stateFolder == null ? null : CrashCount.begin(stateFolder);
        if (crashes != null) {
            opened.push(crashes::survived);
        }
        boolean crashLoop = crashes != null && crashes.isLooping();
        if (crashLoop) {
            street.latchCrashLoop();
        }
        Logger.info("Site {} runs {} on {}", site.id(), site.policy().word(), street.name());
        deployment.warnings(file).stream().limit(MAX_WARNINGS).forEach(warning -> Logger.warn("{}", warning));

        ClockWatch clock = new ClockWatch(ClockSettings.read(file));
        clock.look();
        InputSource wired = street.inputs();
        Unit unit = new Unit(site, street.control(), (into, nowMs) -> {
            wired.read(into, nowMs);
            into.clockUnset = !clock.isSet();
        });
        ShutdownRequest stop = new ShutdownRequest(street.control(), street.longestLagMs(), StopBound.longestMs(site));
        FieldTick ticks = new FieldTick(unit, street.control(), stop);
        ControlLoop loop = new ControlLoop(ticks);
        StatusBoard board = new StatusBoard(unit);
        ticks.add(Part.STATUS, board::capture);
        StateWriter storage = store(unit, street, ticks, board);
        MessageLinks links = keep(new MessageLinks(site, deployment, unit.inbox()));
        List<Function<Site, Runnable>> followers = new ArrayList<>();
        followers.add(next -> {
            long clearingMs = StopBound.longestMs(next);
            return () -> stop.allow(clearingMs);
        });
        if (storage != null) {
            followers.add(storage::prepare);
        }
        broadcast(unit, street, ticks, links, board).ifPresent(broadcaster -> followers.add(broadcaster::prepare));
        SiteReloader reloader = sitePath == null
                ? null
                : new SiteReloader(sitePath, overrides, deployment, unit, clock, links, followers);
        RadioWatch radio = new RadioWatch(Monotonic.nowMs());
        unit.alarmTable().add(AlarmKind.NO_RADIO, radio::isDeaf);
        unit.alarmTable().add(AlarmKind.SITE_FILE, () -> reloader != null && reloader.hasRefused());
        AnswerSender answers = keep(new AnswerSender(unit, links, deployment.broadcast()));
        ticks.add(Part.ANSWERS, answers::afterTick);
        UnitReporter reporter = new UnitReporter(unit, ticks, loop, street, links, board, crashLoop);
        board.add(reporter);
        StatusPage page = keep(new StatusPage(board, deployment.http()));
        opened.push(() -> {
            if (loop.stop() && storage != null) {
                storage.finish();
            }
        });
        // Closed before the loop, or they would take its end for a stall.
        PeriodicTasks tasks = keep(new PeriodicTasks(error -> unit.alarms().raise(Part.BACKGROUND, error)));

        Supplier<CommandSocket.Reply> reload = reloader != null
                ? reloader::reload
                : () -> new CommandSocket.Reply(1, "this unit was not started from a file.");
        takeCommands(new CommandHandler(unit, street, board, reporter::status, reload));
        // What start-up made is moved out of the way now, rather than in a long pause while a lamp is timed.
        System.gc();
        loop.start();
        clearJunction = () -> clear(stop, loop);
        street.beforeExit(this::close);
        tasks.every(SystemdWatchdog.PERIOD_MS, "watchdog", new SystemdWatchdog(systemd, reporter::status));
        tasks.every(SECOND_MS, "status", reporter::publishStatus);
        tasks.every(ControlLoop.PERIOD_MS, "totals", reporter::publishTotals);
        tasks.every(SECOND_MS, "page", page::serveIfNotYet);
        tasks.every(AnswerSender.PERIOD_MS, "answers", answers::send);
        tasks.every(SECOND_MS, "clock and radio", () -> {
            clock.look();
            radio.look(links.health(), unit.counts(), Monotonic.nowMs());
        });

        tasks.every(RELOAD_POLL_MS, "reload", () -> {
            if (reloadAsked.getAndSet(false) && reloader != null) {
                reloader.reload();
            }
        });

        if (storage != null) {
            tasks.every(StateWriter.PERIOD_MS, "storage", storage::write);
        }
        if (crashes != null) {
            long steadyMs = Monotonic.nowMs() + CrashCount.STEADY_MS;
            tasks.every(SECOND_MS, "crash count", () -> {
                if (Monotonic.nowMs() >= steadyMs) {
                    crashes.survived();
                }
            });
        }
        started = true;
    }

    public boolean hasStarted() {
        return started;
    }

    /** A planned stop: it returns once every walk and green has cleared, and the flasher has the lamps. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            clearJunction.run();
        } finally {
            if (signals != null) {
                signals.close();
            }
        }
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                Logger.warn(e, "A part did not stop in good order");
            }
        }
        if (started) {
            Logger.info("Stopped");
        }
    }

    private void clear(ShutdownRequest stop, ControlLoop loop) {
        stop.ask();
        systemd.stopping(stop.limitMs() + CLOSING_MS);
        Logger.info("Stopping once the junction is clear");
        if (!stop.await(loop::healthy) && loop.timing().ticks() > 0) {
            Logger.warn("The control loop did not clear the junction, so the lamps are let go of at once");
        }
    }

    /** The fault latch does this for our own lamps. Behind a cabinet, a unit can do without the folder. */
    private static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            Logger.warn("Cannot make the state folder, so nothing is kept: {}", FileErrors.describe(e));
        }
    }

    /** A junction is better run without manual control than left in flash. */
    private void takeCommands(CommandHandler handler) {
        if (stateFolder == null) {
            Logger.info("cvmp manual, reload and status need a state folder. Name one with --state");
            return;
        }
        try {
            keep(CommandSocket.open(stateFolder, handler));
        } catch (IOException e) {
            Logger.warn(
                    "The unit runs, but takes no commands through {}: {}",
                    CommandSocket.in(stateFolder),
                    FileErrors.describe(e));
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }

    private @Nullable StateWriter store(Unit unit, FieldSignals street, FieldTick ticks, StatusBoard board) {
        if (stateFolder == null) {
            if (deployment.recording().enabled()
                    || (file.root().has("events") && deployment.events().enabled())) {
                Logger.warn("No events or recordings are written without a state folder. Name one with --state");
            }
            return null;
        }
        StateWriter storage = new StateWriter(stateFolder, deployment, unit, street);
        storage.observe(ticks);
        board.add(storage);
        return storage;
    }

    private Optional<Broadcaster> broadcast(
            Unit unit, FieldSignals street, FieldTick ticks, MessageLinks links, StatusBoard board) throws IOException {
        BroadcastSettings settings = deployment.broadcast();
        if (settings == null) {
            return Optional.empty();
        }
        BroadcastSender sender =
                keep(BroadcastSender.start(settings, (topic, payload) -> links.publish(topic, payload, false)));
        Broadcaster broadcaster = new Broadcaster(site, settings, street.control(), street.timedHere(), sender);
        ticks.add(Part.BROADCAST, (nowMs, utcMs) -> {
            OperatingState state = unit.operation();
            Operation usual =
                    state.underPlan.policy() == PolicyName.FIXED ? Operation.FIXED_TIME : Operation.TRAFFIC_DEPENDENT;
            broadcaster.tick(nowMs, utcMs, state.clockSet, street.latched() ? Operation.FAILED : usual);
        });
        board.add(report -> report.counter(
                "cvmp_broadcasts_dropped_total", "SPaT and MAP that were not sent.", (double) sender.dropped()));
        board.add(report -> report.counter(
                "cvmp_spat_promises_overrun_total",
                "Aspects that outlasted their broadcast latest end by over a second.",
                (double) broadcaster.overrunPromises()));
        return Optional.of(broadcaster);
    }
}
