package cvmp.rsu.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.message.VehicleMessage;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LaneMatcherTest {
    private final Site site = TestSites.withLeftTurns();
    private final LaneMatcher matcher = new LaneMatcher(site);
    private final LaneMatch match = new LaneMatch();

    private String lane(VehicleMessage message) {
        return matcher.match(message, match) ? site.lanes().get(match.lane()).id() : null;
    }

    @Test
    void everyPointOfALaneMatchesItWithItsDistance() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String arm = TestSites.ARMS.get(i % 4);
            double distanceM = 200 * random.nextDouble();
            assertThat(lane(VehicleMessages.towards(1, arm, distanceM, 3.6 + 6 * random.nextDouble(), 10)))
                    .isEqualTo(arm + "-in-0");
            assertThat(match.distanceM()).isCloseTo(distanceM, within(0.05));
            assertThat(lane(VehicleMessages.leaving(1, arm, distanceM, 10))).isEqualTo(arm + "-out-0");
            assertThat(match.distanceM()).isCloseTo(distanceM, within(0.05));
        }
    }

    @Test
    void aCentrePositionIsHalfALengthBehindTheBumper() {
        VehicleMessage bus = VehicleMessages.towards(1, "east", 50, 10);
        bus.positionIsFront = false;
        bus.lengthM = 12;
        lane(bus);
        assertThat(match.distanceM()).isCloseTo(44, within(0.05));
    }

    @Test
    void headingOutweighsBeingNearerTheOpposingLane() {
        assertThat(lane(VehicleMessages.towards(1, "north", 80, -4, 10))).isEqualTo("north-in-1");
    }

    @Test
    void aVehicleKeepsItsLaneUntilClearlyInTheNext() {
        int lane = site.laneIndex("north-in-0");
        int link = site.linkIndex("north-in");
        matcher.match(VehicleMessages.towards(1, "north", 80, 3.3, 10), 180, lane, link, match);
        assertThat(match.lane()).isEqualTo(lane);
        matcher.match(VehicleMessages.towards(1, "north", 80, 2.8, 10), 180, lane, link, match);
        assertThat(match.lane()).isEqualTo(site.laneIndex("north-in-1"));
    }

    @Test
    void crossTrafficAndFarRoadsMatchNothing() {
        VehicleMessage overBridge = VehicleMessages.towards(1, "north", 80, 10);
        overBridge.headingDeg = 90;
        assertThat(lane(overBridge)).isNull();
        assertThat(lane(VehicleMessages.towards(1, "north", 80, 20, 10))).isNull();
        assertThat(lane(VehicleMessages.towards(1, "north", 5e6, 10))).isNull();
    }
}
