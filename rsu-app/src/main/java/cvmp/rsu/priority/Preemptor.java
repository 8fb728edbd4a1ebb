package cvmp.rsu.priority;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.signal.StageOrder;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.v2x.priority.VehicleRole;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names the stage for emergency vehicles: when to begin, for which of them, and where to go once they have passed. */
final class Preemptor {
    private static final int NO_STAGE = SignalState.NO_STAGE;

    /** A driver who is to keep going has to see the green from about this far out. */
    private static final double SIGHT_S = 6;

    /** This near to the line, a green that it has is not traded for a better one. */
    private static final double COMMITTED_S = 6;

    private static final double WAITING_VEH = 0.5;

    private final Junction junction;
    private final SignalState signals;
    private final RequestTable table;
    private final StageChanges changes;
    private final List<VehicleRole> ranks;

    /** From the end of one stage's green to the start of another's, through the stages that a fixed order puts between. */
    private final long[][] travelMs;

    private final long[] waitingSinceMs;
    private @Nullable Requester leader;
    private int target = NO_STAGE;
    private int exit = NO_STAGE;
    private int exitFrom = NO_STAGE;

    Preemptor(Site site, Junction junction, SignalState signals, RequestTable table) {
        this.junction = junction;
        this.signals = signals;
        this.table = table;

        changes = new StageChanges(site);
        ranks = site.priority().preemption().access().roles();
        waitingSinceMs = new long[site.groups().size()];
        travelMs = new long[junction.stages()][junction.stages()];
        int[] order = StageOrder.stagesOf(site);
        boolean keepsOrder = StageOrder.bindsPreemption(site);
        for (int from = 0; from < travelMs.length; from++) {
            for (int to = 0; to < travelMs.length; to++) {
                travelMs[from][to] = keepsOrder && from != to ? inOrderMs(order, from, to) : changes.changeMs(from, to);
            }
        }
    }

    void takeOver(Preemptor other) {
        leader = other.leader;
        target = other.target;
        exit = other.exit;
        exitFrom = other.exitFrom;
    }

    /** Who has the signals, if not the policy. */
    ControlAuthority authority() {
        return target != NO_STAGE
                ? ControlAuthority.PREEMPTION
                : exit != NO_STAGE ? ControlAuthority.PREEMPTION_EXIT : ControlAuthority.POLICY;
    }

    /** The approach of the vehicle that the signals are held for, or {@link PriorityRequest#NONE}. */
    int link() {
        return leader == null ? PriorityRequest.NONE : leader.link;
    }

    /** The stage to ask for in place of the one that is wanted otherwise. */
    int decide(int wanted, @Nullable Estimate estimate, long nowMs) {
        int running = signals.stage();
        Requester first = null;
        for (int row = 0; row < table.size(); row++) {
            Requester vehicle = table.get(row);
            if (vehicle.service == PriorityKind.PREEMPTION && vehicle.isAdmitted()) {
                vehicle.active |=
                        isDue(vehicle, running, target != NO_STAGE ? target : exit != NO_STAGE ? exit : wanted, nowMs);
                first = vehicle.active && (first == null || outranks(vehicle, first)) ? vehicle : first;
            }
        }
        leader = first;
        if (first != null) {
            target = stageFor(first, running);
            exit = NO_STAGE;
            return target;
        }
        if (target != NO_STAGE && running != NO_STAGE) {
            exit = longestWaiting(running, estimate);
            exitFrom = running;
        }
        target = NO_STAGE;
        exit = running == exitFrom ? exit : NO_STAGE;
        return exit == NO_STAGE ? wanted : exit;
    }

    /** Whether waiting any longer could leave too little time to get its green and clear the queue ahead of it. */
    private boolean isDue(Requester vehicle, int running, int next, long nowMs) {
        long leadMs = Long.MAX_VALUE;
        for (int stage = 0; stage < travelMs.length; stage++) {
            if (vehicle.isServedBy(stage)) {
                leadMs = Math.min(leadMs, reachMs(running, next, stage, nowMs));
            }
        }
        return vehicle.arrivalS <= leadMs / 1000.0 + vehicle.queueClearS + SIGHT_S;
    }

    /** How long a stage would take to reach, if what is wanted now were let happen first. */
    private long reachMs(int running, int next, int stage, long nowMs) {
        long freeMs = Math.max(0, signals.earliestChangeMs(next == running ? stage : next) - nowMs);
        if (next == stage) {
            return next == running ? 0 : freeMs + travelMs[running][next];
        }
        // A walk may begin at any moment, and then has to clear.
        long stayMs = Math.max(next == running ? 0 : changes.minGreenMs(next), changes.walkAndClearMs(next));
        return (next == running ? Math.max(freeMs, stayMs) : freeMs + travelMs[running][next] + stayMs)
                + travelMs[next][stage];
    }

    /** By role, then by importance. Among equals, the one that is being served stays, and else the nearer goes first. */
    private boolean outranks(Requester one, Requester other) {
        int higher = ranks.indexOf(other.request.role) - ranks.indexOf(one.request.role);
        higher = higher != 0 ? higher : one.request.importance - other.request.importance;
        if (higher != 0) {
            return higher > 0;
        }
        return one.verdict.isGrant() != other.verdict.isGrant() ? one.verdict.isGrant() : one.arrivalS < other.arrivalS;
    }

    /** Of its stages, the one that it has already, else the one that serves most other vehicles, else the quickest. */
    private int stageFor(Requester vehicle, int running) {
        Way way = vehicle.way;
        boolean committed = way != null
                && vehicle.hasFix()
                && vehicle.arrivalS < COMMITTED_S
                && target == running
                && junction.right(running, way.group()) != Right.STOP;
        if (committed || vehicle.isServedBy(running)) {
            vehicle.stages |= 1 << running;
            return running;
        }
        int best = NO_STAGE;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int stage = 0; stage < travelMs.length; stage++) {
            double score = -travelMs[running][stage] / 1e6;
            for (int row = 0; row < table.size(); row++) {
                Requester other = table.get(row);
                score += other.service == PriorityKind.PREEMPTION && other.active && other.isServedBy(stage) ? 1 : 0;
            }
            if (vehicle.isServedBy(stage) && score > bestScore) {
                best = stage;
                bestScore = score;
            }
        }
        return best;
    }

    /** A stage for whoever has waited longest: of those, the one that serves most who wait. None if nobody waits. */
    private int longestWaiting(int running, @Nullable Estimate estimate) {
        for (int group = 0; group < waitingSinceMs.length; group++) {
            waitingSinceMs[group] = signals.callSinceMs(group);
        }
        for (Way way : junction.ways()) {
            if (!signals.aspect(way.group()).isGreen()
                    && (estimate == null || estimate.queuedVeh(way.queue()) >= WAITING_VEH)) {
                waitingSinceMs[way.group()] = signals.aspectSinceMs(way.group());
            }
        }
        int best = NO_STAGE;
        long bestSinceMs = SignalState.NO_CALL;
        int bestServed = 0;
        for (int stage = 0; stage < travelMs.length; stage++) {
            long sinceMs = SignalState.NO_CALL;
            int served = 0;
            for (int group = 0; group < waitingSinceMs.length; group++) {
                if (waitingSinceMs[group] != SignalState.NO_CALL
                        && junction.right(stage, group) != Right.STOP
                        && junction.right(running, group) == Right.STOP) {
                    sinceMs = Math.min(sinceMs, waitingSinceMs[group]);
                    served++;
                }
            }
            if (changes.isInUse(stage) && (sinceMs < bestSinceMs || (sinceMs == bestSinceMs && served > bestServed))) {
                best = stage;
                bestSinceMs = sinceMs;
                bestServed = served;
            }
        }
        return best;
    }

    private long inOrderMs(int[] order, int from, int to) {
        int step = 0;
        while (step < order.length - 1 && order[step] != from) {
            step++;
        }
        long totalMs = 0;
        int at = from;
        for (int ahead = 1; ahead <= order.length && at != to; ahead++) {
            int next = order[(step + ahead) % order.length];
            totalMs += changes.changeMs(at, next) + (next == to || next == at ? 0 : changes.preemptedGreenMs(next));
            at = next;
        }
        return totalMs;
    }
}
