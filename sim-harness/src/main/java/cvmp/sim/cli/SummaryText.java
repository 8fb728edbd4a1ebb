package cvmp.sim.cli;

import cvmp.sim.measure.Measurements;
import cvmp.sim.run.DistrustRecord;
import cvmp.sim.run.Summary;
import cvmp.sim.world.Blindness;
import cvmp.sim.world.RoadUser;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The results that {@code run} and {@code bench} end with. */
final class SummaryText {
    private static final int MOST_NAMES = 10;

    private SummaryText() {}

    static void print(Summary summary, Path folder, PrintWriter text) throws IOException {
        text.printf(
                Locale.ROOT,
                "%s under %s, seed %d: %d vehicles, %d connected%n",
                summary.scenario(),
                summary.policy(),
                summary.seed(),
                summary.vehicles(),
                summary.connectedVehicles());
        text.printf(
                "  mean delay      %s (connected %s, others %s)%n",
                seconds(summary.meanDelayS()), seconds(summary.cvDelayS()), seconds(summary.nvDelayS()));
        Map<String, Summary.Users> users = Objects.requireNonNullElse(summary.roadUsers(), Map.of());
        users.forEach((name, own) -> text.printf(
                Locale.ROOT,
                "  %-15s %d, mean delay %s, longest %s, %d unfinished%n",
                name.equals(RoadUser.EMERGENCY.word())
                        ? name
                        : RoadUser.named(name).plural(),
                own.count(),
                seconds(own.meanDelayS()),
                seconds(own.maxDelayS()),
                own.unfinished()));
        if (summary.hasPriorityClasses()) {
            text.println("  other traffic   mean delay " + seconds(summary.otherTrafficDelayS()));
        }
        text.println("  persons         " + summary.persons() + ", mean delay " + seconds(summary.personDelayS()));
        if (Boolean.TRUE.equals(summary.priority())) {
            text.println("  priority        " + summary.priorityRequests() + " requests made");
        }
        text.println("  peak vehicles   " + summary.maxVehicles());
        text.println("  peak queued     " + summary.maxQueued());
        text.println("  peak spillover  " + summary.maxSpillover());
        text.println("  guard faults    " + summary.guardFaults());
        text.println("  timings         " + summary.timings());
        if (Objects.requireNonNullElse(summary.warmUpDays(), 0) > 0) {
            text.println("  warm-up days    " + summary.warmUpDays());
        }
        Objects.requireNonNullElse(summary.faults(), List.<String>of())
                .forEach(fault -> text.println("  fault           " + fault));
        printDistrusted(Objects.requireNonNullElse(summary.distrusted(), List.of()), text);
        if (summary.priorityNote() != null) {
            text.println("Warning: " + summary.priorityNote());
        }
        if (summary.baseline() != null) {
            text.println(summary.baseline());
        }
        List<String> off = Objects.requireNonNullElse(summary.signalsOff(), List.of());
        if (!off.isEmpty()) {
            text.println("Signals that were off: " + some(off) + ".");
        }
        String incidents = Summary.incidents(
                Objects.requireNonNullElse(summary.collisions(), 0L),
                Objects.requireNonNullElse(summary.teleports(), 0L));
        if (!incidents.isEmpty()) {
            text.println("Warning: " + incidents);
        }
        for (Blindness.Spell spell : summary.blindStages()) {
            text.printf(
                    Locale.ROOT,
                    "The necessary condition failed at %s, %s: its lanes were full with no CV for %.0f s, first at %.0f s.%n",
                    spell.site(),
                    spell.stage(),
                    spell.totalS(),
                    spell.firstS());
        }
        String gap = Measurements.read(folder).gap();
        text.println(gap == null ? "Movements: " + folder.resolve(Measurements.MOVEMENTS) : "Warning: " + gap);
        text.println("Results: " + folder.resolve(Summary.FILE));
    }

    /** The longest first. */
    private static void printDistrusted(List<DistrustRecord> all, PrintWriter text) {
        all.stream()
                .sorted(Comparator.comparingDouble(DistrustRecord::totalS).reversed())
                .limit(MOST_NAMES)
                .forEach(each -> text.printf(
                        Locale.ROOT, "Distrusted for %.0f s at %s: %s%n", each.totalS(), each.site(), each.text()));
        if (all.size() > MOST_NAMES) {
            text.println(Summary.FILE + " lists " + (all.size() - MOST_NAMES) + " more that were distrusted.");
        }
    }

    /** The first few names, and how many more there are. */
    static String some(List<String> names) {
        int shown = Math.min(names.size(), MOST_NAMES);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }

    private static String seconds(@Nullable Double timeS) {
        return timeS == null ? "-" : String.format(Locale.ROOT, "%.1f s", timeS);
    }
}
