package cvmp.sim.importer;

import cvmp.rsu.site.StageTimings.Recall;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.NemaTimes;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A NEMA programme as stages. Any two phases from different rings that lie between the same barriers make a stage. The
 * cycle is the one that the rings run with every phase at its maximum green.
 */
final class NemaRings {
    /** The letters of a link, from the least that it allows to the most. */
    private static final String LETTERS = "rsoOgG";

    /** One phase of each ring, or a single phase that both rings share. */
    private record Pair(List<Phase> phases) {
        static Pair of(Phase first, Phase second) {
            return new Pair(Stream.of(first, second).distinct().toList());
        }

        String name() {
            return phases.stream().map(Phase::name).collect(Collectors.joining("+"));
        }

        char letter(int link) {
            return LETTERS.charAt(phases.stream()
                    .mapToInt(phase -> LETTERS.indexOf(phase.state().charAt(link)))
                    .reduce(0, Math::max));
        }

        double longestS(ToDoubleFunction<Phase> time) {
            return phases.stream().mapToDouble(time).max().orElse(0);
        }

        double shortestS(ToDoubleFunction<Phase> time) {
            return phases.stream().mapToDouble(time).min().orElse(0);
        }

        Pair without(Pair other) {
            return new Pair(phases.stream()
                    .filter(phase -> !other.phases.contains(phase))
                    .toList());
        }
    }

    private final Programme programme;
    private final int links;
    private final List<Pair> order = new ArrayList<>();
    private final List<Double> splitsS = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    private NemaRings(Programme programme) {
        this.programme = programme;
        links = programme.phases().get(0).state().length();
    }

    static FixedCycle cycleOf(Programme programme) throws UncontrollableException {
        NemaRings rings = new NemaRings(programme);
        List<List<Phase>> first = rings.sides("ring1");
        List<List<Phase>> second = rings.sides("ring2");
        if (first.isEmpty() || first.size() != second.size()) {
            throw new UncontrollableException("its NEMA rings do not both end at each barrier");
        }
        for (int side = 0; side < first.size(); side++) {
            rings.run(first.get(side), second.get(side));
        }
        return rings.cycle();
    }

    private List<String> numbers(String key, String otherwise) {
        return Arrays.stream(programme.parameters().getOrDefault(key, otherwise).split(",", -1))
                .map(String::strip)
                .toList();
    }

    private List<String> coordinated() {
        return numbers("barrier2Phases", programme.parameters().getOrDefault("coordinatePhases", ""));
    }

    /** A ring's phases, cut after each one that ends at a barrier. The coordinated phases' side comes first. */
    private List<List<Phase>> sides(String ring) throws UncontrollableException {
        List<List<Phase>> sides = new ArrayList<>();
        List<Phase> side = new ArrayList<>();
        for (String number : numbers(ring, "")) {
            if (number.equals("0") || number.isEmpty()) {
                continue;
            }
            side.add(programme.phases().stream()
                    .filter(phase -> phase.name().equals(number))
                    .findFirst()
                    .orElseThrow(() -> new UncontrollableException(
                            "its " + ring + " names phase " + number + ", which it does not have")));
            if (coordinated().contains(number) || numbers("barrierPhases", "").contains(number)) {
                sides.add(side);
                side = new ArrayList<>();
            }
        }
        // The ring is a circle, so what follows its last barrier leads into its first side.
        if (!sides.isEmpty()) {
            sides.get(0).addAll(0, side);
            if (sides.get(0).stream().noneMatch(phase -> coordinated().contains(phase.name()))) {
                sides.add(sides.remove(0));
            }
        }
        return sides;
    }

    /** The ring that would finish first holds its last phase. Ends too close for a stage between them become one. */
    private void run(List<Phase> first, List<Phase> second) {
        first.forEach(one -> second.forEach(other -> pairs.add(Pair.of(one, other))));
        double barrierS = Math.max(endS(first, first.size() - 1), endS(second, second.size() - 1));
        double nowS = 0;
        int a = 0;
        int b = 0;
        while (a < first.size() && b < second.size()) {
            double firstEndS = a + 1 < first.size() ? endS(first, a) : barrierS;
            double secondEndS = b + 1 < second.size() ? endS(second, b) : barrierS;
            Pair pair = Pair.of(first.get(a), second.get(b));
            double leastS = pair.longestS(NemaRings::minGreenS) + pair.longestS(NemaRings::clearanceS);
            boolean firstGoesOn = a + 1 < first.size();
            boolean secondGoesOn = b + 1 < second.size();
            boolean together = firstGoesOn == secondGoesOn && Math.abs(firstEndS - secondEndS) < leastS;
            boolean firstEnds = together || (firstGoesOn && (!secondGoesOn || firstEndS < secondEndS));
            double endS = together ? (firstEndS + secondEndS) / 2 : firstEnds ? firstEndS : secondEndS;
            order.add(pair);
            splitsS.add(Math.max(leastS, Math.ceil(endS - nowS)));
            nowS += splitsS.get(splitsS.size() - 1);
            a += firstEnds ? 1 : 0;
            b += together || !firstEnds ? 1 : 0;
        }
    }

    private static double endS(List<Phase> side, int index) {
        return side.subList(0, index + 1).stream()
                .mapToDouble(phase -> maxGreenS(phase) + clearanceS(phase))
                .sum();
    }

    private FixedCycle cycle() {
        List<Phase> phases = new ArrayList<>();
        Map<String, Recall> recalls = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            Pair pair = order.get(i);
            Pair next = order.get((i + 1) % order.size());
            Pair ending = pair.without(next);
            phases.add(green(pair, splitsS.get(i) - ending.longestS(NemaRings::clearanceS)));
            phases.addAll(change(pair, ending, next));
            recalls.put(pair.name(), recall(pair));
        }
        List<Phase> spare = pairs.stream()
                .filter(pair -> !order.contains(pair))
                .map(pair -> green(pair, pair.shortestS(NemaRings::maxGreenS)))
                .toList();
        return new FixedCycle(
                new Programme(programme.signal(), programme.id(), "static", offsetS(), phases), spare, recalls, false);
    }

    private Phase green(Pair pair, double durationS) {
        StringBuilder state = new StringBuilder();
        for (int link = 0; link < links; link++) {
            state.append(pair.letter(link));
        }
        // The stage lasts until the first of its phases ends.
        double maxGreenS = recall(pair) == Recall.MAXIMUM ? durationS : pair.shortestS(NemaRings::maxGreenS);
        return new Phase(
                state.toString(),
                durationS,
                maxGreenS,
                pair.longestS(NemaRings::minGreenS),
                pair.name(),
                List.of(),
                new NemaTimes(0, 0, pair.longestS(phase -> times(phase).passageS())));
    }

    /** Each link that ends shows the yellow of its own phase, and all wait for the longest red clearance. */
    private List<Phase> change(Pair pair, Pair ending, Pair next) {
        TreeSet<Double> endsS = new TreeSet<>(List.of(ending.longestS(NemaRings::clearanceS)));
        ending.phases().forEach(phase -> endsS.add(times(phase).yellowS()));
        List<Phase> phases = new ArrayList<>();
        double fromS = 0;
        for (double toS : endsS.tailSet(0.0, false)) {
            Pair yellow = new Pair(ending.phases().stream()
                    .filter(phase -> times(phase).yellowS() >= toS)
                    .toList());
            StringBuilder state = new StringBuilder();
            for (int link = 0; link < links; link++) {
                boolean ends = Programme.isGreen(pair.letter(link)) && !Programme.isGreen(next.letter(link));
                char closed = next.letter(link) == 's' ? 's' : 'r';
                state.append(!ends ? pair.letter(link) : Programme.isGreen(yellow.letter(link)) ? 'y' : closed);
            }
            phases.add(new Phase(state.toString(), toS - fromS, Double.NaN));
            fromS = toS;
        }
        return phases;
    }

    /** SUMO recalls every phase unless told otherwise. */
    private Recall recall(Pair pair) {
        List<String> names = pair.phases().stream().map(Phase::name).toList();
        List<String> maximum = numbers("maxRecall", "");
        if (maximum.containsAll(names)) {
            return Recall.MAXIMUM;
        }
        List<String> minimum = numbers("minRecall", "1,2,3,4,5,6,7,8");
        return names.stream().allMatch(name -> minimum.contains(name) || maximum.contains(name))
                ? Recall.MINIMUM
                : Recall.NONE;
    }

    /** A TS2 controller counts to the first coordinated green, and a Type 170 to the end of that green. */
    private double offsetS() {
        if (!isCoordinated(programme)) {
            return 0;
        }
        boolean toYellow =
                programme.parameters().getOrDefault("controllerType", "").contains("170");
        double startS = 0;
        for (int i = 0; i < order.size(); i++) {
            List<String> names = order.get(i).phases().stream().map(Phase::name).toList();
            if (toYellow ? coordinated().containsAll(names) : names.stream().anyMatch(coordinated()::contains)) {
                double greenS = splitsS.get(i) - order.get(i).longestS(NemaRings::clearanceS);
                return programme.offsetS() - startS - (toYellow ? greenS : 0);
            }
            startS += splitsS.get(i);
        }
        return programme.offsetS();
    }

    static boolean isCoordinated(Programme programme) {
        return programme.parameters().getOrDefault("coordinate-mode", "").matches("(?i)true|1|yes|on|x");
    }

    static NemaTimes times(Phase phase) {
        return Objects.requireNonNull(phase.nema());
    }

    static double clearanceS(Phase phase) {
        return times(phase).yellowS() + times(phase).redS();
    }

    static double minGreenS(Phase phase) {
        return phase.minDurationS() >= 0 ? phase.minDurationS() : Defaults.MIN_GREEN_S;
    }

    static double maxGreenS(Phase phase) {
        return phase.maxDurationS() >= 0 ? phase.maxDurationS() : phase.durationS();
    }
}
