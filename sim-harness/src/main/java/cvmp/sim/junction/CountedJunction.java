package cvmp.sim.junction;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetArm;
import cvmp.sim.streets.StreetArm.Carriageway;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Node;
import cvmp.sim.streets.StreetModel.RightOfWayRule;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.streets.Volumes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One signal with the traffic of a count, on the arms of a map or on plain ones. */
public final class CountedJunction implements StreetSource {
    private static final String SIGNAL = "junction";
    private static final double USUAL_SPEED_MPS = 50 / 3.6;

    private final CountedPeriod counts;
    private final JunctionOptions options;
    private final Assumptions notes;
    private final boolean mapped;
    private final CountedArms arms;
    private final Node centre = new Node(SIGNAL, new Point(0, 0), RightOfWayRule.GIVE_WAY, SIGNAL);
    private final Map<TurnName, StreetArm> exitOf = new TreeMap<>();
    private final Map<TravelDirection, LaneArrows> arrows = new EnumMap<>(TravelDirection.class);
    private final Map<StreetArm, Road> entries = new LinkedHashMap<>();
    private final Map<StreetArm, Road> exits = new LinkedHashMap<>();
    private final StreetModel streets;

    /** {@code mapArms} is empty for a plain junction. */
    public CountedJunction(
            CountedPeriod counts,
            List<StreetArm> mapArms,
            @Nullable GeoPoint place,
            JunctionOptions options,
            Assumptions notes) {
        this.counts = counts;
        this.options = options;
        this.notes = notes;
        mapped = !mapArms.isEmpty();
        Set<TurnName> turns = new TreeSet<>(counts.vehicles().keySet());
        turns.removeIf(turn -> volumes(turn).total() == 0);
        Set<TravelDirection> approaches =
                turns.stream().map(TurnName::bound).collect(Collectors.toCollection(TreeSet::new));
        arms = mapped
                ? CountedArms.onMap(mapArms, approaches, options.northDeg())
                : CountedArms.plain(counts, turns, USUAL_SPEED_MPS);
        for (TurnName turn : turns) {
            arms.exit(turn)
                    .ifPresentOrElse(
                            arm -> exitOf.put(turn, arm),
                            () -> notes.doubt(
                                    "A counted turn has no road to go to on the map, and is left out.",
                                    turn + " (" + Math.round(volumes(turn).perHour()) + ")"));
        }
        approaches.removeIf(bound -> perHour(bound).isEmpty());
        if (approaches.size() < 2) {
            throw new BadInputException(
                    "the counts of " + counts.when() + " have traffic on " + approaches.size()
                            + " of the junction's approaches, so there is nothing for a signal to decide. Give another --period or --junction.");
        }
        Map<TravelDirection, String> given = LaneArrows.parse(options.lanes(), approaches);
        approaches.forEach(bound -> arrows.put(bound, arrowsOf(bound, given.get(bound))));
        arms.all().forEach(this::addRoads);
        List<Road> roads = Stream.concat(entries.values().stream(), exits.values().stream())
                .toList();
        List<Node> nodes = roads.stream()
                .flatMap(road -> Stream.of(road.from(), road.to()))
                .distinct()
                .toList();
        streets = new StreetModel(
                options.side(), place, counts.bins(), counts.intervalS(), nodes, roads, turnings(), crosswalks());
        noteAssumptions(given);
    }

    private void noteAssumptions(Map<TravelDirection, String> given) {
        String guessed = arrows.entrySet().stream()
                .filter(approach -> !given.containsKey(approach.getKey()))
                .map(approach -> approach.getKey() + "=" + approach.getValue().text(options.side()))
                .collect(Collectors.joining(","));
        if (!guessed.isEmpty()) {
            notes.assume((mapped
                            ? "The lanes are the map's, and netconvert's guess where it has no arrows"
                            : "The lanes are guessed from the volumes")
                    + ". Correct them with --lanes " + guessed + ".");
        }
        if (mapped) {
            notes.assume(
                    "Only this junction and its arms are taken from the map. A slip lane becomes a turn at the signal.");
        } else {
            notes.assume(
                    "The arms are straight and 300 m long. A lane that only turns is a bay of 50 to 150 m, by its volume.");
        }
        if (Double.isNaN(options.speedMps())) {
            notes.assume((mapped ? "Speeds are the map's, or usual for the kind of road" : "The speed limit is 50 km/h")
                    + ". --speed sets another.");
        }
        notes.assume(
                "A count shows the traffic that got through. If queues were left standing, the true demand was higher.");
    }

    private Volumes volumes(TurnName turn) {
        return Objects.requireNonNull(counts.vehicles().get(turn));
    }

    private Map<Manoeuvre, Double> perHour(TravelDirection bound) {
        Map<Manoeuvre, Double> perHour = new EnumMap<>(Manoeuvre.class);
        exitOf.keySet().stream()
                .filter(turn -> turn.bound() == bound)
                .forEach(turn -> perHour.put(turn.manoeuvre(), volumes(turn).carUnitsPerHour()));
        return perHour;
    }

    private LaneArrows arrowsOf(TravelDirection bound, @Nullable String given) {
        if (given != null) {
            return LaneArrows.given(bound, given, perHour(bound), options.side());
        }
        if (mapped) {
            return fromMap(
                    bound,
                    Objects.requireNonNull(arms.entry(bound).orElseThrow().entry()));
        }
        // A street has as many lanes each way, since its peak turns round in the course of the day.
        int through =
                Math.max(LaneArrows.throughLanes(perHour(bound)), LaneArrows.throughLanes(perHour(bound.opposite())));
        return LaneArrows.forVolumes(perHour(bound), through, options.side());
    }

    /** A counted turn with no arrow takes the outermost lane on its side, and a lane with no arrow that of the next one out. */
    private LaneArrows fromMap(TravelDirection bound, Carriageway entry) {
        List<Set<Double>> turnsDeg = new ArrayList<>(entry.turnsDeg());
        for (int lane = turnsDeg.size() - 2; lane >= 0; lane--) {
            turnsDeg.set(lane, turnsDeg.get(lane).isEmpty() ? turnsDeg.get(lane + 1) : turnsDeg.get(lane));
        }
        Map<Manoeuvre, List<Integer>> uses = new EnumMap<>(Manoeuvre.class);
        for (Manoeuvre turn : perHour(bound).keySet()) {
            double armDeg = Objects.requireNonNull(exitOf.get(new TurnName(bound, turn)))
                    .bearingDeg();
            List<Integer> lanes = IntStream.range(0, turnsDeg.size())
                    .filter(lane -> turnsDeg.get(lane).contains(armDeg))
                    .boxed()
                    .toList();
            if (lanes.isEmpty() && turn != Manoeuvre.U_TURN) {
                notes.assume(
                        "A counted movement has no lane on the map, so it shares the outermost on its side.",
                        new TurnName(bound, turn).toString());
            }
            boolean outermost = lanes.isEmpty() || turn == Manoeuvre.U_TURN;
            uses.put(turn, !outermost ? lanes : List.of(turn.crossesTraffic(options.side()) ? turnsDeg.size() - 1 : 0));
        }
        List<Integer> used =
                uses.values().stream().flatMap(List::stream).distinct().sorted().toList();
        uses.replaceAll((turn, lanes) -> lanes.stream().map(used::indexOf).toList());
        return new LaneArrows(used.stream().map(entry.lanes()::get).toList(), uses);
    }

    private void addRoads(StreetArm arm) {
        TravelDirection bound = arms.boundOf(arm);
        Carriageway in = arm.entry();
        Carriageway out = arm.exit();
        LaneArrows own = arms.entry(bound)
                .filter(arm::equals)
                .map(unused -> arrows.get(bound))
                .orElse(null);
        int feeding = exitOf.entrySet().stream()
                .filter(turn -> turn.getValue().equals(arm))
                .mapToInt(turn -> lanesOf(turn.getKey()).size())
                .max()
                .orElse(0);
        if (own == null && feeding == 0) {
            if (mapped) {
                notes.assume(
                        "An arm of the map with no counted traffic is left out.",
                        (bound.arm() + " " + arm.name()).strip());
            }
            return;
        }
        String id = bound.arm();
        while (isTaken(id)) {
            id += "2";
        }
        Point farIn = in == null ? null : in.course().first();
        Point farOut = out == null ? null : out.course().last();
        Point far =
                farIn == null ? Objects.requireNonNull(farOut) : farOut == null ? farIn : farIn.towards(farOut, 0.5);
        Node end = new Node(id, far, RightOfWayRule.GIVE_WAY, null);
        if (in != null && own != null) {
            entries.put(
                    arm,
                    new Road(
                            bound.name(),
                            arm.name(),
                            end,
                            centre,
                            in.course(),
                            mapped,
                            speedMps(in),
                            own.lanes(),
                            false));
        }
        if (out != null && feeding > 0) {
            List<ApproachLane> lanes =
                    Collections.nCopies(Math.max(feeding, out.lanes().size()), ApproachLane.FULL);
            exits.put(
                    arm,
                    new Road("to-" + id, arm.name(), centre, end, out.course(), mapped, speedMps(out), lanes, false));
        }
    }

    private boolean isTaken(String id) {
        return entries.values().stream().anyMatch(road -> road.from().id().equals(id))
                || exits.values().stream().anyMatch(road -> road.to().id().equals(id));
    }

    private double speedMps(Carriageway way) {
        return Double.isNaN(options.speedMps()) ? way.speedMps() : options.speedMps();
    }

    private List<Integer> lanesOf(TurnName turn) {
        return Objects.requireNonNull(
                Objects.requireNonNull(arrows.get(turn.bound())).uses().get(turn.manoeuvre()));
    }

    private List<Turning> turnings() {
        List<Turning> turnings = new ArrayList<>();
        exitOf.forEach((turn, arm) -> turnings.add(new Turning(
                turn.toString(),
                turn.manoeuvre(),
                Objects.requireNonNull(entries.get(arms.entry(turn.bound()).orElseThrow())),
                Objects.requireNonNull(exits.get(arm)),
                lanesOf(turn),
                volumes(turn))));
        return turnings;
    }

    private List<Crosswalk> crosswalks() {
        List<Crosswalk> walks = new ArrayList<>();
        counts.pedestrians().forEach((bound, people) -> {
            List<Road> roads = arms.all().stream()
                    .filter(arm -> arms.boundOf(arm) == bound)
                    .limit(1)
                    .flatMap(arm -> Stream.of(entries.get(arm), exits.get(arm)))
                    .filter(Objects::nonNull)
                    .toList();
            if (roads.isEmpty()) {
                notes.assume("Pedestrians on a side with no traffic are left out.", bound.arm());
            } else {
                walks.add(new Crosswalk(bound.arm(), centre, roads, people));
            }
        });
        notes.assume("An arm has a crossing only if pedestrians were counted on it in the period.");
        return walks;
    }

    @Override
    public String description() {
        String name = counts.name().isEmpty() ? ("Junction " + counts.id()).strip() : counts.name();
        return String.format(
                Locale.ROOT,
                "%s, %s: %.0f vehicles an hour, with a peak-hour factor of %.2f.",
                name,
                counts.when(),
                counts.perHour(),
                counts.peakHourFactor());
    }

    @Override
    public StreetModel streets() {
        return streets;
    }

    @Override
    public List<SignalDesign> signals(Dimensions dimensions) {
        return List.of(WebsterPlan.design(SIGNAL, streets, dimensions, notes));
    }
}
