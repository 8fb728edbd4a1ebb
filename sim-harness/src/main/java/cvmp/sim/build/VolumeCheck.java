package cvmp.sim.build;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.XmlFile;
import cvmp.sim.streets.SignalCapacity;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.sumo.Sumo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The volume that SUMO carries on each movement under the scenario's own programme, beside the one that was asked for.
 *
 * @param removed vehicles that SUMO moved on because they were stuck
 */
@API(status = INTERNAL)
public record VolumeCheck(List<CheckedTurn> turns, long removed) {
    private static final double GOOD_GEH = 5;
    private static final double GOOD_SHARE = 0.95;

    /** {@code saturation} is the estimated volume over capacity, and NaN where there is no signal. */
    public record CheckedTurn(String name, double wantedVph, double simulatedVph, double saturation) {
        public double geh() {
            return Math.sqrt(2 * Math.pow(simulatedVph - wantedVph, 2) / (simulatedVph + wantedVph));
        }

        public boolean isOverCapacity() {
            return saturation > 1;
        }

        public boolean matches() {
            return geh() < GOOD_GEH;
        }
    }

    /** Runs the scenario once, with its output in {@code scratch}. */
    static VolumeCheck run(
            Path config, Path scratch, StreetModel streets, RoadSections sections, List<SignalDesign> signals)
            throws IOException {
        Sumo.runAlone(
                "sumo",
                List.of(
                        "--configuration-file=" + config.toAbsolutePath(),
                        "--seed=1",
                        "--vehroute-output=driven.xml",
                        "--vehroute-output.exit-times",
                        "--vehroute-output.write-unfinished",
                        "--statistic-output=statistics.xml",
                        "--no-step-log",
                        "--xml-validation=never",
                        "--xml-validation.net=never",
                        "--xml-validation.routes=never"),
                scratch);
        Map<List<String>, Integer> passed = new HashMap<>();
        XmlFile.read(scratch.resolve("driven.xml"), element -> {
            List<String> edges = element.words("edges");
            List<String> exitTimes = element.words("exitTimes");
            for (int i = 0;
                    i < Math.min(exitTimes.size(), edges.size() - 1)
                            && !exitTimes.get(i).startsWith("-");
                    i++) {
                passed.merge(List.of(edges.get(i), edges.get(i + 1)), 1, Integer::sum);
            }
        });
        long[] removed = {0};
        XmlFile.read(
                scratch.resolve("statistics.xml"),
                element -> removed[0] += element.name().equals("teleports") ? (long) element.number("total") : 0);
        List<CheckedTurn> turns = new ArrayList<>();
        for (Turning turning : streets.turnings().stream()
                .filter(turning -> turning.perHour() > 0)
                .toList()) {
            // Two movements of a count, such as a hard left and a left, can lead into one road.
            double share = turning.perHour()
                    / streets.turningsFrom(turning.from()).stream()
                            .filter(other -> other.to().id().equals(turning.to().id()))
                            .mapToDouble(Turning::perHour)
                            .sum();
            int count = passed.getOrDefault(
                    List.of(
                            sections.last(turning.from()).id(),
                            sections.first(turning.to()).id()),
                    0);
            double saturation = signals.stream()
                    .filter(signal -> signal.id().equals(turning.node().signal()))
                    .mapToDouble(signal -> SignalCapacity.saturation(streets, signal, turning))
                    .findFirst()
                    .orElse(Double.NaN);
            turns.add(new CheckedTurn(
                    turning.name(), turning.perHour(), share * count * 3600 / streets.periodS(), saturation));
        }
        return new VolumeCheck(turns, removed[0]);
    }

    public List<CheckedTurn> belowCapacity() {
        return turns.stream().filter(turn -> !turn.isOverCapacity()).toList();
    }

    public boolean passes() {
        return belowCapacity().stream().filter(CheckedTurn::matches).count()
                >= GOOD_SHARE * belowCapacity().size();
    }

    /** The verdict, in a sentence or two. */
    public String summary() {
        long good = belowCapacity().stream().filter(CheckedTurn::matches).count();
        int over = turns.size() - belowCapacity().size();
        return "GEH is under 5 on " + good + " of the " + belowCapacity().size() + " movements that are below capacity."
                + (over == 0
                        ? ""
                        : " It is on "
                                + (turns.stream().filter(CheckedTurn::matches).count() - good) + " of the " + over
                                + " for which the plan's splits seem too short.")
                + (passes()
                        ? ""
                        : " That is less than 95 %, so do not rely on a study yet. A full bay, a short link or an overloaded"
                                + " movement upstream can hold traffic back: check the lanes in the drawing.")
                + (removed == 0 ? "" : " SUMO moved " + removed + " stuck vehicles on, and they are counted.");
    }

    /** As aligned text. */
    public static List<String> table(List<CheckedTurn> turns) {
        List<String> lines = new ArrayList<>(List.of(
                String.format(Locale.ROOT, "%-12s %8s %10s %6s %6s", "Movement", "Wanted", "Simulated", "GEH", "v/c")));
        turns.forEach(turn -> lines.add(String.format(
                Locale.ROOT,
                "%-12s %8.0f %10.0f %6.1f %6s%s",
                turn.name(),
                turn.wantedVph(),
                turn.simulatedVph(),
                turn.geh(),
                Double.isNaN(turn.saturation()) ? "-" : String.format(Locale.ROOT, "%.2f", turn.saturation()),
                turn.isOverCapacity() ? "  split too short" : turn.matches() ? "" : "  does not match")));
        return lines;
    }
}
