package cvmp.rsu.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.drawing.JunctionNames.GroupMovement;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JunctionNamesTest {
    private static GeoPoint at(double armDeg, double distanceM) {
        double rad = Math.toRadians(armDeg);
        return TestSites.FRAME.point(distanceM * Math.sin(rad), distanceM * Math.cos(rad));
    }

    private static Lane in(String link, double armDeg, Lane.Use use) {
        return new Lane(link + use, link, 3, 0, List.of(), List.of(at(armDeg, 100), at(armDeg, 12)), use);
    }

    private static Lane out(double armDeg) {
        return new Lane("out" + armDeg, "out" + armDeg, 3, 0, List.of(), List.of(at(armDeg, 12), at(armDeg, 100)));
    }

    private static GroupMovement way(String group, double fromDeg, Turn turn, double toDeg) {
        return new GroupMovement(group, in("in" + fromDeg, fromDeg, Lane.Use.GENERAL), turn, out(toDeg));
    }

    private static List<String> approaches(double... armsDeg) {
        List<GroupMovement> ways = new ArrayList<>();
        for (double armDeg : armsDeg) {
            ways.add(way("K", armDeg, Turn.STRAIGHT, armDeg + 180));
        }
        JunctionNames names = new JunctionNames(ways, Map.of());
        return ways.stream().map(way -> names.approach(way.from().link())).toList();
    }

    @Test
    void anApproachIsNamedByItsDirectionOfTravel() {
        assertThat(approaches(20, 110, 200, 290)).containsExactly("southbound", "westbound", "northbound", "eastbound");
        assertThat(approaches(44, 136, 226, 314))
                .containsExactly("south-westbound", "north-westbound", "north-eastbound", "south-eastbound");
        assertThat(approaches(355, 20, 90, 180, 270))
                .containsExactly("southbound", "south-westbound", "westbound", "northbound", "eastbound");
        assertThat(approaches(268, 272)).containsExactly("eastbound 1", "eastbound 2");
    }

    @Test
    void noTwoApproachesEverShareAName() {
        Random random = new Random(1);
        for (int junction = 0; junction < 300; junction++) {
            double[] armsDeg = IntStream.range(0, 2 + random.nextInt(7))
                    .mapToDouble(arm -> 360 * random.nextDouble())
                    .toArray();
            assertThat(approaches(armsDeg)).doesNotHaveDuplicates().allMatch(name -> name.contains("bound"));
        }
    }

    @Test
    void aGroupIsNamedByAllThatItLetsGo() {
        JunctionNames names = new JunctionNames(
                List.of(
                        way("K4", 270, Turn.LEFT, 0),
                        way("K5", 270, Turn.LEFT, 45),
                        way("K1", 270, Turn.RIGHT, 180),
                        way("K1", 270, Turn.STRAIGHT, 90),
                        way("K2", 90, Turn.LEFT, 180),
                        way("K2", 180, Turn.LEFT, 270),
                        way("K2", 45, Turn.RIGHT, 0),
                        way("K3", 0, Turn.LEFT, 90),
                        way("K3", 0, Turn.STRAIGHT, 180),
                        way("K3", 0, Turn.RIGHT, 270),
                        new GroupMovement("B", in("in90.0", 90, Lane.Use.BUS), Turn.STRAIGHT, out(270)),
                        new GroupMovement("T", in("track", 91, Lane.Use.TRAM), Turn.STRAIGHT, out(270)),
                        new GroupMovement("R", in("path", 181, Lane.Use.CYCLE), Turn.STRAIGHT, out(0))),
                Map.of("F1", List.of(at(160, 11), at(200, 11)), "F2", List.of()));
        assertThat(List.of("K4", "K5", "K1", "K2", "K3", "B", "T", "R", "F1", "F2", "spare"))
                .map(names::group)
                .containsExactly(
                        "K4, eastbound left to north",
                        "K5, eastbound left to north-east",
                        "K1, eastbound straight and right",
                        "K2, westbound and northbound left; south-westbound right",
                        "K3, southbound all turns",
                        "B, westbound bus lane straight",
                        "T, westbound tram track straight",
                        "R, northbound cycle lane straight",
                        "F1, south arm crossing",
                        "F2, crossing",
                        "spare");
    }

    @Test
    void aCrossingBetweenJunctionsIsOnNoArm() {
        JunctionNames names = new JunctionNames(
                List.of(way("K", 270, Turn.STRAIGHT, 90), way("K", 90, Turn.STRAIGHT, 270)),
                Map.of("F", List.of(at(0, 5), at(180, 5))));
        assertThat(names.group("F")).isEqualTo("F, crossing");
    }
}
