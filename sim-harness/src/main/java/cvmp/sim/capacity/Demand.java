package cvmp.sim.capacity;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Lane.Use;
import cvmp.sim.net.LaneUses;
import cvmp.sim.net.Network;
import cvmp.sim.net.Scenario;
import cvmp.sim.net.XmlFile;
import cvmp.sim.sumo.Sumo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** When each vehicle that wants a signalled movement sets off. Routes are counted whether or not they would fit. */
public final class Demand {
    private static final String ROUTES = "routes.xml";

    /** From one edge to the next, on whichever lanes are kept for the same users. */
    record EdgeMovement(String from, String to, Use use) {}

    private final Map<EdgeMovement, List<Double>> departuresS = new HashMap<>();
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final Map<String, Use> useByType =
            new HashMap<>(Map.of("DEFAULT_BIKETYPE", Use.CYCLE, "DEFAULT_TAXITYPE", Use.BUS));
    private final Scenario scenario;
    private Use use = Use.GENERAL;
    private double departS = Double.NaN;

    private Demand(Scenario scenario) {
        this.scenario = scenario;
        scenario.network().programmes().forEach(programme -> {
            for (Network.Connection connection : scenario.network().controlledBy(programme.signal())) {
                if (connection.carriesVehicles()) {
                    departuresS.put(way(connection), new ArrayList<>());
                }
            }
        });
    }

    static EdgeMovement way(Network.Connection connection) {
        Use kept = connection.from().use() == Use.GENERAL
                ? connection.to().use()
                : connection.from().use();
        return new EdgeMovement(
                connection.from().edge().id(), connection.to().edge().id(), kept == null ? Use.GENERAL : kept);
    }

    /** SUMO's router turns trips and flows into vehicles with routes. */
    public static Demand of(Scenario scenario, int seed) throws IOException {
        if (scenario.routeFiles().isEmpty()) {
            throw new BadInputException(scenario.config() + ": names no demand. Add <route-files value=\"...\"/>.");
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--net-file=" + scenario.netFile().toAbsolutePath(),
                "--route-files=" + joined(scenario.routeFiles()),
                "--output-file=" + ROUTES,
                "--alternatives-output=NUL",
                "--begin=" + scenario.beginS(),
                "--seed=" + seed,
                "--skip-new-routes",
                "--no-warnings",
                "--no-step-log",
                "--xml-validation=never",
                "--xml-validation.net=never"));
        if (!scenario.additionalFiles().isEmpty()) {
            arguments.add("--additional-files=" + joined(scenario.additionalFiles()));
        }
        if (Double.isFinite(scenario.endS())) {
            arguments.add("--end=" + scenario.endS());
        }
        Path folder = Files.createTempDirectory("cvmp-capacity");
        try {
            Sumo.runAlone("duarouter", arguments, folder);
            Demand demand = new Demand(scenario);
            scenario.additionalFiles().forEach(file -> XmlFile.read(file, demand::noteType));
            XmlFile.read(folder.resolve(ROUTES), demand::take);
            return demand;
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static String joined(List<Path> files) {
        return files.stream().map(file -> file.toAbsolutePath().toString()).collect(Collectors.joining(","));
    }

    private void noteType(XmlFile.Element element) {
        if (element.name().equals("vType")) {
            useByType.put(element.text("id"), LaneUses.keptFor(element.text("vClass", "passenger")));
        }
    }

    /** A vehicle takes the lanes kept for its kind where there are any, else the general ones, else any. */
    private @Nullable List<Double> departuresS(String from, String to) {
        return Stream.concat(Stream.of(use), Stream.of(Use.values()))
                .map(kept -> departuresS.get(new EdgeMovement(from, to, kept)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void take(XmlFile.Element element) {
        noteType(element);
        if (element.name().equals("vehicle")) {
            // A vehicle that waits for a passenger has a word in place of a time.
            boolean timed = element.text("depart").matches("[\\d.:]+");
            use = useByType.getOrDefault(element.text("type", ""), Use.GENERAL);
            departS = timed ? element.seconds("depart") : scenario.beginS();
        } else if (element.name().equals("route") && departS >= scenario.beginS()) {
            List<String> edges = element.words("edges");
            for (int i = 1; i < edges.size(); i++) {
                List<Double> times = departuresS(edges.get(i - 1), edges.get(i));
                if (times != null) {
                    times.add(departS);
                }
            }
            all.accept(departS);
            departS = Double.NaN;
        }
    }

    public long vehicles() {
        return all.getCount();
    }

    /** How many want any of these movements. */
    @API(status = INTERNAL)
    public long vehiclesOn(List<Network.Connection> connections) {
        return connections.stream()
                .map(Demand::way)
                .distinct()
                .mapToLong(way -> departuresS.getOrDefault(way, List.of()).size())
                .sum();
    }

    double beginS() {
        return scenario.beginS();
    }

    double endS() {
        return Double.isFinite(scenario.endS()) ? scenario.endS() : Math.max(beginS(), lastDepartureS()) + 1;
    }

    /** A scenario may go on for years after it. */
    double lastDepartureS() {
        return all.getMax();
    }

    double flowVph(EdgeMovement way, double fromS, double toS) {
        long count = departuresS.getOrDefault(way, List.of()).stream()
                .filter(timeS -> timeS >= fromS && timeS < toS)
                .count();
        return count * 3600 / (toS - fromS);
    }
}
