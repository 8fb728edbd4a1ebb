package cvmp.rsu.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Site "next" lies to the south, and its totals reach us as JSON. */
class NeighboursTest {
    private final Site next = TestSites.copy(TestSites.twoStage()).id("next").build();
    private final Traffic theirs = new Traffic(next);
    private final SteppedUnit stepped = new SteppedUnit(besideNext(), PolicyName.TD_MP);
    private final Neighbours neighbours = stepped.unit.traffic().neighbours();

    private final int exit = stepped.site.linkIndex("south-out");

    private static Site besideNext() {
        Site site = TestSites.twoStage();
        Map<String, String> theirIds = Map.of("south-in", "north-out", "south-out", "north-in");
        return TestSites.copy(site)
                .links(site.links().stream()
                        .map(l -> theirIds.containsKey(l.id())
                                ? new Link(
                                        l.id(), l.kind(), 200, 13.9, new Link.Neighbour("next", theirIds.get(l.id())))
                                : l)
                        .toList())
                .build();
    }

    private byte[] json(UnaryOperator<String> change) {
        return change.apply(new String(TotalsJson.write(theirs.totals().copy()), UTF_8))
                .getBytes(UTF_8);
    }

    private void send(UnaryOperator<String> change) {
        stepped.unit.inbox().offerTotals(TotalsJson.read(json(change)).orElseThrow());
        stepped.second(VehicleMessages.leaving(2, "south", 20, 0));
    }

    @Test
    void aMalformedWeightIsRefused() {
        assertThat(TotalsJson.read(json(json -> json.replace("\"tdMp\":0.0", "\"tdMp\":-1"))))
                .isEmpty();
    }

    @Test
    void aWeightThatAnEarlierReleaseLacksComesFromOurOwnExitLanes() {
        for (int second = 0; second <= 20; second++) {
            theirs.tracker().hear(VehicleMessages.towards(1, "north", 50, 0), second * 1000L, 0);
            theirs.update(second * 1000L);
        }
        for (int second = 0; second < 5; second++) {
            send(json -> json);
        }
        assertThat(neighbours.downstream(Weight.D_MP, exit)).isCloseTo(10, within(1e-3));
        assertThat(neighbours.downstream(Weight.TD_MP, exit)).isCloseTo(20, within(1e-3));
        assertThat(neighbours.downstream(Weight.HD_MP, exit)).isCloseTo(20, within(1e-3));
        assertThat(neighbours.downstream(Weight.CA_MP, exit)).isCloseTo(7.5 / 200, within(1e-3));

        send(json -> json.replaceAll(",\"(d|td|hd|ca)Mp\":[^,}]+", ""));
        assertThat(neighbours.downstream(Weight.PW_MP, exit)).isCloseTo(0.25, within(1e-3));
        assertThat(neighbours.downstream(Weight.TD_MP, exit)).isCloseTo(5, within(1e-3));
        assertThat(neighbours.downstream(Weight.HD_MP, exit)).isCloseTo(5, within(1e-3));
    }
}
