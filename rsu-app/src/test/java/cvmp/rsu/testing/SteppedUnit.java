package cvmp.rsu.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.message.VehicleMessage;

/** A unit with no hardware, stepped a second at a time. */
public final class SteppedUnit {
    public final Site site;
    public final DirectControl control;
    public final Unit unit;
    public long detectors;
    public long buttons;
    public long priorityCalls;
    public Runnable afterTick = () -> {};
    public long nowMs;

    public SteppedUnit(Site site, PolicyName policy) {
        this.site = site.with(policy, site.timings());
        control = new DirectControl(this.site, (aspects, atMs) -> {}, StartMode.IN_FIRST_STAGE);
        unit = new Unit(this.site, control, (inputs, atMs) -> {
            inputs.detectors = detectors;
            inputs.buttons = buttons;
            inputs.priorityCalls = priorityCalls;
        });
    }

    public void second(VehicleMessage... messages) {
        for (VehicleMessage message : messages) {
            unit.inbox().offer(message);
        }
        for (int tick = 0; tick < 10; tick++) {
            tick();
        }
    }

    public void tick() {
        unit.tick(nowMs, nowMs);
        afterTick.run();
        nowMs += Unit.TICK_MS;
        assertThat(unit.failure()).isNull();
        assertThat(unit.alarms().all()).isEmpty();
        assertThat(control.fault()).isNull();
    }

    public boolean green(String group) {
        return control.aspect(site.groupIndex(group)).isGreen();
    }
}
