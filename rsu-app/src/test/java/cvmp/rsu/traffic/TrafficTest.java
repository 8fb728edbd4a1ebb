package cvmp.rsu.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TrafficTest {
    private final Site site = TestSites.withLeftTurns();
    private final Traffic traffic = new Traffic(site);
    private long nowMs;

    private void hear(VehicleMessage message) {
        nowMs += 1000;
        traffic.tracker().hear(message, nowMs, nowMs);
        traffic.update(nowMs);
    }

    private Way way(Turn turn) {
        return Arrays.stream(traffic.junction().waysOfLink(site.linkIndex("north-in")))
                .filter(way -> way.turn() == turn)
                .findFirst()
                .orElseThrow();
    }

    /** In vehicles. */
    private double counted(Turn turn) {
        return traffic.weight(Weight.Q_MP, way(turn).linkMovement()) * Math.sqrt(200);
    }

    private void teachSixtyThirtyTen() {
        for (int id = 0; id < 200; id++) {
            String exit = id % 10 < 6 ? "south" : id % 10 < 9 ? "west" : "east";
            hear(VehicleMessages.towards(id, "north", 150, 14));
            hear(VehicleMessages.towards(
                    id, "north", 10, exit.equals("east") ? VehicleMessages.LANE_1_M : VehicleMessages.LANE_0_M, 14));
            hear(VehicleMessages.leaving(id, exit, 5, 14));
        }
    }

    @Test
    void turningRatiosAreLearnedFromWhereVehiclesLeave() {
        teachSixtyThirtyTen();
        assertThat(traffic.turns().ratio(way(Turn.STRAIGHT))).isCloseTo(0.6, within(0.01));
        assertThat(traffic.turns().ratio(way(Turn.RIGHT))).isCloseTo(0.3, within(0.01));
        assertThat(traffic.turns().ratio(way(Turn.LEFT))).isCloseTo(0.1, within(0.01));
    }

    @Test
    void aVehicleIsSplitByWhatOthersDidFromTheSamePlace() {
        teachSixtyThirtyTen();
        hear(VehicleMessages.towards(999, "north", 150, 14));
        assertThat(counted(Turn.LEFT)).as("it may yet change lanes").isCloseTo(0.1, within(0.01));
        hear(VehicleMessages.towards(999, "north", 10, 0));
        assertThat(counted(Turn.LEFT)).isCloseTo(0, within(0.01));
        assertThat(counted(Turn.RIGHT)).isCloseTo(1 / 3.0, within(0.01));
    }

    @Test
    void aVehicleStandingFarBackInATurnLaneCountsForThatTurn() {
        teachSixtyThirtyTen();
        hear(VehicleMessages.towards(999, "north", 150, VehicleMessages.LANE_1_M, 0));
        assertThat(counted(Turn.LEFT)).isGreaterThan(0.8);
    }

    @Test
    void aToldTurnIsBelievedAndATurnSignalOnlyLeansTheSplit() {
        teachSixtyThirtyTen();
        VehicleMessage message = VehicleMessages.towards(999, "north", 150, 14);
        message.turn = Turn.LEFT;
        hear(message);
        assertThat(counted(Turn.LEFT)).isCloseTo(1, within(1e-9));
        message.turnIsHint = true;
        hear(message);
        assertThat(counted(Turn.LEFT)).isCloseTo(0.5 / 1.4, within(0.02));
    }

    @Test
    void theHeadOfLineIsEachVehicleByItsChanceOfBeingFirstForTheTurn() {
        teachSixtyThirtyTen();
        for (int second = 0; second <= 10; second++) {
            if (second >= 4) {
                traffic.tracker().hear(VehicleMessages.towards(998, "north", 10, 0), nowMs + 1000, 0);
            }
            hear(VehicleMessages.towards(999, "north", 18, 0));
        }
        assertThat(traffic.weight(Weight.HD_MP, way(Turn.RIGHT).linkMovement()))
                .isCloseTo(6 / 3.0 + 2 / 3.0 * 10 / 3, within(0.1));
    }

    @Test
    void aLaneCountsNoMoreVehiclesThanFitOnIt() {
        for (int id = 0; id < 500; id++) {
            traffic.tracker().hear(VehicleMessages.towards(id, "north", 10, 0), 0, 0);
        }
        traffic.update(0);
        assertThat(traffic.waitingCount()).isEqualTo(200 / 3 + 3);
    }
}
