package cvmp.rsu.policy;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.estimate.ApproachDoubt;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.testing.DetectorSites;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Partial or false evidence leaves {@code cv-mp-plus} no worse than what it would fall back on. */
class NoHarmTest {
    private static final double LIMIT = 1.05;
    private static final Site DETECTED = DetectorSites.plusDetectors(DetectorSites.zoned(TestSites.twoStage()), 60, 0);

    enum Failure {
        STUCK_ON,
        STUCK_OFF,
        CHATTER
    }

    private static StreetTraffic run(Site site, PolicyName policy, Consumer<StreetTraffic> spoil) {
        StreetTraffic street = new StreetTraffic(site, policy, 7);
        street.ratesVps[1] = 0.14;
        spoil.accept(street);
        return street.run(2400);
    }

    private static boolean doubts(StreetTraffic street, int arm, ApproachDoubt doubt) {
        return street.stepped
                .unit
                .estimate()
                .doubts(street.stepped.site.linkIndex(TestSites.ARMS.get(arm) + "-in"), doubt);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aFleetOnOneApproachGetsThePlan(int arm) {
        Consumer<StreetTraffic> fleet = street -> Arrays.setAll(street.heard, other -> other == arm ? 1 : 0);
        StreetTraffic plus = run(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, fleet);
        assertThat(plus.meanDelayS())
                .isEqualTo(run(StreetTraffic.withoutLoops(), PolicyName.FIXED, fleet)
                        .meanDelayS());
        assertThat(doubts(plus, arm, ApproachDoubt.ALONE)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3", "1, 0.3", "1, 1"})
    void anUnheardApproachIsNotTakenForEmpty(int arm, double share) {
        Consumer<StreetTraffic> hidden = street -> {
            street.share = share;
            street.heard[arm] = 0;
        };
        StreetTraffic plus = run(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, hidden);
        assertThat(plus.meanDelayS())
                .isLessThan(LIMIT
                        * run(StreetTraffic.withoutLoops(), PolicyName.FIXED, hidden)
                                .meanDelayS());
        assertThat(doubts(plus, arm, ApproachDoubt.UNHEARD)).isTrue();
        assertThat(doubts(plus, 2, ApproachDoubt.UNHEARD)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"STUCK_ON, 0", "STUCK_OFF, 0", "CHATTER, 0", "STUCK_ON, 0.1", "STUCK_OFF, 0.02", "CHATTER, 0.3"})
    void anApproachsDetectorsMayAllFail(Failure failure, double share) {
        long east = DetectorSites.on(DETECTED, "east-in-0");
        Consumer<StreetTraffic> failed = street -> {
            Random random = new Random(1);
            street.share = share;
            street.wiring = occupied -> (occupied & ~east)
                    | (east
                            & switch (failure) {
                                case STUCK_ON -> -1L;
                                case STUCK_OFF -> 0L;
                                case CHATTER -> random.nextLong();
                            });
        };
        StreetTraffic plus = run(DETECTED, PolicyName.CV_MP_PLUS, failed);
        assertThat(plus.meanDelayS())
                .isLessThan(LIMIT * run(DETECTED, PolicyName.ACTUATED, failed).meanDelayS());
        assertThat(doubts(plus, 1, ApproachDoubt.UNDETECTED)).isEqualTo(failure == Failure.STUCK_OFF);
    }

    /** The radio fails at each point of the cycle, so that the plan is met out of step. */
    @ParameterizedTest
    @ValueSource(ints = {0, 15, 30, 45})
    void goingBackToThePlanKeepsTheMaximumGreen(int lateS) {
        Site site = DetectorSites.timed(
                StreetTraffic.withoutLoops(), "ns", new StageTimings(0, 26, Double.NaN, StageTimings.Recall.NONE));
        StreetTraffic street = new StreetTraffic(site, PolicyName.CV_MP_PLUS, lateS).run(300 + lateS);
        assertThat(street.stepped.unit.reason()).isNotEqualTo(Reason.NO_DATA);
        street.share = 0;
        int greenS = 0;
        for (int second = 0; second < 400; second++) {
            greenS = street.run(1).stepped.green("ns") ? greenS + 1 : 0;
            assertThat(greenS).isLessThanOrEqualTo(27);
        }
        assertThat(street.stepped.unit.reason()).isEqualTo(Reason.NO_DATA);
    }

    @ParameterizedTest
    @CsvSource({"0.3, true", "1, false"})
    void besideASilentApproachTheRestAdaptsOnlyIfMostAreConnected(double share, boolean fallsBack) {
        StreetTraffic street = run(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, hidden -> {
            hidden.share = share;
            hidden.heard[1] = 0;
        });
        assertThat(street.stepped.unit.reason() == Reason.NO_DATA).isEqualTo(fallsBack);
    }
}
