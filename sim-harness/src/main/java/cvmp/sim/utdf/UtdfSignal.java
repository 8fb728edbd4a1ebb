package cvmp.sim.utdf;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.RingCycle;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.SignalDesign.DetectorZone;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource.Dimensions;
import cvmp.sim.utdf.UtdfApproach.LaneUse;
import cvmp.sim.utdf.UtdfFile.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ties a controller's phases to the movements, detectors and crossings of its nodes. */
final class UtdfSignal {
    private static final int PHASE_ROWS = 4;
    private static final int MOST_DETECTORS_IN_LANE = 5;
    private static final int FREE = -1;
    private static final int CHANNEL_SIGNAL = 4;
    private static final double USUAL_ZONE_M = 6;

    private final String id;
    private final RingPlan plan;
    private final UtdfStreets source;
    private final StreetModel streets;
    private final double unitM;
    private final Assumptions notes;
    private final Set<Integer> timed;
    private final Map<Turning, LinkPhases> links = new LinkedHashMap<>();

    UtdfSignal(String id, RingPlan plan, UtdfStreets source, StreetModel streets, double unitM, Assumptions notes) {
        this.id = id;
        this.plan = plan;
        this.source = source;
        this.streets = streets;
        this.unitM = unitM;
        this.notes = notes;
        timed = plan.phases().stream().map(PhaseTiming::number).collect(Collectors.toSet());
        streets.turningsUnder(id).forEach(turning -> links.put(turning, phasesOf(turning)));
    }

    /** Enough to estimate capacity, before there is a network. */
    SignalDesign withoutWalks() {
        return new SignalDesign(id, plan, links, Map.of(), List.of());
    }

    SignalDesign design(Dimensions dimensions) {
        Map<Crosswalk, Integer> walks = new LinkedHashMap<>();
        Map<Integer, Double> longestM = new HashMap<>();
        for (Crosswalk walk : streets.crosswalksUnder(id)) {
            Optional<PhaseTiming> phase =
                    exclusiveWalk().or(() -> SignalDesign.walkPhase(walk, plan.phases(), links, streets.side()));
            if (phase.isEmpty()) {
                notes.doubt(
                        "No phase stops all the traffic over a crossing, so its pedestrians are left out.",
                        walk.name());
            } else if (!Double.isNaN(dimensions.crossingM(walk))) {
                walks.put(walk, phase.get().number());
                longestM.merge(phase.get().number(), dimensions.crossingM(walk), Math::max);
            }
        }
        return new SignalDesign(
                id,
                RingCycle.with(plan, phase -> withWalk(phase, longestM.get(phase.number()))),
                links,
                walks,
                detectors());
    }

    private PhaseTiming withWalk(PhaseTiming phase, @Nullable Double crossingM) {
        if (crossingM == null) {
            return phase.has(PhaseOption.PEDESTRIAN_RECALL) ? phase : phase.timed(phase.minGreenS(), 0, 0);
        }
        String where = "signal " + id + " phase " + phase.number();
        PhaseTiming walking = phase;
        if (phase.walkS() == 0) {
            notes.assume(
                    "A phase with pedestrians and no walk time gets 7 s of walk, and clearance at 1.07 m/s.", where);
            double clearS = Math.ceil(Defaults.clearanceS(Site.Sequence.AMERICAN, crossingM) - phase.clearanceS());
            walking = phase.timed(phase.minGreenS(), Defaults.WALK_S, Math.max(1, clearS));
        }
        if (plan.operation() != Operation.FREE
                && tenths(walking.walkS() + walking.dontWalkS()) > tenths(phase.greenS())) {
            notes.assume(
                    "A split is too short for its walk and clearance. "
                            + (plan.operation() == Operation.PRETIMED
                                    ? "The plan keeps the split."
                                    : "When called, the phase takes the time from those after it."),
                    where);
        }
        return walking;
    }

    /** The phase in the column PED, in which only pedestrians move. */
    private Optional<PhaseTiming> exclusiveWalk() {
        Set<Integer> numbers = links.keySet().stream()
                .map(source::use)
                .filter(Objects::nonNull)
                .flatMap(use ->
                        listed(use.records(), "Phase", use.records().header().column("ped")).stream())
                .collect(Collectors.toSet());
        return plan.phases().stream()
                .filter(phase -> numbers.contains(phase.number()))
                .findFirst();
    }

    private static Set<Integer> listed(Records records, String name, int column) {
        return IntStream.rangeClosed(1, PHASE_ROWS)
                .mapToObj(row -> records.whole(name + row, column, 0, FREE, UtdfTiming.MAX_PHASE))
                .filter(number -> number != 0)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private LinkPhases phasesOf(Turning turning) {
        LaneUse use = source.use(turning);
        if (use == null) {
            return new LinkPhases(LinkKind.FREE_TURN, Set.of(), timed);
        }
        Records records = use.records();
        boolean toKerb = turning.manoeuvre().turnsToKerb(streets.side());
        int channel = records.whole("Right Channeled", use.column(), 0, 0, 9);
        boolean slip = toKerb && channel != 0 && channel != CHANNEL_SIGNAL;
        int ahead = records.header().column(SheetRow.key(use.name().bound() + "T"));
        for (int column : List.of(use.column(), use.host(), ahead)) {
            Set<Integer> protects = listed(records, "Phase", column);
            Set<Integer> permits = listed(records, "PermPhase", column);
            if (protects.contains(FREE)
                    || permits.contains(FREE)
                    || (slip && protects.isEmpty() && permits.isEmpty())) {
                notes.assume("A free or channelled turn is never stopped, but gives way.", turning.name());
                return new LinkPhases(LinkKind.FREE_TURN, Set.of(), timed);
            }
            boolean untimed = protects.retainAll(timed);
            untimed |= permits.retainAll(timed);
            if (untimed) {
                notes.doubt("A movement names a phase that has no times, which is ignored.", turning.name());
            }
            // Synchro lists a turn that only gives way to pedestrians under both.
            permits.removeAll(protects);
            if (!protects.isEmpty() || !permits.isEmpty()) {
                if (slip) {
                    notes.assume("A channelled turn has a phase, so it keeps to the signal.", turning.name());
                }
                if (column != use.column() && column != use.host()) {
                    notes.assume(
                            "A movement with no phase runs with the through traffic of its approach.", turning.name());
                }
                boolean onRed = toKerb && records.flag("Allow RTOR", use.column(), false);
                return new LinkPhases(onRed ? LinkKind.TURN_ON_RED : LinkKind.VEHICLES, protects, permits);
            }
        }
        notes.doubt("A movement at a signal has no phase, so it is never stopped, but gives way.", turning.name());
        return new LinkPhases(LinkKind.FREE_TURN, Set.of(), timed);
    }

    private List<DetectorZone> detectors() {
        List<DetectorZone> zones = new ArrayList<>();
        Set<String> laid = new HashSet<>();
        // A shared lane has the detectors of the through traffic.
        links.keySet().stream()
                .sorted(Comparator.comparing(turning -> turning.manoeuvre() != Manoeuvre.THROUGH))
                .forEach(turning -> turning.lanes().stream()
                        .filter(lane -> !laid.contains(turning.from().id() + " " + lane))
                        .forEach(lane -> {
                            if (zones.addAll(listedZones(turning, lane))) {
                                laid.add(turning.from().id() + " " + lane);
                            }
                        }));
        if (plan.operation() == Operation.PRETIMED) {
            if (!zones.isEmpty()) {
                notes.assume(
                        "A pretimed signal's site has the detectors that the file lists, which may not be in the road.",
                        "signal " + id);
            }
            return zones;
        }
        links.forEach((turning, link) -> {
            List<PhaseTiming> own = plan.phases().stream().filter(link::opensIn).toList();
            boolean called = own.stream()
                    .anyMatch(phase -> phase.isRecalled()
                            || zones.stream()
                                    .anyMatch(zone -> zone.road().equals(turning.from())
                                            && turning.lanes().contains(zone.lane())
                                            && zone.phases().contains(phase.number())));
            LaneUse use = source.use(turning);
            boolean unstated = use != null
                    && !use.records().has("numDetects", use.host())
                    && zones.stream()
                            .noneMatch(zone -> zone.road().equals(turning.from())
                                    && turning.lanes().contains(zone.lane()));
            if ((unstated || !called) && link.kind() != LinkKind.FREE_TURN) {
                notes.assume(
                        "A movement gets a 6 m zone at its stop line if the file is silent on its detectors, or nothing would call it.",
                        turning.name());
                turning.lanes()
                        .forEach(lane ->
                                zones.add(new DetectorZone(turning.from(), lane, 0, USUAL_ZONE_M, calledBy(link))));
            }
        });
        return zones;
    }

    private static Set<Integer> calledBy(LinkPhases link) {
        return link.protectedBy().isEmpty() ? link.permittedBy() : link.protectedBy();
    }

    private List<DetectorZone> listedZones(Turning turning, int lane) {
        LaneUse use = source.use(turning);
        LinkPhases link = Objects.requireNonNull(links.get(turning));
        if (use == null || link.kind() == LinkKind.FREE_TURN) {
            return List.of();
        }
        Records records = use.records();
        int column = use.host();
        Set<Integer> phases = listed(records, "DetectPhase", column);
        phases.retainAll(timed);
        if (!records.has("DetectPhase1", column)) {
            phases.addAll(calledBy(link));
        }
        List<DetectorZone> zones = new ArrayList<>();
        int count = records.whole("numDetects", column, MOST_DETECTORS_IN_LANE, 0, 99);
        for (int i = 1; i <= Math.min(count, MOST_DETECTORS_IN_LANE); i++) {
            if (records.has("DetectPos" + i, column)) {
                double distanceM = records.number("DetectPos" + i, column, 0, -1000, 10_000) * unitM;
                double endM = distanceM + records.number("DetectSize" + i, column, 0, 0, 600) * unitM;
                zones.add(new DetectorZone(
                        turning.from(),
                        lane,
                        Math.max(0, distanceM),
                        Math.min(200, Math.max(0, endM - Math.max(0, distanceM))),
                        phases));
                if (records.number("DetectExtend" + i, column, 0, 0, 999)
                                + records.number("DetectDelay" + i, column, 0, 0, 999)
                        > 0) {
                    notes.assume("A detector's own delay and extension are not simulated.", "signal " + id);
                }
            }
        }
        return zones;
    }
}
