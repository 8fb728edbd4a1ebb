package cvmp.rsu.site;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.testing.TestSites;
import cvmp.v2x.message.Turn;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.AccessPoint.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapNumbersTest {
    private final Site site = TestSites.withLeftTurns();
    private final MapNumbers numbers = new MapNumbers(site);
    private final AccessPoint none = new AccessPoint();

    @Test
    void eachMovementIsFoundByItsConnectionOrItsLanes() {
        for (int index = 0; index < site.movements().size(); index++) {
            Movement movement = site.movements().get(index);
            AccessPoint connection = point(Kind.CONNECTION, numbers.connection(index));
            AccessPoint from = point(Kind.LANE, numbers.lane(site.laneIndex(movement.fromLane())));
            AccessPoint to = point(Kind.LANE, numbers.lane(site.laneIndex(movement.toLane())));
            int link = site.linkIndex(site.lane(movement.fromLane()).link());
            AccessPoint approach = point(Kind.APPROACH, numbers.approach(link));
            assertThat(numbers.movementIndex(connection, none)).isEqualTo(index);
            assertThat(numbers.movementIndex(from, to)).isEqualTo(index);
            assertThat(numbers.movementIndex(approach, to)).isEqualTo(index);
            assertThat(List.of(connection, from, approach)).allMatch(point -> numbers.linkIndex(point) == link);
        }
    }

    @Test
    void anApproachAloneMeansStraightOn() {
        int index = numbers.movementIndex(point(Kind.APPROACH, 1), none);
        assertThat(site.movements().get(index).turn()).isEqualTo(Turn.STRAIGHT);
    }

    @Test
    void aNumberThatTheMapLacksNamesNothing() {
        for (AccessPoint point : List.of(
                none,
                point(Kind.LANE, 0),
                point(Kind.LANE, 200),
                point(Kind.APPROACH, 9),
                point(Kind.CONNECTION, 99))) {
            assertThat(numbers.movementIndex(point, none)).isEqualTo(MapNumbers.NONE);
            assertThat(numbers.linkIndex(point)).isEqualTo(MapNumbers.NONE);
        }
    }

    @Test
    void idsThatAreNumbersAreKept() {
        List<Lane> lanes = new ArrayList<>();
        for (String id : List.of("a", "1", "255", "03", "3")) {
            lanes.add(new Lane(
                    id, "north-out", 3.5, 0, List.of(), site.lanes().get(0).points()));
        }
        lanes.addAll(site.lanes());
        MapNumbers mixed = new MapNumbers(TestSites.copy(site).lanes(lanes).build());
        assertThat(IntStream.range(0, 5).map(mixed::lane)).containsExactly(2, 1, 4, 5, 3);
    }

    private static AccessPoint point(Kind kind, int id) {
        AccessPoint point = new AccessPoint();
        point.set(kind, id);
        return point;
    }
}
