package cvmp.rsu.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.cabinet.CabinetSource;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.Retiming;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SiteRules;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The signals as a cabinet shows them. Without a fresh report every group counts as dark. The cabinet's detectors and
 * pedestrian calls replace those in the unit's inputs.
 */
public abstract sealed class CabinetSignals implements SignalControl permits CabinetControl, WatchOnly {
    private static final long NEVER_MS = Long.MAX_VALUE / 4;

    final CabinetStatus status = new CabinetStatus();
    final int[] stagePhases;

    private final PhaseMap map;
    private final CabinetSource source;
    private StageChanges changes;
    private final PhaseMap.Head[] heads;
    private final int[] detectors;
    private final Aspect[] flash;
    private List<SignalGroup> groups;
    private final Aspect[] aspects;
    private final long[] sinceMs;
    private final long[] callSinceMs;
    private int stage = NO_STAGE;
    private long stageStartMs;
    private boolean changing;
    private boolean started;
    private boolean failed;

    CabinetSignals(Site site, PhaseMap map, CabinetSource source) {
        this.map = map;
        this.source = source;
        changes = new StageChanges(site);
        heads = map.groups().toArray(PhaseMap.Head[]::new);
        stagePhases = map.stages().stream().mapToInt(Integer::intValue).toArray();
        detectors = map.detectors().stream().mapToInt(Integer::intValue).toArray();
        flash = SiteRules.of(site).flashAspects();
        groups = site.groups();
        aspects = new Aspect[heads.length];
        sinceMs = new long[heads.length];
        callSinceMs = new long[heads.length];
        Arrays.fill(aspects, Aspect.DARK);
        Arrays.fill(callSinceMs, NO_CALL);
    }

    @Override
    public void observe(Inputs inputs, long nowMs) {
        source.read(status, nowMs);
        boolean running = status.connected && !status.flash;
        inputs.buttons = 0;
        for (int g = 0; g < heads.length; g++) {
            Aspect aspect = running ? heads[g].aspect(status, aspects[g]) : status.connected ? flash[g] : Aspect.DARK;
            if (aspect != aspects[g] || !started) {
                aspects[g] = aspect;
                sinceMs[g] = nowMs;
            }
            boolean called = running
                    && heads[g].crossing()
                    && aspect != Aspect.WALK
                    && (status.pedCalls & heads[g].phases()) != 0;
            callSinceMs[g] = called ? Math.min(callSinceMs[g], nowMs) : NO_CALL;
            inputs.buttons |= called ? 1L << g : 0;
        }
        started = true;
        inputs.detectors = 0;
        for (int d = 0; status.connected && d < detectors.length; d++) {
            inputs.detectors |= detectors[d] == 0 ? 0 : (status.detectors >>> (detectors[d] - 1) & 1) << d;
        }
        if (running) {
            followStage(nowMs);
        } else {
            stage = NO_STAGE;
        }
    }

    private void followStage(long nowMs) {
        int before = stage;
        stage = nearestStage(status.greens | status.next);
        if (stage == NO_STAGE) {
            return;
        }
        if (stage != before) {
            changing = true;
            stageStartMs = nowMs + (before == NO_STAGE ? 0 : changes.changeMs(before, stage));
        }
        if (changing) {
            changing = (status.next & stagePhases[stage] & ~status.greens) != 0;
            stageStartMs = changing ? Math.max(stageStartMs, nowMs + 1) : nowMs;
        }
    }

    /** Two rings can run a pair of phases that is no stage of ours, so this takes the closest. */
    private int nearestStage(int active) {
        int best = stage;
        for (int s = 0; s < stagePhases.length; s++) {
            boolean closer = best == NO_STAGE
                    || (active & stagePhases[best]) == 0
                    || Integer.bitCount(active ^ stagePhases[s]) < Integer.bitCount(active ^ stagePhases[best]);
            if (closer && (active & stagePhases[s]) != 0) {
                best = s;
            }
        }
        return best;
    }

    /** The controller times every interval itself, so any moment is safe. */
    @Override
    public final Retiming prepare(Site site) {
        StageChanges table = new StageChanges(site);
        Runnable limits = prepareLimits(site);
        return nowMs -> {
            changes = table;
            groups = site.groups();
            limits.run();
            return true;
        };
    }

    /** Returns what puts that site's limits in force without allocating. */
    abstract Runnable prepareLimits(Site site);

    @Override
    public final void fail(long nowMs) {
        failed = true;
        request(NO_STAGE, nowMs);
    }

    /** The controller's own report, as of this tick. It is not to be changed. */
    @API(status = INTERNAL)
    public final CabinetStatus report() {
        return status;
    }

    @API(status = INTERNAL)
    public final PhaseMap phaseMap() {
        return map;
    }

    /** From then on, nothing is asked of the cabinet. */
    final boolean hasFailed() {
        return failed;
    }

    /** Whether the stage has been chosen but is not yet green. */
    final boolean isChanging() {
        return changing;
    }

    @Override
    public final Aspect aspect(int group) {
        return aspects[group];
    }

    @Override
    public final long aspectSinceMs(int group) {
        return sinceMs[group];
    }

    @Override
    public final int stage() {
        return stage;
    }

    @Override
    public final long stageStartMs() {
        return stageStartMs;
    }

    /** By the site file's timings, which should be a copy of the cabinet's. */
    @Override
    public final long earliestChangeMs(int toStage) {
        if (stage == NO_STAGE) {
            return NEVER_MS;
        }
        long earliestMs = stageStartMs + changes.minGreenMs(stage);
        for (int g = 0; g < heads.length; g++) {
            if ((heads[g].phases() & stagePhases[stage] & ~stagePhases[toStage]) == 0) {
                continue;
            }
            long walkMs = Math.round(groups.get(g).minGreenS() * 1000);
            long clearMs = Math.round(groups.get(g).yellowS() * 1000);
            if (aspects[g] == Aspect.WALK || aspects[g] == Aspect.PED_CLEAR) {
                earliestMs = Math.max(earliestMs, sinceMs[g] + clearMs + (aspects[g] == Aspect.WALK ? walkMs : 0));
            } else if (changing && callSinceMs[g] != NO_CALL) {
                earliestMs = Math.max(earliestMs, stageStartMs + walkMs + clearMs);
            }
        }
        return earliestMs;
    }

    @Override
    public final long callSinceMs(int group) {
        return callSinceMs[group];
    }
}
