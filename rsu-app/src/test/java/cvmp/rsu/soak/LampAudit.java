package cvmp.rsu.soak;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** Judges what reaches the lamps from the site alone, with no code of the guard or the sequencer. */
final class LampAudit implements SignalOutput {
    private static final Set<Aspect> GO = EnumSet.of(Aspect.GREEN, Aspect.PERMISSIVE, Aspect.ARROW_YELLOW, Aspect.WALK);
    private static final Set<Aspect> CLEARING = EnumSet.of(Aspect.YELLOW, Aspect.PED_CLEAR);
    private static final Set<Aspect> FLASH = EnumSet.of(Aspect.FLASH_RED, Aspect.FLASH_YELLOW, Aspect.DARK);
    private static final long NEVER = Long.MIN_VALUE / 2;

    private Site site;
    private final Aspect[] shown;
    private final Aspect[] before;
    private final long[] sinceMs;
    private final long[] openedMs;
    private final long[] greenEndedMs;
    /** By how much late ticks have stretched the present aspect. */
    private final long[] stalledMs;

    /** The reds that manual control or a reload may have made overrun their maximum. */
    private final boolean[] excused;

    private long lastMs = NEVER;
    private long greens;

    LampAudit(Site site) {
        this.site = site;
        int groups = site.groups().size();
        shown = new Aspect[groups];
        before = new Aspect[groups];
        sinceMs = new long[groups];
        openedMs = new long[groups];
        greenEndedMs = new long[groups];
        stalledMs = new long[groups];
        excused = new boolean[groups];
        Arrays.fill(shown, Aspect.DARK);
        Arrays.fill(greenEndedMs, NEVER);
    }

    void reloaded(Site next) {
        site = next;
        excuseReds();
    }

    void excuseReds() {
        Arrays.fill(excused, true);
    }

    long greens() {
        return greens;
    }

    /** Throws an error, which no handler in the unit catches. */
    @Override
    public void show(Aspect[] next, long nowMs) {
        boolean changed = false;
        for (int g = 0; g < shown.length; g++) {
            stalledMs[g] += lastMs != NEVER && nowMs - lastMs > 200 ? nowMs - lastMs : 0;
            long overrunMs =
                    site.priority().preempts() ? ms(site.priority().preemption().overrunS()) : 0;
            long limitMs = ms(site.timings().maxRedS()) + overrunMs + 2 * stalledMs[g];
            require(excused[g] || shown[g] != Aspect.RED || nowMs - sinceMs[g] <= limitMs, "a red past its maximum", g);
            changed |= next[g] != shown[g];
        }
        lastMs = nowMs;
        if (!changed) {
            return;
        }
        for (int g = 0; g < shown.length; g++) {
            require(FLASH.contains(next[g]) == FLASH.contains(next[0]), "flash on some heads only", g);
            if (next[g] != shown[g]) {
                change(g, next[g], nowMs);
            }
        }
        for (Conflict conflict : site.conflicts()) {
            int first = site.groupIndex(conflict.first());
            int second = site.groupIndex(conflict.second());
            keptApart(first, second, conflict.firstToSecondS(), nowMs);
            keptApart(second, first, conflict.secondToFirstS(), nowMs);
        }
        for (int g = 0; g < shown.length; g++) {
            for (String other : site.groups().get(g).yieldsTo()) {
                givesWay(g, site.groupIndex(other), nowMs);
            }
        }
    }

    /** In the soak's sites, every vehicle group that is given way to is oncoming. */
    private void givesWay(int turn, int other, long nowMs) {
        require(shown[turn] != Aspect.GREEN || !isOpen(other), "right of way too soon", turn);
        require(
                shown[turn] != Aspect.YELLOW || !shown[other].isGreen() || before[turn] != Aspect.PERMISSIVE,
                "a yellow trap",
                turn);
        if (shown[turn] == Aspect.GREEN && sinceMs[turn] == nowMs) {
            require(nowMs - sinceMs[other] >= ms(site.groups().get(other).allRedS()), "an arrow with no all-red", turn);
        }
        if (GO.contains(shown[other]) && openedMs[other] == nowMs && before[turn] == Aspect.ARROW_YELLOW) {
            require(nowMs - sinceMs[turn] >= ms(site.groups().get(turn).allRedS()), "no all-red after an arrow", turn);
        }
    }

    private void change(int g, Aspect to, long nowMs) {
        SignalGroup group = site.groups().get(g);
        Aspect from = shown[g];
        long lastedMs = nowMs - sinceMs[g];
        boolean opens = GO.contains(to) && !GO.contains(from);
        boolean closes = GO.contains(from) && !GO.contains(to);
        if (opens) {
            Aspect vehicles = site.sequence() == Site.Sequence.EUROPEAN ? Aspect.RED_AMBER : Aspect.RED;
            require(from == (group.crossing() == null ? vehicles : Aspect.DONT_WALK), "a green out of order", g);
            require(from != Aspect.RED_AMBER || lastedMs >= ms(site.timings().redAmberS()), "a short red-amber", g);
            openedMs[g] = nowMs;
            greens++;
        } else if (!FLASH.contains(to)) {
            require(!closes || CLEARING.contains(to), "no yellow", g);
            require(!closes || nowMs - openedMs[g] >= ms(group.minGreenS()), "a short green", g);
            require(from != Aspect.GREEN || lastedMs >= ms(group.minGreenS()), "a short arrow", g);
            require(!CLEARING.contains(from) || lastedMs >= ms(group.yellowS()), "a short yellow", g);
        }
        greenEndedMs[g] = closes ? nowMs : greenEndedMs[g];
        before[g] = from;
        shown[g] = to;
        sinceMs[g] = nowMs;
        stalledMs[g] = 0;
        excused[g] = false;
    }

    private void keptApart(int ending, int starting, double intergreenS, long nowMs) {
        require(!isOpen(ending) || !isOpen(starting), "a conflict", starting);
        if (GO.contains(shown[starting]) && openedMs[starting] == nowMs) {
            long allRedMs = ms(site.groups().get(ending).allRedS());
            require(nowMs - greenEndedMs[ending] >= ms(intergreenS), "a short intergreen", starting);
            require(nowMs - sinceMs[ending] >= allRedMs, "a short all-red", starting);
        }
    }

    private boolean isOpen(int g) {
        return GO.contains(shown[g]) || CLEARING.contains(shown[g]);
    }

    private void require(boolean holds, String otherwise, int g) {
        if (!holds) {
            throw new AssertionError(
                    site.id() + ": " + otherwise + " at " + site.groups().get(g).id() + ", " + lastMs + " ms");
        }
    }

    private static long ms(double seconds) {
        return Math.round(seconds * 1000);
    }
}
