package cvmp.sim.bench;

import static cvmp.sim.bench.BenchWiring.quoted;

import cvmp.hal.hardware.FaultLatch;
import cvmp.rsu.deploy.MqttSettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.transport.Broker;
import cvmp.v2x.transport.FreePort;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The broker, cables and units that a bench starts for itself, and the site files that join them. */
final class BenchEquipment {
    private static final int CABLE_WAIT_S = 30;

    private final ChildProcesses processes;
    private final Path folder;
    private final MqttSettings mqtt;
    private final Broker broker;

    BenchEquipment(ChildProcesses processes, Path folder, MqttSettings mqtt) throws IOException {
        this.processes = processes;
        this.folder = folder;
        this.mqtt = mqtt;
        Broker users = mqtt.unlock();
        broker = users != null ? users : startBroker();
    }

    Broker broker() {
        return broker;
    }

    /** Makes a pair of pseudo-terminals, and gives the board's end. */
    Path startCable(Site site) throws IOException, InterruptedException {
        Path unitEnd = folder.resolve(site.id() + ".unit.tty");
        Path boardEnd = folder.resolve(site.id() + ".board.tty");
        Files.deleteIfExists(unitEnd);
        Files.deleteIfExists(boardEnd);
        String pty = "pty,raw,echo=0,link=";
        processes.start(
                site.id() + ".cable",
                List.of(ChildProcesses.find("socat"), pty + unitEnd.getFileName(), pty + boardEnd.getFileName()));
        if (!processes.await(CABLE_WAIT_S, () -> Files.exists(unitEnd) && Files.exists(boardEnd))) {
            throw new IOException("socat made no pseudo-terminals in " + folder);
        }
        return boardEnd;
    }

    /** Starts {@code cvmp run} on the other end of the site's cable, and gives the address of its status page. */
    String startUnit(BenchWiring wiring) throws IOException {
        String id = wiring.site.id();
        String http = "127.0.0.1:" + FreePort.onLoopback();
        Path state = folder.resolve(id + ".state");
        // Stopping an earlier bench may have pulled the cable from under its unit.
        FaultLatch.reset(state);
        Path file = write(
                wiring.site,
                "# For this bench alone. It is marked reviewed and examined only because its relays are software.\n"
                        + SiteFile.toYaml(passedForSoftware(wiring.site))
                        + wiring.section(id + ".unit.tty")
                        + "http: {listen: " + quoted(http) + "}\n"
                        + "storage: {folder: " + quoted(state.getFileName()) + "}\n");
        Path temp = Files.createDirectories(state.resolve("temp"));
        processes.startUnit(
                id,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xms16m",
                        // jSerialComm empties the folder that it unpacks into, so units must not share one.
                        "-Djava.io.tmpdir=" + temp,
                        "-cp",
                        classPath(),
                        cvmp.rsu.cli.Main.class.getName(),
                        "run",
                        file.toString()));
        return "http://" + http + "/";
    }

    /** A unit drives no relays for a draft, or while paths cross that nobody has examined. SUMO's may do so. */
    static Site passedForSoftware(Site site) {
        return site.asReviewed(Stream.concat(site.examined().stream(), SiteCheck.conflictingGreens(site).stream())
                .distinct()
                .toList());
    }

    /** Writes the site file for a unit that the user runs. That one has real ports, so a draft stays a draft. */
    Path writeForUser(BenchWiring wiring) throws IOException {
        return write(wiring.site, SiteFile.toYaml(wiring.site) + wiring.section("/dev/ttyUSB0"));
    }

    private Path write(Site site, String text) throws IOException {
        return Files.writeString(
                folder.resolve(site.id() + ".bench.yaml"),
                text + "mqtt:\n  broker: " + quoted(broker) + "\n" + fileLine("credentialsFile", mqtt.credentialsFile())
                        + fileLine("caFile", broker.tls() ? mqtt.caFile() : null));
    }

    private static String fileLine(String key, @Nullable Path file) {
        return file == null ? "" : "  " + key + ": " + quoted(file.toAbsolutePath()) + "\n";
    }

    private Broker startBroker() throws IOException {
        int port = FreePort.onLoopback();
        Files.writeString(
                folder.resolve("mosquitto.conf"),
                "listener " + port + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\nuser "
                        + System.getProperty("user.name") + "\n");
        processes.start("mosquitto", List.of(ChildProcesses.find("mosquitto"), "-c", "mosquitto.conf"));
        return Broker.parse("tcp://127.0.0.1:" + port);
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
