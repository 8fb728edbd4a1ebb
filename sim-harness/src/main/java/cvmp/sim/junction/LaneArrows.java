package cvmp.sim.junction;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lanes of one approach from the kerb outwards, and the lanes that each of its movements may use. */
record LaneArrows(List<ApproachLane> lanes, Map<Manoeuvre, List<Integer>> uses) {
    private static final int MAX_LANES = 8;
    private static final double THROUGH_LANE_VPH = 650;
    private static final double TURN_LANE_VPH = 300;
    private static final double OWN_LANE_ACROSS_VPH = 60;
    private static final double OWN_LANE_TO_KERB_VPH = 200;
    private static final double SHORTEST_BAY_M = 50;
    private static final double LONGEST_BAY_M = 150;
    /** A bay holds three minutes of arrivals, at 7.5 m each. */
    private static final double BAY_M_PER_VPH = 7.5 * 3 / 60;

    private static final Pattern OPTION = Pattern.compile("(?:([a-z]+)[=:])?([1-8]|[ultr]+(?:[+|/][ultr]+)*)");

    /** The text of {@code --lanes} for each approach that it covers. */
    static Map<TravelDirection, String> parse(List<String> options, Set<TravelDirection> approaches) {
        Map<TravelDirection, String> lanes = new EnumMap<>(TravelDirection.class);
        for (String option : options) {
            Matcher parts = OPTION.matcher(option.toLowerCase(Locale.ROOT).replace(" ", ""));
            if (!parts.matches() || parts.group(2).split("[+|/]", -1).length > MAX_LANES) {
                throw new BadInputException("--lanes " + option + " cannot be read. Write up to " + MAX_LANES
                        + " lanes from the driver's left, as NB=L+T+TR, or their number, as NB=3.");
            }
            if (parts.group(1) == null) {
                approaches.forEach(bound -> lanes.putIfAbsent(bound, parts.group(2)));
                continue;
            }
            TravelDirection bound = parts.group(1).matches("[nsew]|north|south|east|west")
                    ? null
                    : TravelDirection.towards(parts.group(1));
            if (bound == null || !approaches.contains(bound)) {
                throw new BadInputException("--lanes " + option
                        + " names no approach with counted traffic. Choose from " + approaches + ".");
            }
            lanes.put(bound, parts.group(2));
        }
        return lanes;
    }

    /** The through lanes that a volume needs. */
    static int throughLanes(Map<Manoeuvre, Double> perHour) {
        return (int) Math.min(4, Math.ceil(perHour.getOrDefault(Manoeuvre.THROUGH, 0.0) / THROUGH_LANE_VPH));
    }

    static LaneArrows forVolumes(Map<Manoeuvre, Double> perHour, int throughLanes, DrivingSide side) {
        double acrossVph = sum(perHour, turn -> turn.crossesTraffic(side));
        double kerbVph = sum(perHour, turn -> turn.turnsToKerb(side));
        int through = perHour.containsKey(Manoeuvre.THROUGH) ? throughLanes : 0;
        boolean ownAcross = acrossVph >= OWN_LANE_ACROSS_VPH || (acrossVph > 0 && through > 1);
        return of(
                turnLanes(kerbVph >= OWN_LANE_TO_KERB_VPH ? kerbVph / 2 : 0),
                through,
                turnLanes(ownAcross ? acrossVph : 0),
                perHour,
                side);
    }

    private static int turnLanes(double perHour) {
        return (int) Math.min(2, Math.ceil(perHour / TURN_LANE_VPH));
    }

    private static double sum(Map<Manoeuvre, Double> perHour, Predicate<Manoeuvre> which) {
        return perHour.entrySet().stream()
                .filter(turn -> which.test(turn.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** A turn with no lanes of its own shares the outermost lane on its side. */
    private static LaneArrows of(
            int toKerb, int through, int across, Map<Manoeuvre, Double> perHour, DrivingSide side) {
        boolean bothWays = perHour.keySet().stream().anyMatch(turn -> turn.turnsToKerb(side))
                && perHour.keySet().stream().anyMatch(turn -> turn.crossesTraffic(side));
        int shared = through == 0 && (toKerb + across == 0 || (bothWays && toKerb * across == 0)) ? 1 : through;
        int count = toKerb + shared + across;
        Map<Manoeuvre, List<Integer>> uses = new EnumMap<>(Manoeuvre.class);
        for (Manoeuvre turn : perHour.keySet()) {
            IntStream lanes = turn == Manoeuvre.THROUGH
                    ? IntStream.range(toKerb, toKerb + shared)
                    : turn.turnsToKerb(side)
                            ? IntStream.range(0, Math.max(1, toKerb))
                            : IntStream.range(count - (turn == Manoeuvre.U_TURN ? 1 : Math.max(1, across)), count);
            uses.put(turn, lanes.boxed().toList());
        }
        return withBays(count, uses, perHour);
    }

    /** From {@code --lanes}. */
    static LaneArrows given(TravelDirection bound, String text, Map<Manoeuvre, Double> perHour, DrivingSide side) {
        if (text.matches("\\d")) {
            int count = Integer.parseInt(text);
            boolean ahead = perHour.containsKey(Manoeuvre.THROUGH);
            double acrossVph = sum(perHour, turn -> turn.crossesTraffic(side));
            boolean toKerb = sum(perHour, turn -> turn.turnsToKerb(side)) > 0;
            int across = acrossVph == 0
                    ? 0
                    : !ahead
                            ? (toKerb ? count / 2 : count)
                            : count > 2 || (count == 2 && acrossVph >= OWN_LANE_ACROSS_VPH) ? 1 : 0;
            return ahead
                    ? of(0, count - across, across, perHour, side)
                    : of(across == 0 && acrossVph > 0 ? 0 : count - across, 0, across, perHour, side);
        }
        List<String> arrows = new ArrayList<>(List.of(text.split("[+|/]", -1)));
        if (side != DrivingSide.LEFT) {
            Collections.reverse(arrows);
        }
        Map<Manoeuvre, List<Integer>> uses = new EnumMap<>(Manoeuvre.class);
        perHour.forEach((turn, volume) -> {
            String letter =
                    turn == Manoeuvre.U_TURN ? "u" : turn.angleDeg() < 0 ? "l" : turn.angleDeg() > 0 ? "r" : "t";
            List<Integer> lanes = IntStream.range(0, arrows.size())
                    .filter(lane -> arrows.get(lane).contains(letter))
                    .boxed()
                    .toList();
            if (lanes.isEmpty() && turn != Manoeuvre.U_TURN) {
                throw new BadInputException("--lanes gives " + new TurnName(bound, turn) + " no lane, but it has "
                        + Math.round(volume) + " vehicles an hour. Add " + letter.toUpperCase(Locale.ROOT)
                        + " to a lane of " + bound + ".");
            }
            uses.put(turn, lanes.isEmpty() ? List.of(arrows.size() - 1) : lanes);
        });
        List<Integer> used =
                uses.values().stream().flatMap(List::stream).distinct().sorted().toList();
        uses.replaceAll((turn, lanes) -> lanes.stream().map(used::indexOf).toList());
        return withBays(used.size(), uses, perHour);
    }

    /** Beside through lanes, a lane that only turns is a bay. */
    private static LaneArrows withBays(int count, Map<Manoeuvre, List<Integer>> uses, Map<Manoeuvre, Double> perHour) {
        List<Integer> through = uses.getOrDefault(Manoeuvre.THROUGH, List.of());
        List<ApproachLane> lanes = new ArrayList<>();
        for (int lane = 0; lane < count; lane++) {
            double laneVph = 0;
            for (Map.Entry<Manoeuvre, List<Integer>> use : uses.entrySet()) {
                laneVph += use.getValue().contains(lane)
                        ? perHour.getOrDefault(use.getKey(), 0.0)
                                / use.getValue().size()
                        : 0;
            }
            double bayM = Math.min(LONGEST_BAY_M, Math.max(SHORTEST_BAY_M, Math.rint(laneVph * BAY_M_PER_VPH)));
            lanes.add(through.isEmpty() || through.contains(lane) ? ApproachLane.FULL : new ApproachLane(bayM));
        }
        return new LaneArrows(lanes, uses);
    }

    /** As {@code --lanes} takes them. */
    String text(DrivingSide side) {
        return IntStream.range(0, lanes.size())
                .map(i -> side == DrivingSide.LEFT ? i : lanes.size() - 1 - i)
                .mapToObj(lane -> uses.entrySet().stream()
                        .filter(use -> use.getValue().contains(lane))
                        .map(use -> use.getKey().suffix().replaceAll("[B2]", ""))
                        .distinct()
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("+"));
    }
}
