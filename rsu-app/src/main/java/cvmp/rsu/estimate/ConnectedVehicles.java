package cvmp.rsu.estimate;

import cvmp.rsu.track.Track;
import cvmp.rsu.track.Tracker;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Way;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected vehicles on the approaches, nearest the line first, each with its chance of taking each way. */
final class ConnectedVehicles {
    /** What is left of a way's chance once the vehicle has stood through its green. */
    private static final double REFUSED_CHANCE = 0.03;
    /** Standing through a permissive green says less: it may be waiting for a gap. */
    private static final double WAITED_FOR_GAP_CHANCE = 0.5;

    /** The chance of an error of lane. Where many are connected, the turning counts soon show it by themselves. */
    private static final double WRONG_LANE = 0.25;

    private static final double STALLED_BELOW = 0.04;
    private static final int[] SHELL_GAPS = {701, 301, 132, 57, 23, 10, 4, 1};

    private final Traffic traffic;
    private final Junction junction;
    private final Right[] bestRights;
    private final ConnectedVehicle[] bySlot;
    private final ConnectedVehicle[] sorted;
    private int size;

    ConnectedVehicles(Traffic traffic) {
        this.traffic = traffic;
        junction = traffic.junction();
        bySlot = new ConnectedVehicle[Tracker.capacity(junction.site())];
        int ways = junction.mostWaysOnALink();
        Arrays.setAll(bySlot, slot -> new ConnectedVehicle(ways));
        sorted = bySlot.clone();
        bestRights = IntStream.range(0, junction.site().groups().size())
                .mapToObj(group ->
                        IntStream.range(0, junction.stages()).anyMatch(s -> junction.right(s, group) == Right.GO)
                                ? Right.GO
                                : Right.YIELD)
                .toArray(Right[]::new);
    }

    int size() {
        return size;
    }

    ConnectedVehicle get(int position) {
        return sorted[position];
    }

    /** The chance that the car is for this queue of its approach. */
    double chance(ConnectedVehicle car, int queue) {
        double chance = 0;
        for (Way way : junction.waysOfQueue(queue)) {
            chance += car.chances[way.local()];
        }
        return chance;
    }

    void update(ShownGreens greens, LaneChoice laneChoice, double share, long nowMs) {
        size = 0;
        for (int position = 0; position < traffic.waitingCount(); position++) {
            Track track = traffic.waiting(position);
            ConnectedVehicle car = bySlot[track.slot()];
            Way[] ways = junction.waysOfLink(track.link());
            car.follow(track, junction, nowMs);
            car.stall.watch(car.distanceM, ways, greens);
            if (car.justStopped) {
                laneChoice.weighStop(car);
            }
            traffic.turns().chances(track, car.chances);
            if (track.turn() == null) {
                blur(car, ways, WRONG_LANE * (1 - share));
            }
            weighRefusals(car, ways);
            if (!car.stall.paused()) {
                chooseQueue(car, ways);
                sorted[size++] = car;
            }
        }
        sort();
    }

    private void blur(ConnectedVehicle car, Way[] ways, double wrongLane) {
        double before = 0;
        double after = 0;
        for (Way way : ways) {
            before += car.chances[way.local()];
        }
        for (Way way : ways) {
            car.chances[way.local()] = (car.chances[way.local()]
                            + before * wrongLane * traffic.turns().ratio(way))
                    * car.laneOdds[way.local()];
            after += car.chances[way.local()];
        }
        for (Way way : ways) {
            car.chances[way.local()] *= before / after;
        }
    }

    private void weighRefusals(ConnectedVehicle car, Way[] ways) {
        double before = 0;
        double after = 0;
        for (Way way : ways) {
            before += car.chances[way.local()];
            if (car.stall.refused(way.group(), bestRights[way.group()])) {
                car.chances[way.local()] *= REFUSED_CHANCE;
            } else if (car.stall.refused(way.group(), Right.YIELD)) {
                car.chances[way.local()] *= WAITED_FOR_GAP_CHANCE;
            }
            after += car.chances[way.local()];
        }
        if (after < STALLED_BELOW * before) {
            car.stall.pause();
        }
        for (Way way : ways) {
            car.chances[way.local()] *= before / after;
        }
    }

    private void chooseQueue(ConnectedVehicle car, Way[] ways) {
        car.queueChance = -1;
        for (Way way : ways) {
            double chance = chance(car, way.queue());
            if (chance > car.queueChance) {
                car.queueChance = chance;
                car.queue = way.queue();
            }
        }
    }

    /** The library's sorts allocate. */
    private void sort() {
        for (int gap : SHELL_GAPS) {
            for (int i = gap; i < size; i++) {
                ConnectedVehicle car = sorted[i];
                int at = i;
                for (; at >= gap && sorted[at - gap].distanceM > car.distanceM; at -= gap) {
                    sorted[at] = sorted[at - gap];
                }
                sorted[at] = car;
            }
        }
    }
}
