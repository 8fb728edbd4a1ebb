package cvmp.sim.measure;

import cvmp.sim.net.Network.Connection;
import cvmp.sim.world.RoadUser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The totals of every movement and crossing that anyone has used. */
final class MovementTotals {
    /** A crossing has its own edge as both {@code from} and {@code to}. */
    private record Key(String signal, String from, String to, RoadUser user) {}

    final SamplingTimes sampling;
    private final Map<Key, RoadUserTotals> tallies = new HashMap<>();
    private final Map<Key, QueueLog> queues = new HashMap<>();

    MovementTotals(SamplingTimes sampling) {
        this.sampling = sampling;
    }

    RoadUserTotals of(RouteGraph.Join join, RoadUser user) {
        return of(new Key(join.signal(), join.from(), join.to(), user));
    }

    RoadUserTotals ofCrossing(Connection onTo) {
        String crossing = onTo.to().edge().id();
        return of(new Key(Objects.requireNonNull(onTo.signal()), crossing, crossing, RoadUser.PEDESTRIAN));
    }

    private RoadUserTotals of(Key key) {
        Key queue = new Key(key.signal(), key.from(), key.to(), MovementResult.stream(key.user()));
        return tallies.computeIfAbsent(
                key, unused -> new RoadUserTotals(queues.computeIfAbsent(queue, none -> new QueueLog(sampling))));
    }

    List<MovementResult> results(Map<String, SignalLabels> signals, double endS) {
        List<MovementResult> results = new ArrayList<>();
        tallies.forEach((key, tally) -> {
            SignalLabels.Label label =
                    Objects.requireNonNull(signals.get(key.signal())).label(key.from(), key.to(), key.user());
            double delayS = JunctionSurvey.rounded(tally.delayS / tally.volume, 100);
            results.add(new MovementResult(
                    key.signal(),
                    label.approach(),
                    label.movement(),
                    key.user().word(),
                    label.groups(),
                    key.from(),
                    key.to(),
                    tally.volume,
                    tally.unserved,
                    JunctionSurvey.rounded(
                            (tally.volume - tally.unserved) * 3600 / Math.max(1, endS - sampling.beginS()), 10),
                    delayS,
                    LevelOfService.of(key.user(), delayS),
                    JunctionSurvey.rounded((double) tally.stops / tally.volume, 100),
                    tally.queue.count95(endS),
                    key.from().equals(key.to()) ? null : tally.queue.reach95M(endS),
                    JunctionSurvey.rounded(tally.longestWaitS, 10)));
        });
        results.sort(MovementResult.ORDER);
        return results;
    }
}
