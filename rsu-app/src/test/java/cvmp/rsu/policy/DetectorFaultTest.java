package cvmp.rsu.policy;

import static cvmp.rsu.testing.DetectorSites.patient;
import static cvmp.rsu.testing.DetectorSites.plusDetectors;
import static cvmp.rsu.testing.DetectorSites.zoned;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DetectorFaultTest {
    private static final Site ZONES = patient(zoned(TestSites.twoStage()));
    private static final int EAST = 1;

    private static StreetTraffic street(Site site, PolicyName policy) {
        StreetTraffic street = new StreetTraffic(site, policy, 3);
        street.share = 0;
        street.ratesVps[3] = 0.01;
        return street;
    }

    @ParameterizedTest
    @EnumSource(names = {"STUCK_ON", "SILENT", "CHATTERING"})
    void aFailedDetectorIsNamedItsTrafficServedAndItsRecoveryNoticed(DetectorState fault) {
        StreetTraffic street = street(ZONES, PolicyName.ACTUATED).run(1200);
        SteppedUnit stepped = street.stepped;
        street.wiring = occupied -> {
            boolean on =
                    fault == DetectorState.STUCK_ON || (fault == DetectorState.CHATTERING && stepped.nowMs % 400 < 200);
            return on ? occupied | 1 << EAST : occupied & ~(1 << EAST);
        };
        street.run(900);
        assertThat(stepped.unit.detectorState(EAST)).isEqualTo(fault);
        assertThat(stepped.unit.detectorState(0)).isEqualTo(DetectorState.WORKING);
        int greenS = 0;
        for (int second = 0; second < 600; second++) {
            greenS += street.run(1).stepped.green("ew") ? 1 : 0;
        }
        assertThat(greenS).isBetween(240, 400);
        street.wiring = occupied -> occupied;
        assertThat(street.run(120).stepped.unit.detectorState(EAST)).isEqualTo(DetectorState.WORKING);
    }

    @Test
    void aZoneThatMissesWhatItsAdvanceLoopCountsIsSoonGivenUp() {
        StreetTraffic street = street(plusDetectors(ZONES, 60, 0), PolicyName.ACTUATED);
        street.ratesVps[EAST] = 0.15;
        street.wiring = occupied -> occupied & ~(1 << EAST);
        assertThat(street.run(280).stepped.unit.detectorState(EAST)).isEqualTo(DetectorState.SILENT);
        assertThat(street.run(1500).meanDelayS()).isLessThan(25);
    }

    @Test
    void aFailedDetectorBesideAWorkingOneIsACall() {
        GreenRecorder greens = new GreenRecorder(new SteppedUnit(plusDetectors(ZONES, 60, 0), PolicyName.ACTUATED));
        greens.traffic = () -> greens.stepped.detectors = 1 | (greens.stepped.nowMs % 400 < 200 ? 1 << (4 + EAST) : 0);
        greens.run(60, 0);
        int before = greens.of("ew").size();
        assertThat(greens.run(60, 0).of("ew")).hasSizeGreaterThan(before);
        assertThat(greens.stepped.unit.detectorState(4 + EAST)).isEqualTo(DetectorState.CHATTERING);
    }

    @Test
    void workingDetectorsAreNotBlamedInHeavyOrThinTraffic() {
        StreetTraffic street = street(plusDetectors(ZONES, 60, 0), PolicyName.ACTUATED);
        street.ratesVps[0] = 0.3;
        for (int second = 0; second < 3600; second++) {
            SteppedUnit stepped = street.run(1).stepped;
            assertThat(IntStream.range(0, 8).mapToObj(stepped.unit::detectorState))
                    .containsOnly(DetectorState.WORKING);
        }
    }

    @Test
    void withEveryDetectorDeadItIsThePlan() {
        SteppedUnit dead = new SteppedUnit(ZONES, PolicyName.ACTUATED);
        SteppedUnit fixed = new SteppedUnit(ZONES, PolicyName.FIXED);
        for (int tick = 0; tick < 6000; tick++) {
            dead.tick();
            fixed.tick();
            assertThat(tick < 3600 || dead.green("ns") == fixed.green("ns")).isTrue();
        }
        assertThat(dead.unit.reason()).isEqualTo(Reason.NO_DETECTORS);
    }
}
