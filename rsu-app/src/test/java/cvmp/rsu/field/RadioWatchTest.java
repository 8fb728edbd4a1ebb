package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.transport.Transport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RadioWatchTest {
    private final Unit unit = new SteppedUnit(TestSites.twoStage(), PolicyName.FIXED).unit;
    private final RadioWatch watch = new RadioWatch(0);

    private boolean isDeaf(long nowMs, Boolean... linksUp) {
        watch.look(
                Stream.of(linksUp)
                        .map(up -> new Transport.Health("udp", up, "", 0, 0))
                        .toList(),
                unit.counts(),
                nowMs);
        return watch.isDeaf();
    }

    @Test
    void everyLinkDownOrAnHourOfSilenceIsNoRadio() {
        assertThat(isDeaf(0, false, false)).isTrue();
        assertThat(isDeaf(3_599_000, false, true)).isFalse();
        assertThat(isDeaf(3_600_000, false, true)).isTrue();
        assertThat(isDeaf(3_600_000)).as("with no link at all").isFalse();

        unit.inbox().countMalformed();
        assertThat(isDeaf(3_601_000, true)).isFalse();
    }
}
