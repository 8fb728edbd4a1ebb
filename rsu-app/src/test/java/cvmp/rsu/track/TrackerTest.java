package cvmp.rsu.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrackerTest implements Departures {
    private final Site site = TestSites.withLeftTurns();
    private final Tracker tracker = new Tracker(site, this);
    private final List<String> departures = new ArrayList<>();

    @Override
    public void crossed(Track track, int toLane) {
        departures.add(
                toLane == LaneMatch.NONE ? "lost" : site.lanes().get(toLane).id());
    }

    @Override
    public void strayed(Track track) {
        departures.add("strayed");
    }

    private Heard hear(double atS, VehicleMessage message) {
        Heard heard = tracker.hear(message, Math.round(atS * 1000), 0);
        tracker.sweep(Math.round(atS * 1000));
        return heard;
    }

    private static VehicleMessage stamped(long secMarkMs, double distanceM) {
        VehicleMessage message = VehicleMessages.towards(1, "north", distanceM, 10);
        message.timeBase = TimeBase.MINUTE;
        message.timeMs = secMarkMs;
        return message;
    }

    @Test
    void followsAVehicleThroughLostMessagesAndOutByItsExit() {
        hear(1, VehicleMessages.towards(1, "north", 100, 10));
        tracker.sweep(5_000);
        hear(6, VehicleMessages.towards(1, "north", 50, 10));
        assertThat(tracker.get(0).enteredMs()).isEqualTo(1_000);
        hear(10, VehicleMessages.towards(1, "north", 10, 10));
        hear(12, VehicleMessages.towards(1, "north", -12, 10));
        assertThat(tracker.get(0).waiting()).isFalse();
        hear(14, VehicleMessages.leaving(1, "east", 5, 10));
        assertThat(departures).containsExactly("east-out-0");
        assertThat(tracker.get(0).enteredMs()).isEqualTo(14_000);
        tracker.sweep(19_000);
        assertThat(tracker.size()).isZero();
    }

    @Test
    void aVehicleThatTurnsOffIsForgottenThoughStillHeard() {
        hear(1, VehicleMessages.towards(1, "north", 150, 10));
        for (int s = 2; s < 8; s++) {
            hear(s, VehicleMessages.towards(1, "north", 150, 10.0 * s, 10));
        }
        assertThat(departures).containsExactly("strayed");
        assertThat(tracker.size()).isZero();
    }

    @Test
    void aVehicleStandingJustOverTheLineStillWaits() {
        hear(1, VehicleMessages.towards(1, "north", -2, 0));
        assertThat(tracker.get(0).waiting()).isTrue();
    }

    @Test
    void aNewIdInheritsTheEntryTimeAndItsNeighbourInTheQueueDoesNot() {
        hear(1, VehicleMessages.towards(1, "north", 20, 0));
        hear(2, VehicleMessages.towards(1, "north", 20, 0));
        tracker.hear(VehicleMessages.towards(2, "north", 27.5, 0), 3_000, 0);
        hear(3, VehicleMessages.towards(3, "north", 20.5, 0));
        assertThat(tracker.size()).isEqualTo(2);
        assertThat(IntStream.range(0, 2).mapToObj(tracker::get).map(t -> t.id + "@" + t.enteredMs()))
                .containsExactlyInAnyOrder("3@1000", "2@3000");
    }

    @Test
    void aMovingVehicleIsRecognisedUnderANewIdAtAnyRate() {
        for (int hertz : new int[] {1, 2, 10}) {
            double startS = 100.0 * hertz;
            for (int n = 0; n < 10 * hertz; n++) {
                hear(
                        startS + (double) n / hertz,
                        VehicleMessages.towards(n < 5 * hertz ? 1 : 2, "north", 190 - 14.0 * n / hertz, 14));
            }
            assertThat(tracker.size()).isEqualTo(1);
            assertThat(tracker.get(0).enteredMs()).isEqualTo(Math.round(startS * 1000));
            tracker.sweep(Math.round(startS + 30) * 1000);
        }
    }

    @Test
    void lateAndRepeatedMessagesChangeNothingAcrossTheMinute() {
        hear(1, stamped(59_900, 100));
        assertThat(hear(1.2, stamped(100, 98))).isEqualTo(Heard.TRACKED);
        assertThat(hear(1.3, stamped(100, 98))).isEqualTo(Heard.STALE);
        assertThat(hear(1.3, stamped(59_990, 99))).isEqualTo(Heard.STALE);
        assertThat(hear(1.3, stamped(20_000, 190)))
                .as("40 s late looks 20 s early")
                .isEqualTo(Heard.STALE);
        assertThat(tracker.get(0).distanceM()).isCloseTo(98, within(0.05));
        assertThat(hear(1.4, stamped(100, 97)))
                .as("the same time at a new place")
                .isEqualTo(Heard.TRACKED);
    }

    @Test
    void aSendersClockThatWasSetIsSoonBelieved() {
        hear(1, stamped(30_000, 100));
        hear(1.1, stamped(10_000, 99));
        hear(1.2, stamped(10_100, 98));
        assertThat(hear(1.3, stamped(10_200, 97))).isEqualTo(Heard.TRACKED);
        assertThat(tracker.get(0).enteredMs()).isEqualTo(1_000);
    }

    @Test
    void aReportedEntryTimeCountsOnTheSendersClockAndWithinBounds() {
        VehicleMessage report = VehicleMessages.towards(1, "north", 50, 0);
        report.timeBase = TimeBase.UNIX;
        report.timeMs = 9_000_000_000L;
        report.linkEntryMs = report.timeMs - 42_000;
        hear(100, report);
        assertThat(tracker.get(0).enteredMs()).isEqualTo(58_000);
        report.timeMs += 1000;
        report.linkEntryMs = 0;
        hear(101, report);
        assertThat(tracker.get(0).enteredMs()).isEqualTo(58_000);
    }

    @Test
    void speedAndHeadingComeFromPositionsWhenUnavailable() {
        for (int s = 0; s < 4; s++) {
            VehicleMessage message = VehicleMessages.towards(1, "west", 100 - 8 * s, Double.NaN);
            message.headingDeg = Double.NaN;
            hear(s, message);
        }
        assertThat(tracker.get(0).speedMps()).isCloseTo(8, within(0.1));
        assertThat(tracker.get(0).headingDeg()).isCloseTo(90, within(0.5));
    }

    @Test
    void aFullTableTurnsAwayNewSendersOnTheFloodedLinkAndMakesRoomForOthers() {
        for (int id = 0; id < Tracker.capacity(site); id++) {
            tracker.hear(VehicleMessages.towards(id, "north", 100, 5), 0, 0);
        }
        assertThat(tracker.hear(VehicleMessages.towards(-1, "north", 100, 5), 0, 0))
                .isEqualTo(Heard.TABLE_FULL);
        assertThat(tracker.hear(VehicleMessages.towards(7, "north", 95, 5), 0, 0))
                .isEqualTo(Heard.TRACKED);
        assertThat(tracker.hear(VehicleMessages.towards(-2, "east", 100, 5), 0, 0))
                .isEqualTo(Heard.TRACKED);
        assertThat(tracker.size()).isEqualTo(Tracker.capacity(site));
    }

    @Test
    void inAFloodAVehicleThatLostAMessageKeepsItsPlace() {
        hear(1, VehicleMessages.towards(-1, "north", 100, 0));
        for (int id = 0; id < Tracker.capacity(site); id++) {
            tracker.hear(VehicleMessages.towards(id, "north", 100, 0), 2_000, 0);
        }
        tracker.sweep(2_500);
        assertThat(tracker.size()).isEqualTo(Tracker.capacity(site));
        assertThat(tracker.get(0).id).isEqualTo(-1);
    }

    @Test
    void aVehicleThatStandsKeepsItsPlaceWhenEveryLinkIsFlooded() {
        long id = 0;
        for (long nowMs = 0; nowMs < 30_000; nowMs += 1000) {
            tracker.hear(VehicleMessages.towards(-1, "north", 10, 0), nowMs, 0);
            for (int sender = 0; nowMs > 3000 && sender < 4 * Tracker.capacity(site); sender++) {
                String arm = sender < Tracker.capacity(site) ? "north" : "east";
                tracker.hear(VehicleMessages.towards(id++, arm, 100, 5), nowMs, 0);
            }
            tracker.sweep(nowMs);
            assertThat(tracker.find(-1)).as("at %d ms", nowMs).isNotNull();
        }
    }
}
