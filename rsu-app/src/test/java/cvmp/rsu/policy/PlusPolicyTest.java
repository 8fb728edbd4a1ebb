package cvmp.rsu.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlusPolicyTest {
    private static StreetTraffic street(PolicyName policy, double share) {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), policy, 1);
        street.share = share;
        street.ratesVps[0] = 0.2;
        street.ratesVps[1] = 0.04;
        street.ratesVps[3] = 0.04;
        return street;
    }

    @Test
    void withNoDataItIsTheFixedPlanLampForLamp() {
        SteppedUnit plus = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS);
        SteppedUnit fixed = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.FIXED);
        for (int tick = 0; tick < 6000; tick++) {
            plus.tick();
            fixed.tick();
            assertThat(plus.control.aspect(0)).isEqualTo(fixed.control.aspect(0));
        }
    }

    @Test
    void itBeatsThePlanWithFewVehiclesConnectedAndThePaperWithAll() {
        assertThat(street(PolicyName.CV_MP_PLUS, 0.15).run(3000).meanDelayS())
                .isLessThan(0.85 * street(PolicyName.FIXED, 0.15).run(3000).meanDelayS());
        assertThat(street(PolicyName.CV_MP_PLUS, 1).run(1500).meanDelayS())
                .isLessThan(0.9 * street(PolicyName.CV_MP, 1).run(1500).meanDelayS());
    }

    @Test
    void itReturnsToThePlanWhenTheRadioFallsSilentAndKeepsWhatItLearned() {
        StreetTraffic street = street(PolicyName.CV_MP_PLUS, 1).run(600);
        assertThat(street.stepped.unit.reason()).isEqualTo(Reason.LOOK_AHEAD);
        street.share = 0;
        street.run(1200);
        assertThat(street.stepped.unit.reason()).isEqualTo(Reason.NO_DATA);
        assertThat(street.stepped.unit.estimate().rateVps(0)).isCloseTo(0.2, within(0.05));
    }

    @Test
    void aParkedOrInventedVehicleCostsLittle() {
        double undisturbedS = street(PolicyName.CV_MP_PLUS, 1).run(1800).meanDelayS();
        for (double claimedMps : new double[] {0, 12}) {
            StreetTraffic street =
                    street(PolicyName.CV_MP_PLUS, 1).run(1800, VehicleMessages.towards(-1, "east", 3, claimedMps));
            assertThat(street.meanDelayS()).isLessThan(1.2 * undisturbedS);
        }
    }

    @Test
    void aFixedStageOrderIsKept() {
        SteppedUnit stepped = new SteppedUnit(
                TestSites.copy(TestSites.withLeftTurns())
                        .detectors(List.of())
                        .fixedStageOrder(true)
                        .build(),
                PolicyName.CV_MP_PLUS);
        int last = 0;
        int changes = 0;
        boolean lookedAhead = false;
        int car = 0;
        double distanceM = 200;
        for (int second = 0; second < 900; second++) {
            // One car after another, from north and east in turn. It waits for its green, or it would not be believed.
            int group = stepped.site.groupIndex(stepped.site
                    .movements()
                    .get(car % 2 * stepped.site.movements().size() / 4)
                    .group());
            double speedMps = distanceM == 5 && !stepped.control.aspect(group).isGreen() ? 0 : 13;
            distanceM -= speedMps;
            stepped.second(VehicleMessages.towards(car, car % 2 == 0 ? "north" : "east", distanceM, speedMps));
            lookedAhead |= stepped.unit.reason() == Reason.LOOK_AHEAD;
            if (distanceM < -40) {
                car++;
                distanceM = 200;
            }
            if (stepped.control.stage() != last) {
                assertThat(stepped.control.stage()).isEqualTo((last + 1) % 4);
                last = stepped.control.stage();
                changes++;
            }
        }
        assertThat(lookedAhead).isTrue();
        assertThat(changes).isGreaterThan(20);
    }
}
