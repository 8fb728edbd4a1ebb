package cvmp.sim.benchmark;

import cvmp.rsu.policy.Reason;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.Unit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One tick of {@code cv-mp-plus} with a BSM from every vehicle waiting. Every tenth also estimates and decides. */
@State(Scope.Thread)
public class CrowdedTick {
    /** Until then the unit is still starting, and has too little trust in its estimate to search. */
    private static final int SETTLING_TICKS = 1200;

    @Param("300")
    public int vehicles;

    private Unit unit;
    private CirculatingVehicles crowd;
    private long nowMs;

    @Setup
    public void settle() {
        Site site = CirculatingVehicles.site();
        crowd = new CirculatingVehicles(site, vehicles, 10);
        unit = new Unit(site, new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD), (into, atMs) -> {});
        for (int i = 0; i < SETTLING_TICKS; i++) {
            send();
            tick();
        }
    }

    @Setup(Level.Invocation)
    public void send() {
        nowMs += Unit.TICK_MS;
        crowd.tick(nowMs, group -> unit.signals().aspect(group).isGreen(), unit.inbox()::offer);
    }

    @Benchmark
    public void tick() {
        unit.tick(nowMs, nowMs);
    }

    /** A unit that had fallen back on its plan, or was dropping vehicles, would look quick. */
    @TearDown(Level.Iteration)
    public void check() {
        int tracked = unit.traffic().tracker().size();
        if (unit.failure() != null || unit.reason() == Reason.NO_DATA || tracked < 0.95 * vehicles) {
            throw new IllegalStateException(
                    tracked + " tracked, " + unit.reason().text(), unit.failure());
        }
    }
}
