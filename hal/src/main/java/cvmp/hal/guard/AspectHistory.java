package cvmp.hal.guard;

import cvmp.hal.signal.Aspect;
import java.util.Arrays;

/** What each group was last told to show, and when its green, its right of way and its clearance began and ended. */
final class AspectHistory {
    private static final long LONG_AGO_MS = Long.MIN_VALUE / 2;

    final Aspect[] shown;
    final long[] sinceMs;
    final long[] greenStartMs;
    final long[] greenEndMs;
    boolean started;
    long lastMs = LONG_AGO_MS;

    /** The aspect before the one that is shown, since a yellow means what the green before it meant. */
    private final Aspect[] before;

    private final long[] closedMs;
    private final long[] protectionEndMs;

    AspectHistory(Aspect[] flash) {
        shown = flash.clone();
        before = flash.clone();
        sinceMs = new long[flash.length];
        greenStartMs = longAgo(flash.length);
        greenEndMs = longAgo(flash.length);
        closedMs = longAgo(flash.length);
        protectionEndMs = longAgo(flash.length);
    }

    void record(Aspect[] next, long nowMs) {
        for (int g = 0; g < shown.length; g++) {
            Aspect from = shown[g];
            Aspect to = next[g];
            if (started && to == from) {
                continue;
            }
            if (isGo(to) && !isGo(from)) {
                greenStartMs[g] = nowMs;
            }
            if (isGo(from) ? !isGo(to) : !started && isClearing(to)) {
                greenEndMs[g] = nowMs;
            }
            if (started && (isOpen(from) || from.isFlash()) && !isOpen(to)) {
                closedMs[g] = nowMs;
            }
            if (isProtected(g)) {
                protectionEndMs[g] = nowMs;
            }
            before[g] = from;
            shown[g] = to;
            sinceMs[g] = nowMs;
        }
        started = true;
        lastMs = nowMs;
    }

    /** How long a group has been closed. This counts from the real end of its yellow, so a late tick takes nothing. */
    long closedForMs(int group, long nowMs) {
        return isOpen(shown[group]) ? 0 : nowMs - closedMs[group];
    }

    /** How long ago a group's right of way and the yellow after it ended. */
    long unprotectedForMs(int group, long nowMs) {
        return isProtected(group) ? 0 : nowMs - protectionEndMs[group];
    }

    /** Whether a group's drivers do not expect to give way: it has right of way, or shows the yellow after it. */
    boolean isProtected(int group) {
        return hasRightOfWay(lastBesidesYellow(group));
    }

    Aspect lastBesidesYellow(int group) {
        return shown[group] == Aspect.YELLOW ? before[group] : shown[group];
    }

    static boolean isGo(Aspect aspect) {
        return aspect.isGreen() || aspect == Aspect.WALK;
    }

    static boolean isClearing(Aspect aspect) {
        return aspect == Aspect.YELLOW || aspect == Aspect.PED_CLEAR;
    }

    static boolean isOpen(Aspect aspect) {
        return isGo(aspect) || isClearing(aspect);
    }

    static boolean hasRightOfWay(Aspect aspect) {
        return aspect == Aspect.GREEN || aspect == Aspect.ARROW_YELLOW;
    }

    private static long[] longAgo(int count) {
        long[] values = new long[count];
        Arrays.fill(values, LONG_AGO_MS);
        return values;
    }
}
