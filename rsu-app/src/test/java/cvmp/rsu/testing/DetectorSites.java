package cvmp.rsu.testing;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.Timings;
import java.util.ArrayList;
import java.util.List;

/** Variations on the {@link TestSites} for tests of detection. */
public final class DetectorSites {
    private DetectorSites() {}

    /** Adds a detector to each stop-line lane, in the order of the movements. */
    public static Site plusDetectors(Site site, double distanceM, double lengthM) {
        List<Detector> detectors = new ArrayList<>(site.detectors());
        site.movements().stream()
                .map(Movement::fromLane)
                .distinct()
                .forEach(lane -> detectors.add(new Detector(lane + "-" + distanceM, lane, distanceM, lengthM)));
        return TestSites.copy(site).detectors(detectors).build();
    }

    public static Site withoutDetectors(Site site) {
        return TestSites.copy(site).detectors(List.of()).build();
    }

    /** With nothing but a zone of 30 m at each stop line. */
    public static Site zoned(Site site) {
        return plusDetectors(withoutDetectors(site), 0, 30);
    }

    /** With a maximum red too long to interfere. */
    public static Site patient(Site site) {
        Timings t = site.timings();
        return site.with(site.policy(), new Timings(7200, t.decisionStepS(), 0, t.startupFlashS(), t.startupAllRedS()));
    }

    public static Site timed(Site site, String stageId, StageTimings timings) {
        return TestSites.copy(site)
                .stages(site.stages().stream()
                        .map(s -> s.id().equals(stageId) ? new Stage(s.id(), s.green(), s.permissive(), timings) : s)
                        .toList())
                .build();
    }

    /** With the lanes of these links kept for one kind of traffic. */
    public static Site reserved(Site site, Lane.Use use, String... links) {
        return TestSites.copy(site)
                .lanes(site.lanes().stream()
                        .map(l -> List.of(links).contains(l.link())
                                ? new Lane(l.id(), l.link(), l.widthM(), l.offsetM(), l.leadsTo(), l.points(), use)
                                : l)
                        .toList())
                .build();
    }

    /** The contacts of the detectors on these lanes. */
    public static long on(Site site, String... lanes) {
        long bits = 0;
        for (int n = 0; n < site.detectors().size(); n++) {
            bits |= List.of(lanes).contains(site.detectors().get(n).lane()) ? 1L << n : 0;
        }
        return bits;
    }
}
