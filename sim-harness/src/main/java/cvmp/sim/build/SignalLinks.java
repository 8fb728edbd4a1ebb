package cvmp.sim.build;

import cvmp.rsu.site.DrivingSide;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel.Turning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gives each of a signal's links in SUMO the phases of its movement or crossing. */
final class SignalLinks {
    private static final LinkPhases NEVER = new LinkPhases(LinkKind.VEHICLES, Set.of(), Set.of());

    private final SignalDesign design;
    private final BuiltNetwork built;
    private final DrivingSide side;
    private final Assumptions notes;

    private SignalLinks(SignalDesign design, BuiltNetwork built, DrivingSide side, Assumptions notes) {
        this.design = design;
        this.built = built;
        this.side = side;
        this.notes = notes;
    }

    static RingPlan bind(SignalDesign design, BuiltNetwork built, DrivingSide side, Assumptions notes) {
        SignalLinks binding = new SignalLinks(design, built, side, notes);
        List<Connection> all = built.network().controlledBy(design.id());
        List<LinkPhases> links = new ArrayList<>(Collections.nCopies(
                all.stream().mapToInt(Connection::link).max().orElse(-1) + 1, NEVER));
        design.turnings().forEach((turning, own) -> {
            LinkPhases link = binding.givingWay(turning, own);
            built.connections(turning).stream()
                    .filter(all::contains)
                    .forEach(connection -> links.set(connection.link(), link));
        });
        design.walks()
                .forEach((walk, phase) -> all.stream()
                        .filter(connection ->
                                connection.to().equals(built.crossing(walk).orElseThrow()))
                        .forEach(connection -> links.set(
                                connection.link(), new LinkPhases(LinkKind.CROSSING, Set.of(phase), Set.of()))));
        RingPlan plan = design.plan();
        return new RingPlan(plan.operation(), plan.supplied(), plan.cycleS(), plan.phases(), links);
    }

    /** The files have no table of conflicts, and call a turn protected that has to give way to a walk or to oncoming traffic. */
    private LinkPhases givingWay(Turning turning, LinkPhases link) {
        Set<Integer> protects = new TreeSet<>(link.protectedBy());
        Set<Integer> permits = new TreeSet<>(link.permittedBy());
        for (PhaseTiming phase : design.plan().phases()) {
            if (!link.protectedBy().contains(phase.number())) {
                continue;
            }
            Set<Integer> beside = design.plan().phases().stream()
                    .filter(phase::mayRunWith)
                    .map(PhaseTiming::number)
                    .collect(Collectors.toSet());
            boolean toWalk = design.walks().entrySet().stream()
                    .anyMatch(walk -> beside.contains(walk.getValue())
                            && walk.getKey().node().equals(turning.node())
                            && walk.getKey().roads().contains(turning.to()));
            Optional<Turning> foe = design.turnings().entrySet().stream()
                    .filter(other -> !Collections.disjoint(other.getValue().protectedBy(), beside)
                            && givesWay(turning, other.getKey()))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (toWalk || foe.isPresent()) {
                protects.remove(phase.number());
                permits.add(phase.number());
            }
            foe.ifPresent(other -> notes.doubt(
                    "Two protected movements that meet can have green together, so the first is made to give way.",
                    turning.name() + " and " + other.name()));
        }
        return new LinkPhases(link.kind(), protects, permits);
    }

    /** Opposite turns across traffic pass each other, even where SUMO draws their paths as touching. */
    private boolean givesWay(Turning turning, Turning other) {
        boolean meets = !turning.from().equals(other.from())
                && built.connections(turning).stream()
                        .anyMatch(own -> built.connections(other).stream()
                                .anyMatch(theirs -> built.network().yields(own, theirs)
                                        || built.network().yields(theirs, own)));
        if (!meets
                || (turning.manoeuvre().crossesTraffic(side)
                        && other.manoeuvre().crossesTraffic(side)
                        && !turning.to().equals(other.to()))) {
            return false;
        }
        return Comparator.comparingInt(this::rank).thenComparing(Turning::name).compare(turning, other) > 0;
    }

    /** Through traffic goes first, then turns to the kerb, then turns across traffic. */
    private int rank(Turning turning) {
        return turning.manoeuvre().turnsToKerb(side)
                ? 1
                : 2 * turning.manoeuvre().fromKerbDeg(side);
    }
}
