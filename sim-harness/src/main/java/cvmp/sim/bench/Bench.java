package cvmp.sim.bench;

import cvmp.rsu.deploy.Topics;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.SumoProgrammes;
import cvmp.sim.measure.JunctionSurvey;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.Receiver;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.World;
import cvmp.v2x.transport.MqttLink;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * SUMO in real time against units in processes of their own. Vehicles reach a unit only through the broker, and its
 * lights reach SUMO only through Modbus frames on a serial port.
 */
public final class Bench implements AutoCloseable {
    private static final int BROKER_WAIT_S = 15;
    private static final int START_WAIT_S = 180;
    private static final int REPORT_PERIOD_S = 30;
    private static final int PUBLISH_WAIT_MS = 50;

    /** What passed between the bench and one unit. */
    public record Outcome(String site, long messages, long frames, int lampChanges, double flashS) {}

    /** The outcome for each unit, and the most that the bench fell behind real time. */
    public record Result(Summary summary, List<Outcome> units, long lostMessages, double worstLagS) {}

    private final List<ImportedSignal> signals;
    private final BenchSettings settings;
    private final PrintWriter out;
    private final ChildProcesses processes;
    private final List<RelayBoardPort> boards = new ArrayList<>();
    private final long[] messages;
    private long worstLagNs;

    private Bench(List<ImportedSignal> signals, BenchSettings settings, PrintWriter out) {
        this.signals = signals;
        this.settings = settings;
        this.out = out;
        processes = new ChildProcesses(settings.folder());
        messages = new long[signals.size()];
    }

    /** Leaves site files, logs, SUMO's output and the summary in the settings' folder. */
    public static Result run(Testbed testbed, List<ImportedSignal> signals, BenchSettings settings, PrintWriter out)
            throws IOException, InterruptedException {
        List<BenchWiring> wirings =
                signals.stream().map(signal -> new BenchWiring(signal.site())).toList();
        Files.createDirectories(settings.folder());
        Files.deleteIfExists(settings.folder().resolve(Summary.FILE));
        SumoSetup setup = new SumoSetup(testbed.scenario(), settings.world(), testbed.timings())
                .running(new SumoProgrammes(testbed.scenario(), testbed.timings(), SumoProgrammes.Role.UNITS, signals));
        try (Bench bench = new Bench(signals, settings, out);
                JunctionSurvey survey = new JunctionSurvey(
                        testbed.scenario(), testbed.signals(), testbed.timings(), setup, settings.folder());
                World world = World.open(setup, signals, settings.folder())) {
            survey.follow();
            BenchEquipment equipment = new BenchEquipment(bench.processes, settings.folder(), settings.mqtt());
            try (MqttLink radio =
                    MqttLink.start(equipment.broker(), "cvmp-bench-" + UUID.randomUUID(), List.of(), null)) {
                if (!bench.processes.await(BROKER_WAIT_S, () -> radio.health().up())) {
                    throw new IOException("no broker at " + radio.health().detail());
                }
                out.println("Broker: " + equipment.broker());
                for (BenchWiring wiring : wirings) {
                    bench.connect(wiring, equipment);
                }
                bench.awaitFirstGreens();
                bench.drive(world, radio);
                survey.finish(world);
                return bench.result(testbed, world, radio);
            }
        }
    }

    @Override
    public void close() {
        processes.close();
        boards.forEach(RelayBoardPort::close);
    }

    private void connect(BenchWiring wiring, BenchEquipment equipment) throws IOException, InterruptedException {
        Site site = wiring.site;
        Path usersPort = settings.ports().get(site.id());
        boards.add(new RelayBoardPort(wiring, usersPort != null ? usersPort : equipment.startCable(site)));
        if (usersPort == null) {
            out.println(site.id() + ": status page " + equipment.startUnit(wiring));
        } else {
            out.println(site.id() + ": the relay board is on " + usersPort + ". Run your unit with "
                    + equipment.writeForUser(wiring) + ", after setting its Modbus port"
                    + (site.reviewed() ? "." : " and \"reviewed: true\"."));
        }
    }

    private void awaitFirstGreens() throws IOException, InterruptedException {
        out.println("Waiting for the units to start up through flash and all-red.");
        // A user may take any time to start their own.
        long limitS = settings.ports().isEmpty() ? START_WAIT_S : Long.MAX_VALUE;
        for (int site = 0; site < boards.size(); site++) {
            if (!processes.await(limitS, boards.get(site)::hasStarted)) {
                String id = signals.get(site).site().id();
                throw new IOException(
                        id + " showed no green; see " + settings.folder().resolve(id + ".unit.log"));
            }
        }
        out.println("Traffic is running in real time. Stop it with Ctrl-C.");
    }

    private void drive(World world, MqttLink radio) throws IOException {
        Receiver publisher = publisher(radio);
        long beginMs = world.nowMs();
        long beginNs = System.nanoTime();
        long zeroUtcMs = System.currentTimeMillis() - beginMs;
        while (world.isRunning()) {
            long doneMs = world.playSecond(nowMs -> {
                keepPace(beginNs + TimeUnit.MILLISECONDS.toNanos(nowMs - beginMs));
                for (int site = 0; site < boards.size(); site++) {
                    boards.get(site).tick(world.inputs(site), world.output(site), nowMs);
                }
                world.broadcast(nowMs, zeroUtcMs, publisher);
            });
            processes.requireAlive();
            long doneS = (doneMs - beginMs) / 1000;
            if (doneS % REPORT_PERIOD_S == 0) {
                out.println(doneS + " s: " + Arrays.stream(messages).sum() + " messages sent");
            }
        }
    }

    private Receiver publisher(MqttLink radio) {
        boolean reports = settings.world().radio().messages() == RadioSettings.Messages.REPORT;
        List<Topics> topics =
                signals.stream().map(signal -> new Topics(signal.site().id())).toList();
        return new Receiver() {
            @Override
            public void hear(int site, byte[] bytes, int length) {
                publish(
                        site,
                        reports ? topics.get(site).report() : topics.get(site).uper(),
                        bytes,
                        length);
            }

            @Override
            public void hearRequest(int site, byte[] bytes, int length) {
                publish(site, topics.get(site).uper(), bytes, length);
            }

            private void publish(int site, String topic, byte[] bytes, int length) {
                if (radio.publish(topic, Arrays.copyOf(bytes, length), false, PUBLISH_WAIT_MS)) {
                    messages[site]++;
                }
            }
        };
    }

    private void keepPace(long deadlineNs) throws InterruptedIOException {
        long earlyNs = deadlineNs - System.nanoTime();
        worstLagNs = Math.max(worstLagNs, -earlyNs);
        try {
            TimeUnit.NANOSECONDS.sleep(earlyNs);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped");
        }
    }

    private Result result(Testbed testbed, World world, MqttLink radio) throws IOException {
        List<Outcome> outcomes = IntStream.range(0, boards.size())
                .mapToObj(site -> new Outcome(
                        signals.get(site).site().id(),
                        messages[site],
                        boards.get(site).frames(),
                        boards.get(site).changes(),
                        boards.get(site).flashTicks() * World.TICK_MS / 1000.0))
                .toList();
        int flashed = (int) outcomes.stream().filter(unit -> unit.flashS() > 0).count();
        Summary.Control control = Summary.Control.ofUnits(testbed, signals, "bench", flashed);
        Summary summary = Summary.write(testbed, settings.world(), control, world, settings.folder());
        return new Result(summary, outcomes, radio.health().dropped(), worstLagNs / 1e9);
    }
}
