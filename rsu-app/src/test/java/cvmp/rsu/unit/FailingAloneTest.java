package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.policy.Policy;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.unit.PartAlarms.Alarm;
import cvmp.rsu.unit.PartAlarms.Part;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each test breaks one part that only advises or reports, and compares the lamps with those of a sound unit. */
class FailingAloneTest {
    private static final Unit.Policies SOUND = Unit.Policies.USUAL;

    private final Site site = TestSites.twoStage();
    private Unit unit;

    private static <T> T broken(Class<T> type) {
        // Mockito would rewrite the interface's default methods, which then allocate in every later test.
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    throw new IllegalStateException("a slip");
                }));
    }

    /** Five minutes with a connected vehicle waiting in the east, and a detector pulsing there. */
    private List<String> lamps(PolicyName policy, Unit.Policies policies, Consumer<Unit> before) {
        Site running = site.with(policy, site.timings());
        List<String> lamps = new ArrayList<>();
        DirectControl control = new DirectControl(
                running, (aspects, nowMs) -> lamps.add(List.of(aspects).toString()), StartMode.FIELD);
        unit = new Unit(
                running, control, (inputs, nowMs) -> inputs.detectors = nowMs % 7000 < 500 ? 0b1111 : 0, policies);
        before.accept(unit);
        for (long nowMs = 0; nowMs < 300_000; nowMs += Unit.TICK_MS) {
            unit.inbox().offer(VehicleMessages.towards(1, "east", 5, 0));
            unit.tick(nowMs, nowMs);
        }
        assertThat(unit.failure()).isNull();
        assertThat(control.fault()).isNull();
        return lamps;
    }

    private static Unit.Policies brokenPolicy(boolean fallBackToo) {
        return new Unit.Policies() {
            @Override
            public Policy adaptive(Site site, Traffic traffic, Estimate estimate, SignalState signals) {
                return broken(Policy.class);
            }

            @Override
            public Policy fallBack(Site site, SignalState signals) {
                return fallBackToo ? broken(Policy.class) : Policy.fallBack(site, signals);
            }
        };
    }

    @Test
    void aBrokenRecorderChangesNoLamp() {
        List<String> sound = lamps(PolicyName.CV_MP, SOUND, u -> {});

        assertThat(lamps(PolicyName.CV_MP, SOUND, u -> u.tap(broken(InputTap.class))))
                .isEqualTo(sound);
        assertThat(unit.alarms().all())
                .map(Alarm::description)
                .containsExactly(
                        "The recorder failed, so nothing more is recorded: java.lang.IllegalStateException: a slip");
    }

    @Test
    void aBrokenPolicyLeavesActuatedControl() {
        List<String> actuated = lamps(PolicyName.ACTUATED, SOUND, u -> {});

        assertThat(lamps(PolicyName.CV_MP_PLUS, brokenPolicy(false), u -> {})).isEqualTo(actuated);
        assertThat(unit.alarms().all()).map(Alarm::part).containsExactly(Part.TRAFFIC_MODEL);
        assertThat(unit.updated()).as("no totals go to the neighbours").isFalse();
        assertThat(unit.pressure(0)).isZero();
        assertThat(unit.counts().get(MessageResult.INBOX_FULL)).isZero();
    }

    @Test
    void aBrokenFallBackLeavesThePlan() {
        List<String> plan = lamps(PolicyName.FIXED, SOUND, u -> {});

        assertThat(lamps(PolicyName.CV_MP_PLUS, brokenPolicy(true), u -> {})).isEqualTo(plan);
        assertThat(unit.alarms().all()).map(Alarm::part).containsExactly(Part.TRAFFIC_MODEL, Part.FALL_BACK);
    }
}
