package cvmp.sim.build;

import static cvmp.sim.net.RingPlan.tenths;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountFile;
import cvmp.sim.counts.CountOptions;
import cvmp.sim.junction.CountedJunction;
import cvmp.sim.junction.JunctionOptions;
import cvmp.sim.net.Programme;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.XmlFile;
import cvmp.sim.osm.OsmExtract;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource;
import cvmp.sim.utdf.UtdfModel;
import cvmp.sim.utdf.UtdfOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fuzz targets for the files that {@code build} reads. Each input must be refused by name, or give a model that the
 * rest of the build can take, as far as that goes without SUMO. Jazzer calls the one that {@code cvmp.target} names.
 */
public final class InputFuzz {
    static final List<String> TARGETS = List.of("utdf", "counts", "osm");

    private static final StreetSource.Dimensions PLAIN = new StreetSource.Dimensions() {
        @Override
        public double pathM(Turning turning) {
            return 25;
        }

        @Override
        public double crossingM(Crosswalk walk) {
            return 14;
        }
    };

    private InputFuzz() {}

    /** Writes each target's seeds into a folder of its name, under the folder given. */
    public static void main(String[] args) throws IOException {
        for (String target : TARGETS) {
            Path folder = Files.createDirectories(Path.of(args[0], target));
            List<byte[]> seeds = seeds(target);
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(folder.resolve("seed-" + i), seeds.get(i));
            }
            System.out.println(target);
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        isRead(System.getProperty("cvmp.target"), data);
    }

    static List<byte[]> seeds(String target) throws IOException {
        List<String> texts = switch (target) {
            case "utdf" ->
                List.of(
                        MadeUtdf.cross().everyMovement("Volume=0").text(),
                        MadeUtdf.corridor()
                                .lanes(1, "EBR", "Peds=9")
                                .phase(1, 2, "Start=20,End=52")
                                .text());
            case "counts" ->
                List.of(MadeCounts.columns(), MadeCounts.report(), MadeCounts.rows(), MadeCounts.toronto(false));
            default -> List.of(MadeCounts.map(new GeoPoint(45, -93), 0, 12));
        };
        List<byte[]> seeds =
                new ArrayList<>(texts.stream().map(text -> text.getBytes(UTF_8)).toList());
        if (target.equals("counts")) {
            seeds.addAll(List.of(MadeCounts.workbook(false), MadeCounts.workbook(true)));
        }
        return seeds;
    }

    /** False if the input is refused. */
    static boolean isRead(String target, byte[] data) throws IOException {
        Path file = Files.write(Files.createTempFile("cvmp-fuzz", ""), data);
        Assumptions notes = new Assumptions();
        try {
            switch (target) {
                case "utdf" ->
                    check(new UtdfModel(file, new UtdfOptions(List.of(), null, DrivingSide.RIGHT, null, null), notes));
                case "counts" ->
                    check(new CountedJunction(
                            new CountFile(file, CountOptions.NONE, notes).one(),
                            List.of(),
                            null,
                            new JunctionOptions(List.of(), Double.NaN, DrivingSide.LEFT, Double.NaN),
                            notes));
                default -> requireSoundXml(new OsmExtract(file, null).xml());
            }
            return true;
        } catch (BadInputException e) {
            assertThat(e.getMessage()).containsAnyOf(file.toString(), "the counts of");
            return false;
        } finally {
            Files.delete(file);
        }
    }

    private static void requireSoundXml(String xml) {
        XmlFile.read(
                Path.of("what netconvert gets"), () -> new ByteArrayInputStream(xml.getBytes(UTF_8)), element -> {});
    }

    private static void check(StreetSource source) {
        StreetModel streets = source.streets();
        RoadSections sections = new RoadSections(streets);
        for (Turning turning : streets.turnings()) {
            assertThat(turning.lanes())
                    .isNotEmpty()
                    .allMatch(sections.last(turning.from()).lanes()::contains);
            assertThat(sections.first(turning.to()).lanes()).isNotEmpty();
            assertThat(turning.perHour()).isFinite().isNotNegative();
        }
        for (SignalDesign signal : source.signals(PLAIN)) {
            RingPlan plan = signal.plan();
            assertThat(plan.fixedCycle().stream()
                            .mapToDouble(Programme.Phase::durationS)
                            .sum())
                    .isCloseTo(plan.cycleS(), within(0.01));
            assertThat(plan.phases())
                    .hasSizeGreaterThan(1)
                    .allMatch(phase -> phase.yellowS() >= 3 && tenths(phase.greenS()) >= tenths(phase.minGreenS()));
            assertThat(signal.turnings().values())
                    .allMatch(link -> plan.phases().stream().anyMatch(link::opensIn));
        }
        Map<String, Long> routed = new HashMap<>();
        new RouteSplit(streets, new Assumptions())
                .routes()
                .forEach(route -> route.getKey()
                        .turnings()
                        .forEach(turning -> routed.merge(turning.name(), route.getValue(), Long::sum)));
        streets.turnings().stream()
                .filter(turning -> turning.volumes() != null)
                .forEach(turning -> assertThat(routed.getOrDefault(turning.name(), 0L))
                        .isEqualTo(Math.round(turning.volumes().total())));
    }
}
