package cvmp.rsu.mapimport;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Works out from the geometry which groups conflict, and which may run together with one giving way. Only a turn from one
 * lane that shares its signal with other traffic gives way; any other is protected. It holds for either driving side.
 */
final class ConflictFinder {
    /** Two centre lines nearer than a vehicle is wide. */
    private static final double TOUCHING_M = 2;
    /** The room that opposing turns need between their centre lines, where drivers have to cut the corner for it. */
    private static final double PASSING_M = 4;

    private static final double SIDE_BY_SIDE_DEG = 30;
    /** NEMA numbers the phases of its first ring 1 to 4, and those of its second 5 to 8. */
    private static final int PHASES_IN_RING = 4;

    private record Pair(String first, String second) {
        static Pair inOrder(String one, String other) {
            return Integer.parseInt(one) <= Integer.parseInt(other) ? new Pair(one, other) : new Pair(other, one);
        }

        String groups() {
            return "Groups " + first + " and " + second;
        }
    }

    private final MapSignalGroups signals;
    private final MapRoads roads;
    private final DraftNotes notes;
    private final boolean numberedInRings;
    private final Set<Pair> conflicting = new HashSet<>();
    private final Set<Pair> yielding = new HashSet<>();
    private final Set<Pair> passingClosely = new LinkedHashSet<>();

    ConflictFinder(MapSignalGroups signals, MapRoads roads, Site.Sequence sequence, DraftNotes notes) {
        this.signals = signals;
        this.roads = roads;
        this.notes = notes;
        // Groups numbered only from 1 to 4 may just as well count the arms.
        numberedInRings = sequence == Site.Sequence.AMERICAN
                && signals.connections.keySet().stream().anyMatch(group -> ring(group) == 1);
        List<SignalledConnection> paths = signals.all();
        for (int i = 0; i < paths.size(); i++) {
            for (SignalledConnection other : paths.subList(0, i)) {
                if (meet(paths.get(i), other)) {
                    settle(paths.get(i), other);
                }
            }
        }
        signals.crosswalks.forEach((group, lines) -> {
            lines.forEach(line -> paths.forEach(path -> settle(path, group, line)));
            if (signals.connections.keySet().stream().noneMatch(other -> conflict(group, other))) {
                signals.connections.keySet().forEach(other -> addConflict(group, other));
                notes.add("No straight or entering traffic was found over crossing " + group
                        + ", so it is set to conflict with all traffic.");
            }
        });
        for (Pair pair : passingClosely) {
            if (!conflict(pair.first(), pair.second()) && !pair.first().equals(pair.second())) {
                notes.add(pair.groups() + " may run together, but their opposing turns clear each other only if drivers"
                        + " keep to the inside of the turn. Check the paths of long vehicles.");
            }
        }
        for (String group : signals.connections.keySet()) {
            if (conflict(group, group)) {
                notes.add(
                        "Group " + group + " controls movements from different roads that meet. Check who gives way.");
            }
        }
    }

    boolean conflict(String first, String second) {
        return conflicting.contains(new Pair(first, second));
    }

    /** The other groups that this one gives way to. */
    List<String> yieldsTo(String group) {
        return signals.groups().stream()
                .filter(other -> !other.equals(group) && !conflict(group, other))
                .filter(other -> yielding.contains(new Pair(group, other)))
                .toList();
    }

    /** Whether some of the group's traffic must give way while these groups are open, itself among them. */
    boolean givesWay(String group, List<String> open) {
        return conflict(group, group) || open.stream().anyMatch(other -> yielding.contains(new Pair(group, other)));
    }

    private boolean meet(SignalledConnection a, SignalledConnection b) {
        if (a.from().id() == b.from().id()) {
            return false;
        }
        boolean motor = a.isMotorTraffic() && b.isMotorTraffic();
        if (roads.areOneRoad(a.from(), b.from())) {
            return !a.group().equals(b.group())
                    && a.turn() != b.turn()
                    && a.curve().cuts(b.curve());
        }
        boolean sameLane = a.to().id() == b.to().id();
        if (!motor && areSideBySide(a, b)) {
            return sameLane || (a.turn() != b.turn() && a.curve().cuts(b.curve()));
        }
        // Drivers do not keep to the lane that the MAP gives them, so sharing an exit road is meeting.
        if (motor ? roads.areOneRoad(a.to(), b.to()) : sameLane) {
            return true;
        }
        // The curves are only estimates, so the straight lines count too, as they do in the check of a site file.
        if (a.curve().chord().cuts(b.curve().chord())) {
            return true;
        }
        if (!comeWithin(TOUCHING_M, a.curve(), b.curve())) {
            return false;
        }
        boolean opposingTurns = a.faces(b) && a.turn() == b.turn() && (a.turn() == Turn.LEFT || a.turn() == Turn.RIGHT);
        if (opposingTurns && !comeWithin(PASSING_M, a.tightCurve(), b.tightCurve())) {
            passingClosely.add(Pair.inOrder(a.group(), b.group()));
            return false;
        }
        return true;
    }

    private static boolean comeWithin(double gapM, Polyline one, Polyline other) {
        return one.cuts(other) || one.comesWithin(gapM, other);
    }

    private static boolean areSideBySide(SignalledConnection a, SignalledConnection b) {
        return Math.abs(a.heading().angleDegTo(b.heading())) < SIDE_BY_SIDE_DEG;
    }

    private void settle(SignalledConnection a, SignalledConnection b) {
        boolean oneGroup = a.group().equals(b.group());
        boolean besideMotorTraffic = !(a.isMotorTraffic() && b.isMotorTraffic()) && areSideBySide(a, b);
        if (oneGroup && besideMotorTraffic) {
            yielding.add(new Pair(a.group(), a.group()));
            return;
        }
        if (oneGroup
                && a.turn() == Turn.STRAIGHT
                && b.turn() == Turn.STRAIGHT
                && a.curve().cuts(b.curve())) {
            throw new BadInputException("signal group " + a.group() + " controls lanes "
                    + b.from().id() + " and " + a.from().id() + ", whose straight movements cross");
        }
        List<SignalledConnection> waiting = new ArrayList<>();
        if (a.faces(b) && waitsFor(a, b)) {
            waiting.add(a);
        }
        if (a.faces(b) && waitsFor(b, a)) {
            waiting.add(b);
        }
        boolean permissive =
                !waiting.isEmpty() && waiting.stream().allMatch(path -> oneGroup || isShared(path.group()));
        if (permissive && !areSplitPhases(Pair.inOrder(a.group(), b.group()), waiting)) {
            waiting.forEach(path -> yielding.add(new Pair(path.group(), path.equals(a) ? b.group() : a.group())));
        } else {
            addConflict(a.group(), b.group());
        }
    }

    /** Whether opposing groups, one of which could give way to the other, more likely get their greens in turn. */
    private boolean areSplitPhases(Pair pair, List<SignalledConnection> waiting) {
        boolean multiLane = waiting.stream().anyMatch(this::isMultiLaneTurn);
        if (pair.first().equals(pair.second())) {
            if (multiLane) {
                notes.add(
                        "Group " + pair.first() + " has a turn from several lanes that gives way to oncoming traffic of"
                                + " the same group. Check that the junction really runs so.");
            }
            return false;
        }
        boolean oneRing = numberedInRings && ring(pair.first()) <= 1 && ring(pair.first()) == ring(pair.second());
        if (oneRing || multiLane) {
            String reason = oneRing
                    ? "their numbers are in one NEMA ring"
                    : "a turn from several lanes would have to give way to oncoming traffic";
            notes.add(pair.groups() + " are probably split phases, since " + reason + ". They are set to conflict.");
        }
        return oneRing || multiLane;
    }

    private static int ring(String group) {
        return (Integer.parseInt(group) - 1) / PHASES_IN_RING;
    }

    /** Drivers in one such lane hide oncoming traffic and pedestrians from those in the other. */
    private boolean isMultiLaneTurn(SignalledConnection path) {
        return path.turn() != Turn.STRAIGHT
                && path.isMotorTraffic()
                && signals.connectionsOf(path.group()).stream()
                        .filter(other -> other.isMotorTraffic()
                                && other.from().id() != path.from().id())
                        .anyMatch(other -> other.turn() == path.turn()
                                && areSideBySide(other, path)
                                && roads.areOneRoad(other.to(), path.to()));
    }

    /** Of two turns into one road, the longer is the one across oncoming traffic. */
    private static boolean waitsFor(SignalledConnection path, SignalledConnection oncoming) {
        if (path.turn() == Turn.STRAIGHT) {
            return false;
        }
        if (oncoming.turn() == Turn.STRAIGHT || oncoming.turn() == path.turn() || path.turn() == Turn.U_TURN) {
            return true;
        }
        return oncoming.turn() != Turn.U_TURN
                && path.curve().lengthM() >= oncoming.curve().lengthM();
    }

    private void settle(SignalledConnection path, String crossing, Polyline crosswalk) {
        Polyline course = path.curve().extended(MapSignalGroups.CROSSWALK_SETBACK_M);
        OptionalDouble cutAtM = course.cutAtM(crosswalk);
        if (cutAtM.isEmpty()) {
            return;
        }
        // A crosswalk that runs alongside the approach lies over the exit, however soon a tight turn meets it.
        double offDeg = Math.abs(path.heading().angleDegTo(crosswalk.chord().startDirection()));
        boolean alongside = Math.min(offDeg, 180 - offDeg) < SIDE_BY_SIDE_DEG;
        boolean turningOut = path.turn() != Turn.STRAIGHT && (alongside || cutAtM.getAsDouble() > course.lengthM() / 2);
        boolean couldGiveWay = turningOut && isShared(path.group());
        if (couldGiveWay && !isMultiLaneTurn(path)) {
            yielding.add(new Pair(path.group(), crossing));
            return;
        }
        addConflict(path.group(), crossing);
        if (couldGiveWay) {
            notes.add("Group " + path.group() + " turns " + path.turn().word() + " over crossing " + crossing
                    + " from several lanes, so the two are set to conflict.");
        }
    }

    /** Whether the group's lamp is a full green, as opposed to an arrow. */
    private boolean isShared(String group) {
        List<Turn> turns = signals.connectionsOf(group).stream()
                .map(SignalledConnection::turn)
                .toList();
        return turns.contains(Turn.STRAIGHT) || (turns.contains(Turn.LEFT) && turns.contains(Turn.RIGHT));
    }

    private void addConflict(String first, String second) {
        conflicting.add(new Pair(first, second));
        conflicting.add(new Pair(second, first));
    }
}
