package cvmp.sim.cabinet;

import cvmp.hal.cabinet.Cabinet;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.guard.Guard;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.signal.SiteRules;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import java.util.List;

/**
 * A cabinet in simulated time: a dual-ring controller programmed from a site, with a guard as its conflict monitor.
 * Each {@link #read} moves it on to that time. A command acts one tick later, and the report is one tick old, which
 * stands for the way over the network.
 */
final class SimulatedCabinet implements Cabinet {
    private static final long BACKUP_MS = 5000;

    private final PhaseMap map;
    private final PhaseMap.Head[] heads;
    private final DualRing controller;
    private final Guard monitor;
    private final Aspect[] aspects;
    private final CabinetStatus status = new CabinetStatus();
    private final Inputs inputs = new Inputs();
    private InputSource street = (into, nowMs) -> {};

    SimulatedCabinet(Site site, SignalOutput lamps) {
        RingBarrierPlan programme = new RingBarrierPlan(site);
        map = programme.map();
        heads = map.groups().toArray(PhaseMap.Head[]::new);
        controller = new DualRing(programme.phases(), programme.recalls(), BACKUP_MS);
        // A conflict monitor knows nothing of yellow traps or head starts, and this controller times neither.
        GuardRules rules = SiteRules.of(site);
        List<GuardRules.Group> groups = rules.groups().stream()
                .map(g -> new GuardRules.Group(
                        g.id(),
                        g.pedestrian(),
                        g.minGreenMs(),
                        g.yellowMs(),
                        g.allRedMs(),
                        g.redAmberMs(),
                        g.flashYellow()))
                .toList();
        monitor = new Guard(new GuardRules(groups, rules.intergreens(), rules.yields(), List.of()), lamps);
        aspects = new Aspect[heads.length];
        Arrays.fill(aspects, Aspect.DARK);
    }

    /** Wires the detectors and push buttons to the cabinet. */
    void connect(InputSource source) {
        street = source;
    }

    PhaseMap phases() {
        return map;
    }

    Guard monitor() {
        return monitor;
    }

    @Override
    public void read(CabinetStatus into, long nowMs) {
        into.copyFrom(status);
        street.read(inputs, nowMs);
        int buttons = 0;
        for (int g = 0; g < heads.length; g++) {
            buttons |= heads[g].crossing() && (inputs.buttons >>> g & 1) != 0 ? heads[g].phases() : 0;
        }
        controller.step(buttons, nowMs, status);
        for (int g = 0; g < heads.length; g++) {
            aspects[g] = heads[g].aspect(status, aspects[g]);
        }
        monitor.show(aspects, nowMs);
        status.connected = true;
        status.flash = monitor.tripped();
        status.detectors = inputs.detectors;
    }

    @Override
    public void command(int call, int hold, int omit, int forceOff, long nowMs) {
        controller.write(call, hold, omit, forceOff, nowMs);
    }
}
