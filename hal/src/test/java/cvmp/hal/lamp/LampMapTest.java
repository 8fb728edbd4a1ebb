package cvmp.hal.lamp;

import static cvmp.hal.testing.FourGroupJunction.FLASH;
import static cvmp.hal.testing.FourGroupJunction.aspects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.guard.GuardRules;
import cvmp.hal.signal.Aspect;
import cvmp.hal.testing.FourGroupJunction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LampMapTest {
    private static final int ENABLE = 63;

    private final GuardRules rules = FourGroupJunction.usual();
    private final List<LampChannel> wires = new ArrayList<>(LampMap.consecutive(rules));

    /** Shows each output for four seconds, and returns the changes that a reader sees. */
    private List<String> readBack(List<String> outputs) {
        LampMap map = new LampMap(rules, wires);
        LampReader reader = new LampReader(map, ENABLE);
        List<String> seen = new ArrayList<>();
        Aspect[] read = new Aspect[4];
        for (long nowMs = 0; nowMs < outputs.size() * 4000L; nowMs += 100) {
            Aspect[] shown = aspects(outputs.get((int) (nowMs / 4000)));
            long contacts = shown[0].isFlash() ? 0 : 1L << ENABLE;
            for (int g = 0; g < 4; g++) {
                contacts |= map.lit(g, shown[g], nowMs % 4000);
            }
            reader.read(contacts, nowMs, read);
            if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(FourGroupJunction.letters(read))) {
                seen.add(FourGroupJunction.letters(read));
            }
        }
        return seen;
    }

    @Test
    void everyAspectCanBeReadBackFromTheContacts() {
        List<String> outputs =
                List.of(FLASH, "yrrd", "rrrd", "rgrd", "rard", "gprd", "yyrd", "rrud", "rrgw", "rrgc", "rrgd", FLASH);
        assertThat(readBack(outputs)).isEqualTo(outputs);
    }

    @Test
    void withoutArrowsAGreenBesideOpposingTrafficIsPermissive() {
        wires.removeIf(wire -> wire.lamp() == Lamp.GREEN_ARROW || wire.lamp() == Lamp.YELLOW_ARROW);
        assertThat(readBack(List.of("rgrd", "rard", "gprd"))).containsExactly("rgrd", "gprd");
    }

    @Test
    void flashKeepsToTheUsualRateAndShare() {
        LampMap map = new LampMap(rules, wires);
        long litMs = LongStream.range(0, 60_000)
                .filter(ms -> map.lit(2, Aspect.FLASH_RED, ms) != 0)
                .count();
        long flashes = LongStream.range(1, 60_000)
                .filter(ms -> map.lit(2, Aspect.FLASH_RED, ms) < map.lit(2, Aspect.FLASH_RED, ms - 1))
                .count();
        assertThat(litMs).isBetween(30_000L, 40_000L);
        assertThat(flashes).isBetween(50L, 60L);
    }

    @Test
    void aMissingOrSharedChannelIsNamed() {
        wires.remove(1);
        assertThatThrownBy(() -> new LampMap(rules, wires)).hasMessageContaining("main yellow has no channel");
        wires.add(new LampChannel(0, Lamp.YELLOW, 2));
        assertThatThrownBy(() -> new LampMap(rules, wires)).hasMessageContaining("main yellow shares channel 2");
    }
}
