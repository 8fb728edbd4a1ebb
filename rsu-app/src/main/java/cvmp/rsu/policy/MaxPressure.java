package cvmp.rsu.policy;

import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.traffic.Weight;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's rule, under any of its weights: every T0, the stage with the largest sum of saturation flow times
 * upstream less downstream weight, discounted for the time that a change takes. A bus counts for its people once it has left its last stop, as in the same authors' Transit-MP.
 */
final class MaxPressure implements Policy {
    /** With nobody heard for this long, a site that has a maximum red runs its fixed plan. */
    private static final long SILENCE_MS = 120_000;
    /** Keeps the discount positive on a site whose changes outlast the decision step. */
    private static final double LEAST_DISCOUNT = 0.1;
    /** Rounding must not break a tie. */
    private static final double TIE = 1e-9;

    private final Weight weight;
    private final Traffic traffic;
    private final SignalState signals;
    private final FixedTime plan;
    private final boolean bare;
    private final int stagesInUse;
    private final long stepMs;
    /** By stage, then movement (i,o). */
    private final double[][] saturationVps;
    /** By running stage. */
    private final double[] discounts;

    private final double[] pressures;

    /** By movement (i,o): what its buses add for their people, and what those at a stop take away. */
    private final double[] onBoard;

    private final double[] atStops;
    private @Nullable PriorityRequests requests;
    private long nextDecisionMs = Long.MIN_VALUE;
    private long heardMs;
    private int wanted;
    private int running = SignalState.NO_STAGE;
    private Reason reason = Reason.START;

    MaxPressure(Weight weight, Junction junction, Traffic traffic, SignalState signals) {
        this.weight = weight;
        this.traffic = traffic;
        this.signals = signals;

        Site site = junction.site();
        plan = new FixedTime(site);
        bare = Double.isInfinite(site.timings().maxRedS());
        stagesInUse = site.stagesInUse();
        stepMs = Math.round(site.timings().decisionStepS() * 1000);
        pressures = new double[junction.stages()];
        onBoard = new double[junction.linkMovements()];
        atStops = new double[junction.linkMovements()];
        discounts = new double[junction.stages()];
        saturationVps = new double[junction.stages()][junction.linkMovements()];
        StageChanges changes = new StageChanges(site);
        for (int s = 0; s < pressures.length; s++) {
            int stage = s;
            long changeMs = IntStream.range(0, pressures.length)
                    .mapToLong(to -> changes.changeMs(stage, to))
                    .max()
                    .orElse(0);
            discounts[s] = Math.max(LEAST_DISCOUNT, 1 - (double) changeMs / stepMs);
            Arrays.setAll(saturationVps[s], movement -> saturationVps(junction, stage, movement));
        }
    }

    @Override
    public int wanted(long nowMs, long utcMs, boolean fresh) {
        if (nextDecisionMs == Long.MIN_VALUE) {
            nextDecisionMs = nowMs + stepMs;
            heardMs = nowMs;
        }
        if (signals.stage() != running) {
            // After an overruled request, the stage that runs holds until the next decision.
            running = signals.stage();
            wanted = running;
        }
        if (traffic.tracker().size() > 0) {
            heardMs = nowMs;
        }
        if (!bare && nowMs - heardMs > SILENCE_MS) {
            reason = Reason.NO_DATA;
            wanted = plan.stageAt(utcMs);
        } else if (nowMs >= nextDecisionMs) {
            nextDecisionMs += ((nowMs - nextDecisionMs) / stepMs + 1) * stepMs;
            reason = Reason.HIGHEST_PRESSURE;
            weighBuses(nowMs);
            decide();
        }
        return wanted;
    }

    @Override
    public void serveBuses(PriorityRequests all) {
        requests = all;
    }

    @Override
    public void takeOver(Policy before) {
        nextDecisionMs = Long.MIN_VALUE;
        running = SignalState.NO_STAGE;
    }

    @Override
    public double pressure(int stage) {
        return pressures[stage];
    }

    @Override
    public Reason reason() {
        return reason;
    }

    private void weighBuses(long nowMs) {
        Arrays.fill(onBoard, 0);
        Arrays.fill(atStops, 0);
        for (int row = 0; requests != null && row < requests.size(); row++) {
            Requester bus = requests.get(row);
            Way way = bus.way();
            if (way != null && (bus.counts() || bus.isAtStop())) {
                double own = bus.request().source.isVehicle() ? traffic.weightOf(weight, bus.request().vehicleId) : 0;
                double each = Math.max(
                        own,
                        traffic.weightAt(weight, bus.link(), bus.distanceM(), (nowMs - bus.onLinkSinceMs()) / 1000.0));
                onBoard[way.linkMovement()] += bus.counts() ? bus.cars() * each - own : 0;
                atStops[way.linkMovement()] += bus.counts() ? 0 : own;
            }
        }
    }

    private void decide() {
        for (int stage = 0; stage < pressures.length; stage++) {
            double pressure = 0;
            for (int movement = 0; movement < saturationVps[stage].length; movement++) {
                int exit = traffic.junction().waysOfLinkMovement(movement)[0].exit();
                double upstream = traffic.weight(weight, movement);
                double net = upstream
                        - Math.min(upstream, atStops[movement])
                        - traffic.neighbours().downstream(weight, exit);
                // People are no reason to send more vehicles into a road that is fuller than this one.
                pressure += saturationVps[stage][movement] * (net < 0 ? net : net + onBoard[movement]);
            }
            pressures[stage] = stage == running ? pressure : pressure * discounts[running];
        }
        wanted = StageTable.has(stagesInUse, running) ? running : plan.firstAfter(running, stagesInUse);
        for (int stage = 0; stage < pressures.length; stage++) {
            if (StageTable.has(stagesInUse, stage) && pressures[stage] > pressures[wanted] + TIE) {
                wanted = stage;
            }
        }
    }

    /** A lane counts once, however many lanes of the exit it leads to. */
    private static double saturationVps(Junction junction, int stage, int movement) {
        Map<Integer, Double> byQueue = new TreeMap<>();
        for (Way way : junction.waysOfLinkMovement(movement)) {
            if (junction.right(stage, way.group()) != Right.STOP) {
                byQueue.merge(way.queue(), way.saturationVps(), Math::max);
            }
        }
        return byQueue.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
