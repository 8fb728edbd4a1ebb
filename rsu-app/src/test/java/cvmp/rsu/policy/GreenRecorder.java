package cvmp.rsu.policy;

import cvmp.rsu.testing.SteppedUnit;
import java.util.ArrayList;
import java.util.List;

/** Steps a unit, and notes each green that ends. */
final class GreenRecorder {
    record Green(String stage, double startS, double lengthS, Reason ended) {}

    final SteppedUnit stepped;
    final List<Green> ended = new ArrayList<>();

    /** Runs before each tick. */
    Runnable traffic = () -> {};

    GreenRecorder(SteppedUnit stepped) {
        this.stepped = stepped;
    }

    GreenRecorder run(double seconds, long detectors) {
        stepped.detectors = detectors;
        for (long tick = 0; tick < Math.round(seconds * 10); tick++) {
            int stage = Math.max(0, stepped.control.stage());
            long startMs = stepped.control.stageStartMs();
            long nowMs = stepped.nowMs;
            traffic.run();
            stepped.tick();
            if (stepped.control.stage() != stage) {
                String id = stepped.site.stages().get(stage).id();
                ended.add(new Green(id, startMs / 1000.0, (nowMs - startMs) / 1000.0, stepped.unit.reason()));
            }
        }
        return this;
    }

    String running() {
        return stepped.site.stages().get(stepped.control.stage()).id();
    }

    List<String> stages() {
        return ended.stream().map(Green::stage).toList();
    }

    List<Green> of(String stage) {
        return ended.stream().filter(green -> green.stage().equals(stage)).toList();
    }

    Green last() {
        return ended.get(ended.size() - 1);
    }

    /** The part of the time so far for which the stage had green. */
    double share(String stage) {
        double runningS =
                running().equals(stage) ? Math.max(0, stepped.nowMs - stepped.control.stageStartMs()) / 1000.0 : 0;
        return (runningS + of(stage).stream().mapToDouble(Green::lengthS).sum()) / (stepped.nowMs / 1000.0);
    }

    double longestRedS(String stage) {
        double longestS = 0;
        double sinceS = 0;
        for (Green green : of(stage)) {
            longestS = Math.max(longestS, green.startS() - sinceS);
            sinceS = green.startS() + green.lengthS();
        }
        long untilMs = running().equals(stage) ? stepped.control.stageStartMs() : stepped.nowMs;
        return Math.max(longestS, untilMs / 1000.0 - sinceS);
    }
}
