package cvmp.rsu.mapimport;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.track.Tracker;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.MadeVehicles;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A drive with the faults of recorded ones, heard by a unit that was drafted from the junction's MAP. */
class MadeDriveTest {
    @Test
    void aDriveWithGapsRepeatsAndPositionErrorIsOneVehicleOnItsApproach() {
        Site site = ImportedSites.site(MadeMap.sixPhases().bytes(Standard.J2735));
        SteppedUnit stepped = new SteppedUnit(site, PolicyName.CV_MP_PLUS);
        Tracker tracker = stepped.unit.traffic().tracker();
        Random random = new Random(1);
        VehicleMessage car = MadeVehicles.car();
        car.headingDeg = 180;
        Set<Long> passages = new HashSet<>();
        Set<String> links = new HashSet<>();
        int heard = 0;
        int onApproach = 0;
        double northM = 210;
        for (int tick = 0; northM > -150; tick++) {
            // It stands for 20 s, 30 m from the centre and so just before the stop line.
            car.speedMps = tick >= 180 && tick < 380 ? 0 : 10;
            northM -= car.speedMps / 10;
            car.latDeg = 40 + (northM + 0.5 * random.nextGaussian()) / 111_035;
            car.lonDeg = -100 + (-5.25 + 0.5 * random.nextGaussian()) / 85_394;
            car.timeMs = stepped.nowMs;
            byte[] bsm = MadeVehicles.encoded(new BsmEncoder(), car);
            for (int copies = random.nextInt(3); copies > 0; copies--) {
                stepped.unit.inbox().offer(bsm, 0, bsm.length);
            }
            stepped.tick();

            assertThat(tracker.size()).isLessThanOrEqualTo(1);
            String link = tracker.size() == 0 || tracker.get(0).link() < 0
                    ? ""
                    : site.links().get(tracker.get(0).link()).id();
            links.add(link);
            heard += northM > 28 ? 1 : 0;
            if (northM > 28 && link.equals("north-in") && tracker.get(0).waiting()) {
                onApproach++;
                passages.add(tracker.get(0).passage());
            }
        }
        assertThat(onApproach).isGreaterThan(heard * 95 / 100);
        assertThat(passages).hasSize(1);
        assertThat(links).contains("north-in", "south-out").isSubsetOf("", "north-in", "south-out");
    }
}
