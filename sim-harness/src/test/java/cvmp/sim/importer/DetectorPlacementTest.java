package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DetectorPlacementTest {
    private static void assertEachLaneHasAZoneAndAtMostOneLoop(Site site) {
        List<String> stopLanes =
                site.movements().stream().map(Movement::fromLane).distinct().toList();
        assertThat(site.detectors().stream().filter(d -> d.lengthM() > 0))
                .allMatch(zone -> zone.distanceM() <= 1 && zone.lengthM() >= 4)
                .extracting(Detector::lane)
                .containsExactlyElementsOf(stopLanes);
        assertThat(site.detectors())
                .hasSizeLessThanOrEqualTo(2 * stopLanes.size())
                .allMatch(d -> d.distanceM() + d.lengthM() <= 100);
    }

    /** Some of its stop-line lanes are about a metre long. */
    @Test
    void everyLaneOfAnIrregularNetworkIsCovered() {
        assertEveryLaneIsCovered(Scenarios.town());
    }

    @Test
    void everyLaneOfACityIsCovered() {
        assertEveryLaneIsCovered(Scenarios.outside("cologne3"));
        assertEveryLaneIsCovered(Scenarios.outside("ingolstadt7"));
    }

    private static void assertEveryLaneIsCovered(Path config) {
        List<ImportedSignal> signals =
                Testbed.load(config, true, TimingSet.STREET).signals();
        assertThat(signals).isNotEmpty().allSatisfy(signal -> assertEachLaneHasAZoneAndAtMostOneLoop(signal.site()));
    }

    @Test
    void aCycleLaneGetsAShorterZone() {
        Site site = Testbed.load(Scenarios.fault("cycleway-starved"), true, TimingSet.OWN)
                .signals()
                .get(0)
                .site();
        assertEachLaneHasAZoneAndAtMostOneLoop(site);
        assertThat(site.detectors().stream().filter(d -> site.lane(d.lane()).use() == Lane.Use.CYCLE))
                .extracting(d -> d.distanceM() + d.lengthM())
                .containsOnly(13.0, 24.0);
    }
}
