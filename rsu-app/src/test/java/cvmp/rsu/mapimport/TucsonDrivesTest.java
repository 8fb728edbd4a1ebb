package cvmp.rsu.mapimport;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.track.Track;
import cvmp.rsu.track.Tracker;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.testing.PublishedMessages.Sample;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Recorded drives through Speedway and Mountain, heard by a unit that was drafted from that junction's MAP. */
class TucsonDrivesTest {
    @Test
    void eachDriveIsOneVehicleOnItsApproach() {
        List.of(TucsonDrive.values()).forEach(TucsonDrivesTest::assertOneVehicleOnItsApproach);
    }

    private static void assertOneVehicleOnItsApproach(TucsonDrive drive) {
        Site site = ImportedSites.site("speedway-mountain");
        SteppedUnit stepped = new SteppedUnit(site, PolicyName.CV_MP_PLUS);
        Tracker tracker = stepped.unit.traffic().tracker();
        List<Sample> samples = drive.samples();
        long lastMark = samples.get(0).line().path("secMark").asLong();
        long dueMs = 0;
        int onTheWayIn = 0;
        int onApproach = 0;
        long stoodMs = 0;
        long lastTravelMs = 0;
        Set<Long> passages = new HashSet<>();
        Set<String> links = new HashSet<>();
        for (Sample sample : samples) {
            long mark = sample.line().path("secMark").asLong();
            dueMs += Math.max(0, TimeBase.MINUTE.differenceMs(mark, lastMark));
            lastMark = mark;
            while (stepped.nowMs < dueMs) {
                stepped.tick();
            }
            stepped.unit.inbox().offer(sample.bytes(), 0, sample.bytes().length);
            stepped.unit.tick(stepped.nowMs, stepped.nowMs);

            assertThat(tracker.size()).isLessThanOrEqualTo(1);
            Track track = tracker.size() == 1 ? tracker.get(0) : null;
            String link = track == null || track.link() < 0
                    ? ""
                    : site.links().get(track.link()).id();
            links.add(link);
            if (drive.isOnTheWayIn(site, sample)) {
                onTheWayIn++;
                if (link.equals(drive.approach) && track.waiting()) {
                    onApproach++;
                    passages.add(track.passage());
                    long travelMs = stepped.nowMs - track.enteredMs();
                    assertThat(travelMs).isGreaterThanOrEqualTo(lastTravelMs);
                    stoodMs += sample.line().path("speed").asInt() < 15 ? travelMs - lastTravelMs : 0;
                    lastTravelMs = travelMs;
                }
            }
        }
        assertThat(onTheWayIn).isGreaterThan(100);
        assertThat((double) onApproach / onTheWayIn).isGreaterThanOrEqualTo(0.95);
        assertThat(passages).hasSize(1);
        assertThat(stoodMs).isGreaterThanOrEqualTo(drive.standsS * 1000L);
        assertThat(links).containsOnly("", drive.approach, drive.exit);
    }
}
