package cvmp.sim.utdf;

import cvmp.rsu.site.DrivingSide;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.utdf.UtdfFile.Records;
import cvmp.sim.utdf.UtdfMap.UtdfLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns the lane groups of one approach into lanes, and says which lanes each movement may use. */
final class UtdfApproach {
    private static final int SHARES_LEFT = 1;
    private static final int SHARES_RIGHT = 2;

    /**
     * A movement.
     *
     * @param host the column of the lane group that it drives in: its own, unless it has no lanes
     * @param lanes counted from the kerb
     */
    record LaneUse(TurnName name, Records records, int column, int host, UtdfLink exit, List<Integer> lanes) {}

    /** One column of [Lanes], with the lanes that it may use counted from the left. */
    private static final class LaneGroup {
        final TurnName name;
        final int column;
        final SortedSet<Integer> lanes = new TreeSet<>();
        int first;
        int count;
        int host;

        LaneGroup(TurnName name, int column) {
            this.name = name;
            this.column = column;
            host = column;
        }
    }

    private final UtdfMap map;
    private final UtdfLink link;
    private final Records records;
    private final List<LaneGroup> groups = new ArrayList<>();
    private final List<ApproachLane> fromLeft = new ArrayList<>();
    private final List<ApproachLane> lanes = new ArrayList<>();
    private final List<LaneUse> uses = new ArrayList<>();

    /** {@code perHour} gives the volume of a movement from its name and column. */
    UtdfApproach(
            UtdfFile file,
            UtdfMap map,
            UtdfLink link,
            DrivingSide side,
            ToDoubleBiFunction<TurnName, Integer> perHour,
            Assumptions notes) {
        this.map = map;
        this.link = link;
        records = file.of("Lanes", link.to());
        readGroups(side);
        Map<LaneGroup, UtdfLink> exits = new LinkedHashMap<>();
        for (LaneGroup group : groups) {
            double volume = perHour.applyAsDouble(group.name, group.column);
            share(group, volume > 0);
            UtdfLink exit = group.lanes.isEmpty() ? null : exit(group);
            if (exit != null && (exit.lanes() > 0 || volume > 0)) {
                exits.put(group, exit);
            } else if (volume > 0) {
                notes.doubt(
                        "A volume has no lane or no road to go to, and is left out.",
                        link.to() + " " + group.name + " (" + Math.round(volume) + ")");
            }
        }
        List<Integer> kept = new ArrayList<>(exits.keySet().stream()
                .flatMap(group -> group.lanes.stream())
                .distinct()
                .sorted()
                .toList());
        if (side != DrivingSide.LEFT) {
            Collections.reverse(kept);
        }
        kept.forEach(lane -> lanes.add(fromLeft.get(lane)));
        exits.forEach((group, exit) -> uses.add(new LaneUse(
                group.name,
                records,
                group.column,
                group.host,
                exit,
                group.lanes.stream().map(kept::indexOf).sorted().toList())));
    }

    /** From the kerb outwards. */
    List<ApproachLane> lanes() {
        return lanes;
    }

    List<LaneUse> uses() {
        return uses;
    }

    private void readGroups(DrivingSide side) {
        for (int column = 0; column < records.header().size(); column++) {
            TurnName name = TurnName.parse(records.header().key(column));
            if (name != null) {
                int up = records.node("Up Node", column);
                boolean given = records.has("Lanes", column) || records.has("Volume", column);
                if (given && (up == 0 ? name.bound() == link.bound() : up == link.from())) {
                    groups.add(new LaneGroup(name, column));
                }
            }
        }
        int leftFirst = side == DrivingSide.LEFT ? 1 : -1;
        groups.sort(Comparator.comparingInt(
                group -> leftFirst * group.name.manoeuvre().fromKerbDeg(side)));
        for (LaneGroup group : groups) {
            group.first = fromLeft.size();
            group.count = records.whole("Lanes", group.column, 0, 0, UtdfMap.MAX_LANES);
            double storageM = records.number("Storage", group.column, 0, 0, 100_000) * map.unitM();
            int bays = storageM == 0 ? 0 : records.whole("StLanes", group.column, group.count, 0, UtdfMap.MAX_LANES);
            boolean baysOnTheLeft = leftFirst * group.name.manoeuvre().fromKerbDeg(side) <= 0;
            for (int i = 0; i < group.count; i++) {
                boolean bay = (baysOnTheLeft ? i : group.count - 1 - i) < bays;
                group.lanes.add(fromLeft.size());
                fromLeft.add(bay ? new ApproachLane(storageM) : ApproachLane.FULL);
            }
        }
        if (fromLeft.size() > UtdfMap.MAX_LANES) {
            throw records.row("Lanes")
                    .error("approach " + link.bound() + " has " + fromLeft.size() + " lanes. Give it "
                            + UtdfMap.MAX_LANES + " at most.");
        }
    }

    /** A movement takes the nearest lane of a neighbour that shares it, or that must because it has traffic and no lane. */
    private void share(LaneGroup group, boolean hasTraffic) {
        int at = groups.indexOf(group);
        LaneGroup left = groups.subList(0, at).stream()
                .filter(other -> other.count > 0)
                .reduce((a, b) -> b)
                .orElse(null);
        LaneGroup right = groups.subList(at + 1, groups.size()).stream()
                .filter(other -> other.count > 0)
                .findFirst()
                .orElse(null);
        boolean fromTheLeft =
                left != null && shares(left, SHARES_RIGHT) && (group.count == 0 || nothingBetween(left, group));
        boolean fromTheRight =
                right != null && shares(right, SHARES_LEFT) && (group.count == 0 || nothingBetween(group, right));
        if (group.count == 0 && hasTraffic && !fromTheLeft && !fromTheRight) {
            fromTheLeft =
                    left != null && (right == null || group.name.manoeuvre().angleDeg() >= 0);
            fromTheRight = !fromTheLeft;
        }
        if (group.count == 0
                && !hasTraffic
                && (group.name.manoeuvre() == Manoeuvre.U_TURN
                        || Math.abs(group.name.manoeuvre().angleDeg()) > 90)) {
            return;
        }
        if (left != null && fromTheLeft) {
            group.lanes.add(left.first + left.count - 1);
            group.host = group.count == 0 ? left.column : group.host;
        }
        if (right != null && fromTheRight) {
            group.lanes.add(right.first);
            group.host = group.count == 0 ? right.column : group.host;
        }
    }

    private boolean shares(LaneGroup group, int direction) {
        return (records.whole("Shared", group.column, 0, 0, 3) & direction) != 0;
    }

    /** A lane is shared with the next movement that has traffic, and not with the one beyond it. */
    private boolean nothingBetween(LaneGroup left, LaneGroup right) {
        return groups.subList(groups.indexOf(left) + 1, groups.indexOf(right)).stream()
                .noneMatch(group -> records.number("Volume", group.column, 0, 0, UtdfStreets.MOST_VPH) > 0);
    }

    /** By Dest Node, or else by the angle of the turn. */
    private @Nullable UtdfLink exit(LaneGroup group) {
        int destination = records.node("Dest Node", group.column);
        if (destination != 0) {
            return map.link(link.to(), destination);
        }
        double wantedDeg =
                map.course(link).tail(20).bearingDeg() + group.name.manoeuvre().angleDeg();
        ToDoubleFunction<UtdfLink> offDeg =
                exit -> TravelDirection.apartDeg(map.course(exit).head(20).bearingDeg(), wantedDeg);
        return map.linksAt(link.to()).stream()
                .filter(exit -> exit.from() == link.to() && offDeg.applyAsDouble(exit) < 45)
                .min(Comparator.comparingDouble(offDeg))
                .orElse(null);
    }
}
