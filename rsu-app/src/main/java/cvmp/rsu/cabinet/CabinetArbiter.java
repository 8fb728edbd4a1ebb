package cvmp.rsu.cabinet;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.rsu.signal.DueTimes;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.signal.StageOrder;
import cvmp.rsu.site.Site;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the maximum red, the pedestrians' maximum wait and the stage order. Our omits switch off the cabinet's own way
 * of serving everyone, so this is ours to do. It acts early, since the cabinet's timing is only known from the site.
 */
final class CabinetArbiter {
    /** For the way to the cabinet and back, at each change. */
    private static final long MARGIN_MS = 1000;

    private final PhaseMap.Head[] heads;
    private final int[] stagePhases;
    private final StageRoutes routes;
    /** By a number of visits to stages, the most that they become with the stages that avoid yellow traps. */
    private final int[] withDetours;

    private final StageChanges changes;
    private final DueTimes dueTimes;
    /** Null where stages may come in any order. */
    private final @Nullable StageOrder order;
    /** The longest that changing to a stage and leaving it again can take. */
    private final long visitMs;
    /** A change that the policy starts just before a group falls due cannot be called back. */
    private final long committedMs;

    private @Nullable Overrule overrule;

    CabinetArbiter(Site site, PhaseMap map, StageRoutes routes) {
        this.routes = routes;
        heads = map.groups().toArray(PhaseMap.Head[]::new);
        stagePhases = map.stages().stream().mapToInt(Integer::intValue).toArray();

        order = StageOrder.ifFixed(site);
        changes = new StageChanges(site);
        dueTimes = new DueTimes(changes);
        long changeMs = 0;
        long stayMs = 0;
        for (int from = 0; from < stagePhases.length; from++) {
            stayMs = Math.max(stayMs, Math.max(changes.minGreenMs(from), changes.walkAndClearMs(from)));
            for (int to = 0; to < stagePhases.length; to++) {
                changeMs = Math.max(changeMs, changes.changeMs(from, to));
            }
        }
        visitMs = changeMs + stayMs + MARGIN_MS;
        committedMs = changeMs + MARGIN_MS;
        int[] between = IntStream.range(0, stagePhases.length)
                .map(routes::stagesBetween)
                .sorted()
                .toArray();
        withDetours = new int[Math.max(order == null ? 0 : order.length(), stagePhases.length) + 1];
        for (int visits = 1; visits < withDetours.length; visits++) {
            withDetours[visits] = withDetours[visits - 1] + 1 + between[Math.floorMod(-visits, between.length)];
        }
    }

    /** The stage to ask the cabinet for. A request for no known stage asks for no change. */
    int choose(SignalState signals, int requested, long nowMs) {
        return choose(signals, requested, 0, nowMs);
    }

    /** The same with this much added to every limit, for a preemption. */
    int choose(SignalState signals, int requested, long allowanceMs, long nowMs) {
        int running = signals.stage();
        int wanted = requested >= 0 && requested < stagePhases.length ? requested : running;
        int chosen = wanted;
        overrule = null;
        int due = urgentGroup(signals, nowMs - allowanceMs);
        int helper = due < 0 ? NO_STAGE : nearestHelper(due, running);
        if (helper != NO_STAGE
                && (!helps(wanted, due, running)
                        || routes.changes(running, wanted) > routes.changes(running, helper))) {
            chosen = helper;
            overrule = heads[due].crossing() ? Overrule.PEDESTRIAN_WAIT : Overrule.MAXIMUM_RED;
        }
        if (order != null && chosen != running) {
            chosen = order.after(running);
            overrule = overrule == null ? Overrule.STAGE_ORDER : overrule;
        }
        overrule = chosen == wanted ? null : overrule;
        return chosen;
    }

    /** Whether some group has to be served now, even with this much added to its limit. */
    boolean isUrgent(SignalState signals, long allowanceMs, long nowMs) {
        return urgentGroup(signals, nowMs - allowanceMs) >= 0;
    }

    /** Why the last choice was not the request, or null. */
    @Nullable
    Overrule overrule() {
        return overrule;
    }

    /** The group that is due first, if waiting any longer could make some group late; else -1. */
    private int urgentGroup(SignalState signals, long nowMs) {
        dueTimes.read(signals);
        for (int g = 0; g < heads.length; g++) {
            int visits = order != null ? order.length() - 1 : Math.min(dueTimes.rank(g), stagePhases.length - 1);
            // A crossing may have to leave its phase before it can walk.
            visits += heads[g].crossing() ? 1 : 0;
            if (dueTimes.isWaiting(g) && dueTimes.dueMs(g) - nowMs <= committedMs + withDetours[visits] * visitMs) {
                return dueTimes.first();
            }
        }
        return -1;
    }

    private int nearestHelper(int group, int running) {
        int best = NO_STAGE;
        for (int step = 1; step < stagePhases.length; step++) {
            int stage = (running + step) % stagePhases.length;
            if (helps(stage, group, running)
                    && (changes.isInUse(stage) || heads[group].crossing())
                    && (best == NO_STAGE || routes.changes(running, stage) < routes.changes(running, best))) {
                best = stage;
            }
        }
        return best;
    }

    /** A walk starts only with its phase, so a crossing whose phase is running needs a stage without it first. */
    private boolean helps(int stage, int group, int running) {
        int phases = heads[group].all();
        if (heads[group].crossing() && (phases & stagePhases[running]) != 0) {
            return (phases & stagePhases[running] & stagePhases[stage]) == 0;
        }
        return (phases & stagePhases[stage]) != 0;
    }

    /** Goes on from the limits of another plan. */
    void takeOver(CabinetArbiter before, int running) {
        overrule = before.overrule;
        if (order != null) {
            order.takeOver(before.order, running);
        }
    }
}
