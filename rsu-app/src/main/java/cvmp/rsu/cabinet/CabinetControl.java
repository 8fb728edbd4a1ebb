package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.Cabinet;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Asks a cabinet for a stage: its phases are called and held, every other phase is omitted, and any other that is
 * green is forced off. The safe state is to ask for nothing, which leaves the cabinet to its own programme.
 */
public final class CabinetControl extends CabinetSignals {
    private final Cabinet cabinet;
    private final Limits limits;
    private final int allPhases;
    private int target = NO_STAGE;
    private @Nullable Overrule lastOverrule;

    public CabinetControl(Site site, PhaseMap map, Cabinet cabinet) {
        super(site, map, cabinet);
        this.cabinet = cabinet;
        limits = new Limits(site, map);
        allPhases = map.allPhases();
    }

    @Override
    public void observe(Inputs inputs, long nowMs) {
        int before = stage();
        super.observe(inputs, nowMs);
        if (stage() != before) {
            boolean unasked = stage() != target && stage() != NO_STAGE && before != NO_STAGE;
            lastOverrule = unasked ? Overrule.CABINET : limits.overrule();
        }
    }

    @Override
    public void request(int stage, long nowMs) {
        if (hasFailed() || stage() == NO_STAGE) {
            target = NO_STAGE;
            cabinet.command(0, 0, 0, 0, nowMs);
            return;
        }
        // A change that has begun is seen through: omitting its phase now could strand an overlap in green.
        if (!isChanging() || target == NO_STAGE) {
            target = isChanging() ? stage() : limits.choose(this, stage, nowMs);
        }
        int phases = stagePhases[target];
        cabinet.command(phases, phases, allPhases & ~phases, status.greens & allPhases & ~phases, nowMs);
    }

    @Override
    public @Nullable Overrule lastOverrule() {
        return lastOverrule;
    }
}
