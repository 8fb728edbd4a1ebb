package cvmp.hal.guard;

import static cvmp.hal.guard.AspectHistory.hasRightOfWay;
import static cvmp.hal.guard.AspectHistory.isClearing;
import static cvmp.hal.guard.AspectHistory.isGo;
import static cvmp.hal.guard.AspectHistory.isOpen;
import static cvmp.hal.guard.Fault.NO_GROUP;

import cvmp.hal.guard.GuardRules.Group;
import cvmp.hal.signal.Aspect;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Judges the next output against the rules and against what was output before. */
final class OutputChecker {
    private static final long NO_CONFLICT = -1;

    private final Group[] groups;
    private final long[][] intergreenMs;
    private final boolean[][] yieldsTo;
    private final boolean[][] oncoming;
    private final AspectHistory history;
    private int blamed = NO_GROUP;
    private int otherBlamed = NO_GROUP;

    OutputChecker(GuardRules rules) {
        this(rules, new AspectHistory(rules.flashAspects()));
    }

    private OutputChecker(GuardRules rules, AspectHistory history) {
        this.history = history;
        groups = rules.groups().toArray(Group[]::new);
        int count = groups.length;
        intergreenMs = new long[count][count];
        Arrays.stream(intergreenMs).forEach(row -> Arrays.fill(row, NO_CONFLICT));
        for (GuardRules.Intergreen pair : rules.intergreens()) {
            requireIntergreen(pair.first(), pair.second(), pair.firstToSecondMs());
            requireIntergreen(pair.second(), pair.first(), pair.secondToFirstMs());
        }
        yieldsTo = new boolean[count][count];
        rules.yields().forEach(pair -> yieldsTo[pair.group()][pair.to()] = true);
        oncoming = new boolean[count][count];
        rules.oncoming().forEach(pair -> oncoming[pair.group()][pair.to()] = true);
    }

    /** One that judges the same outputs by other times. */
    OutputChecker with(GuardRules rules) {
        return new OutputChecker(rules, history);
    }

    /** Whether no yellow, walk, red-amber, all-red, intergreen or head start is running by these rules. */
    boolean hasNoTimedInterval(long nowMs) {
        for (int g = 0; g < groups.length; g++) {
            Aspect shown = history.shown[g];
            boolean timing = isClearing(shown)
                    || shown == Aspect.WALK
                    || shown == Aspect.ARROW_YELLOW
                    || shown == Aspect.RED_AMBER
                    || (!isOpen(shown) && !hasCleared(g, nowMs))
                    || (!history.isProtected(g) && history.unprotectedForMs(g, nowMs) < groups[g].allRedMs())
                    || nowMs - history.greenStartMs[g] < groups[g].leadMs();
            for (long ms : intergreenMs[g]) {
                timing |= !isGo(shown) && nowMs - history.greenEndMs[g] < ms;
            }
            if (timing && !shown.isFlash()) {
                return false;
            }
        }
        return true;
    }

    boolean hasServedMinimumGreens(long nowMs) {
        for (int g = 0; g < groups.length; g++) {
            long sinceMs = history.shown[g] == Aspect.GREEN ? history.sinceMs[g] : history.greenStartMs[g];
            if (isGo(history.shown[g]) && nowMs - sinceMs < groups[g].minGreenMs()) {
                return false;
            }
        }
        return true;
    }

    /** The first rule that this output would break, or null. */
    @Nullable
    FaultKind check(Aspect[] next, boolean preempting, long nowMs) {
        if (nowMs < history.lastMs) {
            return FaultKind.CLOCK;
        }
        boolean flash = next[0] != null && next[0].isFlash();
        for (int g = 0; g < groups.length; g++) {
            if (next[g] == null || !canShow(groups[g], next[g]) || next[g].isFlash() != flash) {
                return blame(FaultKind.MALFORMED, g, NO_GROUP);
            }
        }
        if (flash) {
            return null;
        }
        FaultKind broken = checkTogether(next);
        for (int g = 0; history.started && broken == null && g < groups.length; g++) {
            if (next[g] != history.shown[g]) {
                broken = checkChange(g, next, preempting, nowMs);
            }
        }
        return broken;
    }

    void record(Aspect[] next, long nowMs) {
        history.record(next, nowMs);
    }

    Aspect shown(int group) {
        return history.shown[group];
    }

    long sinceMs(int group) {
        return history.sinceMs[group];
    }

    int blamed() {
        return blamed;
    }

    int otherBlamed() {
        return otherBlamed;
    }

    private @Nullable FaultKind checkTogether(Aspect[] next) {
        for (int g = 0; g < groups.length; g++) {
            for (int other = 0; other < groups.length; other++) {
                // Red-amber lies inside the intergreen, so it may overlap a conflicting yellow but not a green.
                boolean clash =
                        isOpen(next[g]) ? isOpen(next[other]) : next[g] == Aspect.RED_AMBER && isGo(next[other]);
                if (clash && intergreenMs[g][other] != NO_CONFLICT) {
                    return blame(FaultKind.CONFLICT, g, other);
                }
                if (yieldsTo[g][other] && hasRightOfWay(next[g]) && isOpen(next[other])) {
                    return blame(FaultKind.RIGHT_OF_WAY, g, other);
                }
                if (oncoming[g][other] && endsPermissive(g, next) && next[other].isGreen()) {
                    return blame(FaultKind.YELLOW_TRAP, g, other);
                }
            }
        }
        return null;
    }

    private @Nullable FaultKind checkChange(int g, Aspect[] next, boolean preempting, long nowMs) {
        Group group = groups[g];
        Aspect from = history.shown[g];
        Aspect to = next[g];
        long shownMs = nowMs - history.sinceMs[g];
        if (!mayFollow(group, from, to)) {
            return blame(FaultKind.SEQUENCE, g, NO_GROUP);
        }
        // Right of way has its own minimum, however long the group was permissive before it.
        long greenMs = from == Aspect.GREEN ? shownMs : nowMs - history.greenStartMs[g];
        long leastMs = preempting ? group.preemptedGreenMs() : group.minGreenMs();
        if ((from == Aspect.GREEN || (isGo(from) && isClearing(to))) && greenMs < leastMs) {
            return blame(FaultKind.SHORT_GREEN, g, NO_GROUP);
        }
        boolean endsYellow = isClearing(from) || (from == Aspect.ARROW_YELLOW && to == Aspect.PERMISSIVE);
        if (endsYellow && shownMs < group.yellowMs()) {
            return blame(FaultKind.SHORT_YELLOW, g, NO_GROUP);
        }
        if (from == Aspect.RED_AMBER && shownMs < group.redAmberMs()) {
            return blame(FaultKind.SHORT_RED_AMBER, g, NO_GROUP);
        }
        FaultKind broken = null;
        for (int other = 0; broken == null && other < groups.length; other++) {
            if (to == Aspect.GREEN && yieldsTo[g][other] && !hasCleared(other, nowMs)) {
                broken = blame(FaultKind.SHORT_INTERGREEN, g, other);
            } else if (opens(g, next)) {
                broken = checkOpening(g, other, next, nowMs);
            }
        }
        return broken;
    }

    private @Nullable FaultKind checkOpening(int g, int other, Aspect[] next, long nowMs) {
        if (yieldsTo[other][g] && next[other] == Aspect.YELLOW && history.isProtected(other)) {
            return blame(FaultKind.RIGHT_OF_WAY, other, g);
        }
        boolean afterConflict = intergreenMs[other][g] != NO_CONFLICT
                && (nowMs - history.greenEndMs[other] < intergreenMs[other][g] || !hasCleared(other, nowMs));
        boolean afterProtectedTurn =
                yieldsTo[other][g] && history.unprotectedForMs(other, nowMs) < groups[other].allRedMs();
        // Drivers who waited in the junction finish their turn in its all-red.
        boolean afterPermissiveTurn = oncoming[other][g] && !isGo(next[other]) && !hasCleared(other, nowMs);
        if (afterConflict || afterProtectedTurn || afterPermissiveTurn) {
            return blame(FaultKind.SHORT_INTERGREEN, g, other);
        }
        long headStartMs = opens(other, next) ? 0 : nowMs - history.greenStartMs[other];
        return !groups[g].pedestrian() && headStartMs < groups[other].leadMs()
                ? blame(FaultKind.SHORT_HEAD_START, g, other)
                : null;
    }

    private boolean opens(int g, Aspect[] next) {
        return isGo(next[g]) && !isGo(history.shown[g]);
    }

    private boolean hasCleared(int g, long nowMs) {
        return history.closedForMs(g, nowMs) >= groups[g].allRedMs();
    }

    private boolean endsPermissive(int g, Aspect[] next) {
        return next[g] == Aspect.YELLOW && history.lastBesidesYellow(g) == Aspect.PERMISSIVE;
    }

    private static boolean mayFollow(Group group, Aspect from, Aspect to) {
        boolean startsGreen = to == Aspect.GREEN || to == Aspect.PERMISSIVE;
        return switch (from) {
            case RED -> group.redAmberMs() > 0 ? to == Aspect.RED_AMBER : startsGreen;
            case RED_AMBER -> startsGreen;
            case GREEN -> to == Aspect.YELLOW || to == Aspect.ARROW_YELLOW;
            case ARROW_YELLOW -> to == Aspect.YELLOW || to == Aspect.PERMISSIVE;
            case PERMISSIVE -> to == Aspect.YELLOW || to == Aspect.GREEN;
            case YELLOW, FLASH_RED -> to == Aspect.RED;
            case FLASH_YELLOW -> to == Aspect.YELLOW;
            case DONT_WALK -> to == Aspect.WALK;
            case WALK -> to == Aspect.PED_CLEAR;
            case PED_CLEAR, DARK -> to == Aspect.DONT_WALK;
        };
    }

    private static boolean canShow(Group group, Aspect aspect) {
        return switch (aspect) {
            case WALK, PED_CLEAR, DONT_WALK, DARK -> group.pedestrian();
            case RED, PERMISSIVE, YELLOW, FLASH_RED -> !group.pedestrian();
            case GREEN -> !group.pedestrian() && group.head() != GuardRules.Head.FLASHING_ARROW;
            case ARROW_YELLOW -> !group.pedestrian() && group.head() == GuardRules.Head.PLAIN;
            case RED_AMBER -> !group.pedestrian() && group.redAmberMs() > 0;
            case FLASH_YELLOW -> group.flashAspect() == Aspect.FLASH_YELLOW;
        };
    }

    private FaultKind blame(FaultKind kind, int group, int otherGroup) {
        blamed = group;
        otherBlamed = otherGroup;
        return kind;
    }

    /** A pair that is listed twice keeps the longer time, and no time is shorter than the ending group's yellow. */
    private void requireIntergreen(int ending, int starting, long ms) {
        intergreenMs[ending][starting] =
                Math.max(intergreenMs[ending][starting], Math.max(ms, groups[ending].yellowMs()));
    }
}
