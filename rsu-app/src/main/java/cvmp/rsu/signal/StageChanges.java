package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.first;
import static cvmp.rsu.signal.GroupSets.has;
import static cvmp.rsu.signal.GroupSets.longestMs;
import static cvmp.rsu.signal.GroupSets.withoutFirst;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Oncoming;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.List;
import org.apiguardian.api.API;

/**
 * What a change from one stage to another does and how long it takes. Sets of groups are bits of a long. Times are
 * rounded up to whole ticks. Immutable; looking up never allocates.
 */
public final class StageChanges {
    public static final long TICK_MS = 100;
    /** The shortest red, and the shortest stage. */
    public static final long SHORTEST_MS = 1000;

    final int groupCount;
    final int stageCount;
    final long everyGroup;
    final long vehicles;
    final long crossings;
    final long redAmberMs;
    final long[] minGreenMs;
    final long[] yellowMs;
    final long[] allRedMs;
    /** A crossing's walk and its flashing don't-walk. */
    final long[] walkAndFlashMs;

    /** A crossing's head start, and 0 for every other group. */
    final long[] leadMs;

    /** By ending group, then starting group; 0 where they do not conflict. */
    private final long[][] intergreenMs;

    /** How long a crossing shows don't-walk before it may join a running stage again, and those on recall. */
    final long walkRestMs;

    final long recalledCrossings;

    /** By group: the maximum red, or a crossing's maximum wait. */
    private final long[] waitLimitMs;

    private final int stagesInUse;
    private final long flashingArrows;
    private final long withLead;
    private final long[] open;
    private final long[] permissive;
    private final long[] stageMinGreenMs;
    private final long[][] restarting;
    private final long[][] changeMs;
    private final long preemptedGreenMs;
    private final long preemptedWalkMs;
    private final long overrunMs;

    public StageChanges(Site site) {
        List<SignalGroup> groups = site.groups();
        groupCount = groups.size();
        stageCount = site.stages().size();
        PrioritySettings.Preemption preemption = site.priority().preemption();
        boolean preempts = site.priority().preempts();
        preemptedGreenMs =
                preempts && Double.isFinite(preemption.minGreenS()) ? ms(preemption.minGreenS()) : Long.MAX_VALUE;
        preemptedWalkMs = preempts && Double.isFinite(preemption.walkS()) ? ms(preemption.walkS()) : Long.MAX_VALUE;
        overrunMs = preempts ? ms(preemption.overrunS()) : 0;
        redAmberMs =
                site.sequence() == Site.Sequence.EUROPEAN ? ms(site.timings().redAmberS()) : 0;
        minGreenMs = groups.stream().mapToLong(g -> ms(g.minGreenS())).toArray();
        yellowMs = groups.stream().mapToLong(g -> ms(g.yellowS())).toArray();
        allRedMs = groups.stream().mapToLong(g -> ms(g.allRedS())).toArray();
        walkAndFlashMs = groups.stream()
                .mapToLong(g -> ms(g.minGreenS()) + ms(g.yellowS()))
                .toArray();
        vehicles = GroupSets.where(site, g -> g.crossing() == null);
        crossings = GroupSets.where(site, g -> g.crossing() != null);
        everyGroup = vehicles | crossings;
        leadMs = groups.stream()
                .mapToLong(g -> g.crossing() == null ? 0 : ms(g.crossing().leadS()))
                .toArray();
        withLead =
                GroupSets.where(site, g -> g.crossing() != null && g.crossing().leadS() > 0);
        intergreenMs = intergreens(site);
        walkRestMs = Math.max(SHORTEST_MS, ms(site.timings().decisionStepS()));
        recalledCrossings =
                GroupSets.where(site, g -> g.crossing() != null && g.crossing().recall());
        flashingArrows = GroupSets.where(site, SignalGroup::flashingYellowArrow);
        stagesInUse = site.stagesInUse();
        // Waiting for a group that no stage opens would hold up the rest for good.
        waitLimitMs = groups.stream()
                .mapToDouble(g -> site.stages().stream().noneMatch(stage -> stage.opens(g.id()))
                        ? Double.POSITIVE_INFINITY
                        : site.waitLimitS(g))
                .mapToLong(limitS -> (long) Math.min(limitS * 1000, (double) ServiceDeadlines.NONE))
                .toArray();
        permissive = site.stages().stream()
                .mapToLong(s -> GroupSets.where(site, g -> s.permissive().contains(g.id())))
                .toArray();
        open = site.stages().stream()
                .mapToLong(s -> GroupSets.where(site, g -> s.opens(g.id())))
                .toArray();
        stageMinGreenMs = new long[stageCount];
        restarting = new long[stageCount][stageCount];
        changeMs = new long[stageCount][stageCount];
        long[] oncoming = Oncoming.straightGroups(site);
        for (int from = 0; from < stageCount; from++) {
            long ownMs = ms(site.stages().get(from).timings().minGreenS());
            stageMinGreenMs[from] = Math.max(Math.max(SHORTEST_MS, ownMs), longestMs(vehicles(from), minGreenMs));
            for (int to = 0; to < stageCount; to++) {
                restarting[from][to] = trapping(from, to, oncoming);
                changeMs[from][to] = from == to ? 0 : timeChange(from, to);
            }
        }
    }

    /** From the request to the new stage's green, when no crossing is still clearing or takes a head start. */
    public long changeMs(int from, int to) {
        return changeMs[from][to];
    }

    /** The vehicle groups that stay green, or permissive, all through the change. */
    long keptGreen(int from, int to) {
        return vehicles(from) & vehicles(to) & ~restarting[from][to];
    }

    public boolean keepsGreen(int from, int to, int group) {
        return has(keptGreen(from, to), group);
    }

    /** Groups open in both stages that still show yellow and a short red, as to spare an oncoming turn a yellow trap. */
    long restarting(int from, int to) {
        return restarting[from][to];
    }

    /** How long a stage holds from its start: the longest of its own and its vehicle groups' minimum greens. */
    public long minGreenMs(int stage) {
        return stageMinGreenMs[stage];
    }

    /** The same when a preemption wants another stage. It is the least that the stage can ever last. */
    @API(status = INTERNAL)
    public long preemptedGreenMs(int stage) {
        return Math.min(stageMinGreenMs[stage], Math.max(SHORTEST_MS, preemptedGreenMs));
    }

    /** What a preemption may cut a crossing's walk to. */
    @API(status = INTERNAL)
    public long preemptedWalkMs(int group) {
        return Math.min(minGreenMs[group], preemptedWalkMs);
    }

    /** How far a preemption may keep others waiting beyond their limits. 0 at a site without preemption. */
    @API(status = INTERNAL)
    public long overrunMs() {
        return overrunMs;
    }

    /** How long after its start a stage's crossings, if they all walk, have stopped flashing. 0 if it has none. */
    public long walkAndClearMs(int stage) {
        return longestMs(open[stage] & crossings, walkAndFlashMs);
    }

    /**
     * How long after their walk begins these crossings hold up a change. The vehicles' yellow and all-red may overlap
     * a clearance, but not a walk. A crossing that goes on in the next stage holds nothing.
     */
    long walkHoldMs(long walking, int from, int to) {
        long holdMs = 0;
        for (long rest = walking & ~open[to]; rest != 0; rest = withoutFirst(rest)) {
            long overhangMs = Math.max(0, clearanceMs(first(rest), to) - changeMs[from][to]);
            holdMs = Math.max(holdMs, minGreenMs[first(rest)] + overhangMs);
        }
        return holdMs;
    }

    /** From the end of a change until it may be left for the next, if all the stage's crossings walk. */
    @API(status = INTERNAL)
    public long leastGreenMs(int before, int stage, int next) {
        return Math.max(
                headStartMs(before, stage) + minGreenMs(stage), walkHoldMs(open[stage] & crossings, stage, next));
    }

    /** How long after the end of a change the last of the stage's vehicles may start. */
    @API(status = INTERNAL)
    public long startLagMs(int from, int to) {
        return Math.max(headStartMs(from, to), restartLagMs(from, to));
    }

    /** When a group that has waited since then reaches its maximum red or wait; far in the future if it never does. */
    @API(status = INTERNAL)
    public long dueMs(int group, long waitingSinceMs) {
        return waitingSinceMs == SignalState.NO_CALL || waitLimitMs[group] == ServiceDeadlines.NONE
                ? ServiceDeadlines.NONE
                : waitingSinceMs + waitLimitMs[group];
    }

    /** False for a stage that the plan omits. */
    @API(status = INTERNAL)
    public boolean isInUse(int stage) {
        return (stagesInUse >>> stage & 1) != 0;
    }

    @API(status = INTERNAL)
    public boolean opensAny(int stage, long groups) {
        return (open[stage] & groups) != 0;
    }

    /** The crossings that walk ahead of a stage's vehicles. */
    long leading(int stage) {
        return vehicles(stage) == 0 ? 0 : open[stage] & withLead;
    }

    /** The longest head start that a stage's vehicles may have to give. */
    public long headStartMs(int stage) {
        return longestMs(leading(stage), leadMs);
    }

    /** The same in one change. Vehicles that stay green give none. */
    long headStartMs(int from, int to) {
        return (vehicles(to) & ~keptGreen(from, to)) == 0 ? 0 : headStartMs(to);
    }

    /** The longest from the end of a stage's green until it can begin again, not counting the head start. */
    long reentryMs(int stage) {
        long longestMs = 0;
        for (long rest = vehicles(stage); rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            longestMs = Math.max(longestMs, yellowMs[group] + Math.max(allRedMs[group], SHORTEST_MS + redAmberMs));
        }
        return longestMs;
    }

    /** From the end of a group's green or walk until anything may start. */
    long fullClearanceMs(int group) {
        return Math.max(yellowMs[group] + allRedMs[group], longestMs(everyGroup, intergreenMs[group]));
    }

    long open(int stage) {
        return open[stage];
    }

    long vehicles(int stage) {
        return open[stage] & vehicles;
    }

    long permissive(int stage) {
        return permissive[stage];
    }

    long losingProtection(int from, int to) {
        return keptGreen(from, to) & ~permissive[from] & permissive[to];
    }

    /** From the end of a group's green or walk until a stage without it may start. */
    long clearanceMs(int group, int to) {
        return Math.max(yellowMs[group] + allRedMs[group], longestMs(open[to], intergreenMs[group]));
    }

    /** How much later than the rest of its stage a restarting group can get its green. */
    long restartLagMs(int from, int to) {
        long lagMs = 0;
        for (long rest = restarting[from][to]; rest != 0; rest = withoutFirst(rest)) {
            lagMs = Math.max(lagMs, yellowMs[first(rest)] + SHORTEST_MS + redAmberMs - changeMs[from][to]);
        }
        return lagMs;
    }

    private long timeChange(int from, int to) {
        long longestMs = (vehicles(to) & ~vehicles(from)) == 0 ? 0 : redAmberMs;
        for (long rest = vehicles(from) & ~keptGreen(from, to); rest != 0; rest = withoutFirst(rest)) {
            longestMs = Math.max(longestMs, clearanceMs(first(rest), to));
        }
        for (long rest = losingProtection(from, to); rest != 0; rest = withoutFirst(rest)) {
            longestMs = Math.max(longestMs, yellowMs[first(rest)] + allRedMs[first(rest)]);
        }
        return longestMs;
    }

    /** A group that has to end may carry a permissive turn itself, so this repeats until nothing is added. */
    private long trapping(int from, int to, long[] oncoming) {
        long staying = vehicles(from) & vehicles(to);
        // A head with a flashing arrow has no green to show beside its yellow one, so it clears through red.
        long restart = staying & flashingArrows & ~permissive[from] & permissive[to];
        long before;
        do {
            before = restart;
            for (long rest = permissive[from] & (~staying | restart); rest != 0; rest = withoutFirst(rest)) {
                restart |= oncoming[first(rest)] & staying;
            }
        } while (restart != before);
        return restart;
    }

    private static long[][] intergreens(Site site) {
        long[][] matrix = new long[site.groups().size()][site.groups().size()];
        for (Conflict conflict : site.conflicts()) {
            int a = site.groupIndex(conflict.first());
            int b = site.groupIndex(conflict.second());
            matrix[a][b] = Math.max(matrix[a][b], ms(conflict.firstToSecondS()));
            matrix[b][a] = Math.max(matrix[b][a], ms(conflict.secondToFirstS()));
        }
        return matrix;
    }

    /** Rounded up to whole ticks, as the sequencer times it. */
    public static long ms(double seconds) {
        return (Math.round(seconds * 1000) + TICK_MS - 1) / TICK_MS * TICK_MS;
    }
}
