package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;

/** When the controller's green phases can end. A green that was running at the first report counts from then. */
final class GreenTimes {
    private final CabinetStatus status;
    private final long[] minGreenMs;
    private final long[] walkAndClearMs;
    private final long[] sinceMs = new long[CabinetStatus.MAX_PHASES];
    private int greens;

    GreenTimes(Site site, PhaseMap map, CabinetStatus status) {
        this.status = status;
        minGreenMs = map.longestMs(site, false, SignalGroup::minGreenS);
        walkAndClearMs = map.longestMs(site, true, group -> group.minGreenS() + group.yellowS());
    }

    void takeOver(GreenTimes before) {
        greens = before.greens;
        System.arraycopy(before.sinceMs, 0, sinceMs, 0, sinceMs.length);
    }

    void observe(long nowMs) {
        int now = status.connected && !status.flash ? status.greens : 0;
        for (int rest = now & ~greens; rest != 0; rest &= rest - 1) {
            sinceMs[Integer.numberOfTrailingZeros(rest)] = nowMs;
        }
        greens = now;
    }

    /** Whether a force-off would end all these phases at once. */
    boolean canEnd(int phases, long nowMs) {
        return ((status.walks | status.pedClears) & phases) == 0 && nowMs >= doneMs(phases, false);
    }

    /** When these phases have had their minimum greens and, if asked, the time for a walk and its clearance. */
    long doneMs(int phases, boolean withWalks) {
        long doneMs = Long.MIN_VALUE;
        for (int rest = phases; rest != 0; rest &= rest - 1) {
            int p = Integer.numberOfTrailingZeros(rest);
            long minimumMs = Math.max(minGreenMs[p], status.minGreenS[p] * 1000L);
            doneMs = Math.max(doneMs, sinceMs[p] + Math.max(minimumMs, withWalks ? walkAndClearMs[p] : 0));
        }
        return doneMs;
    }
}
