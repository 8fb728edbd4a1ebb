package cvmp.rsu.broadcast;

import static cvmp.rsu.signal.StageChanges.TICK_MS;
import static cvmp.rsu.signal.StageChanges.ms;
import static cvmp.v2x.spat.Spat.UNKNOWN;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.RedBound;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import java.util.Arrays;

/** Bounds when our own sequencer can end each aspect, whatever the policy or a preemption asks of it. Never allocates. */
final class AspectEndBounds {
    /** Each step of a change can end up to a tick late. */
    private static final long LATE_MS = 5 * TICK_MS;

    private final SignalState signals;
    private final StageChanges changes;
    /** By stage, then group: the aspect once the stage runs. A crossing's is {@link Aspect#WALK}, called or not. */
    private final Aspect[][] inStage;

    private final long[] walkMs;
    private final long[] yellowMs;
    /** By ending group, then starting group; negative where they do not conflict. */
    private final long[][] intergreenMs;

    private final long redAmberMs;
    private final long maxRedMs;
    private final long[] leaveMs;

    /** A preemption can come at any moment. It may then drop the stage that is being changed to, or cut a green or walk. */
    private final boolean preemptible;

    private final boolean cuttable;

    /** Manual control or a programmed flash has the signals, and may end or keep any green. */
    private boolean unplanned;

    private long nowMs;
    private int stage = SignalState.NO_STAGE;
    private long stagesSinceMs;

    AspectEndBounds(Site site, SignalState signals) {
        this.signals = signals;
        changes = new StageChanges(site);
        inStage = site.stages().stream()
                .map(s -> site.groups().stream().map(g -> aspect(s, g)).toArray(Aspect[]::new))
                .toArray(Aspect[][]::new);
        walkMs = site.groups().stream().mapToLong(g -> ms(g.minGreenS())).toArray();
        yellowMs = site.groups().stream().mapToLong(g -> ms(g.yellowS())).toArray();
        intergreenMs = new long[yellowMs.length][yellowMs.length];
        Arrays.stream(intergreenMs).forEach(row -> Arrays.fill(row, -1));
        for (Conflict conflict : site.conflicts()) {
            int first = site.groupIndex(conflict.first());
            int second = site.groupIndex(conflict.second());
            intergreenMs[first][second] = ms(conflict.firstToSecondS());
            intergreenMs[second][first] = ms(conflict.secondToFirstS());
        }
        redAmberMs = ms(site.timings().redAmberS());
        // A shorter limit is only aimed at, so it is nothing to promise.
        double maxRedS = site.timings().maxRedS();
        maxRedMs = Double.isFinite(maxRedS) && maxRedS >= RedBound.certainS(site)
                ? ms(maxRedS) + changes.overrunMs()
                : UNKNOWN;
        preemptible = site.priority().preempts();
        PrioritySettings.Preemption floors = site.priority().preemption();
        cuttable = preemptible && (Double.isFinite(floors.minGreenS()) || Double.isFinite(floors.walkS()));
        leaveMs = new long[inStage.length];
    }

    /** Call once a tick, before asking about groups. */
    void update(long tickMs) {
        nowMs = tickMs;
        unplanned = signals.authority().excludesPriority();
        stagesSinceMs = stage == SignalState.NO_STAGE || unplanned ? tickMs : stagesSinceMs;
        stage = signals.stage();
        for (int to = 0; stage != SignalState.NO_STAGE && to < leaveMs.length; to++) {
            leaveMs[to] = isChanging()
                    ? signals.stageStartMs() + changes.minGreenMs(stage)
                    : Math.max(
                            nowMs + TICK_MS,
                            cuttable
                                    ? signals.stageStartMs() + changes.preemptedGreenMs(stage)
                                    : signals.earliestChangeMs(to));
        }
    }

    /** The end of an aspect whose length is set, or unknown for any other. */
    long fixedEndMs(int group) {
        long sinceMs = signals.aspectSinceMs(group);
        return switch (signals.aspect(group)) {
            case YELLOW, ARROW_YELLOW, PED_CLEAR -> sinceMs + yellowMs[group];
            case WALK -> changes.preemptedWalkMs(group) < walkMs[group] ? UNKNOWN : sinceMs + walkMs[group];
            case RED_AMBER -> sinceMs + redAmberMs;
            default -> UNKNOWN;
        };
    }

    /** For an aspect with no fixed end. Unknown if no stage would end it. */
    long earliestEndMs(int group) {
        if (signals.aspect(group) == Aspect.WALK) {
            return signals.aspectSinceMs(group) + changes.preemptedWalkMs(group);
        }
        if (stage == SignalState.NO_STAGE || unplanned) {
            return nowMs;
        }
        Aspect shown = signals.aspect(group);
        long earlierMs = shown == Aspect.RED ? redAmberMs : 0;
        if (preemptible && isChanging()) {
            return shown.isGreen() ? nowMs : clearedForMs(group) - earlierMs;
        }
        if (inStage[stage][group] != shown) {
            return mayLead(shown, stage) ? nowMs : signals.stageStartMs() - earlierMs;
        }
        // A stage can end and begin again, for a crossing's head start.
        long earliestMs = shown.isGreen() && changes.headStartMs(stage) > 0 ? leaveMs[stage] : UNKNOWN;
        for (int to = 0; to < leaveMs.length; to++) {
            if (to == stage) {
                continue;
            }
            long endMs = leaveMs[to] + changes.changeMs(stage, to);
            if (shown.isGreen() && (!changes.keepsGreen(stage, to, group) || losesArrow(shown, to, group))) {
                endMs = leaveMs[to];
            } else if (mayLead(shown, to)) {
                endMs -= redAmberMs;
            } else if (inStage[to][group] == shown) {
                endMs += changes.preemptedGreenMs(to);
            }
            earliestMs = Math.min(earliestMs, endMs - earlierMs);
        }
        return earliestMs;
    }

    /** For an aspect with no fixed end. */
    long latestEndMs(int group) {
        Aspect shown = signals.aspect(group);
        if (shown == Aspect.WALK) {
            return signals.aspectSinceMs(group) + walkMs[group];
        }
        if (stage == SignalState.NO_STAGE || unplanned || shown == Aspect.DONT_WALK) {
            return UNKNOWN;
        }
        if (shown == Aspect.RED) {
            return inStage[stage][group] == Aspect.RED || (preemptible && isChanging())
                    ? dueMs(group)
                    : lastRedEndMs() + LATE_MS;
        }
        // A green has no maximum of its own, but must make way for each group that the maximum red calls.
        long latestMs = UNKNOWN;
        for (int other = 0; other < yellowMs.length; other++) {
            if (intergreenMs[group][other] >= 0 && dueMs(other) != UNKNOWN) {
                latestMs = Math.min(latestMs, dueMs(other) - intergreenMs[group][other]);
            }
        }
        return latestMs;
    }

    /** When the conflicting groups that show yellow now will have cleared for a group. */
    private long clearedForMs(int group) {
        long clearedMs = nowMs;
        for (int other = 0; other < yellowMs.length; other++) {
            if (signals.aspect(other) == Aspect.YELLOW && intergreenMs[other][group] >= 0) {
                clearedMs = Math.max(clearedMs, signals.aspectSinceMs(other) + intergreenMs[other][group]);
            }
        }
        return clearedMs;
    }

    /** Groups that restart do so together, so the one with the longest yellow holds up the others. */
    private long lastRedEndMs() {
        long endMs = signals.stageStartMs() - redAmberMs;
        for (int group = 0; group < yellowMs.length; group++) {
            Aspect shown = signals.aspect(group);
            if (inStage[stage][group] != Aspect.RED && (shown == Aspect.YELLOW || shown == Aspect.RED)) {
                long redSinceMs = signals.aspectSinceMs(group) + (shown == Aspect.YELLOW ? yellowMs[group] : 0);
                endMs = Math.max(endMs, redSinceMs + StageChanges.SHORTEST_MS);
            }
        }
        // A pedestrian can still call for a head start.
        long headStartMs = changes.headStartMs(stage);
        return endMs + (headStartMs == 0 ? 0 : StageChanges.SHORTEST_MS + headStartMs);
    }

    /** A red that began in start-up, under manual control or before a reload has already used time that the sequencer could not plan for. */
    private long dueMs(int group) {
        long sinceMs = signals.aspectSinceMs(group);
        boolean bounded = maxRedMs != UNKNOWN && signals.aspect(group) == Aspect.RED && sinceMs > stagesSinceMs;
        return bounded ? sinceMs + maxRedMs + LATE_MS : UNKNOWN;
    }

    /** A walk with a head start comes before its stage's green and red-amber. */
    private boolean mayLead(Aspect shown, int in) {
        return shown == Aspect.DONT_WALK && changes.headStartMs(in) > 0;
    }

    private boolean losesArrow(Aspect shown, int to, int group) {
        return shown == Aspect.GREEN && inStage[to][group] == Aspect.PERMISSIVE;
    }

    private boolean isChanging() {
        return signals.stageStartMs() > nowMs;
    }

    private static Aspect aspect(Stage stage, SignalGroup group) {
        if (group.crossing() != null) {
            return stage.opens(group.id()) ? Aspect.WALK : Aspect.DONT_WALK;
        }
        return stage.green().contains(group.id())
                ? Aspect.GREEN
                : stage.opens(group.id()) ? Aspect.PERMISSIVE : Aspect.RED;
    }
}
