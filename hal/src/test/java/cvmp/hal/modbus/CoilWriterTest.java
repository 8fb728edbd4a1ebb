package cvmp.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoilWriterTest {
    private final List<Long> states = new ArrayList<>();
    private long coils;

    private void frame(int first, int count, long bits) {
        assertThat(count).isBetween(1, 8);
        long written = RtuFrames.mask(count) << first;
        coils = (coils & ~written) | (bits << first & written);
        states.add(coils);
    }

    @Test
    void underAnyWiringNoWrongCoilMovesAndEveryOffComesBeforeANewGreen() throws IOException {
        Random random = new Random(7);
        for (int wiring = 0; wiring < 200; wiring++) {
            long[] heads = new long[1 + random.nextInt(16)];
            int first = random.nextInt(65 - 3 * heads.length);
            List<Integer> channels = new ArrayList<>(
                    IntStream.range(first, first + 3 * heads.length).boxed().toList());
            boolean sideBySide = random.nextBoolean();
            if (!sideBySide) {
                Collections.shuffle(channels, random);
            }
            long greens = 0;
            for (int i = 0; i < channels.size(); i++) {
                heads[i / 3] |= 1L << channels.get(i);
                greens |= i % 3 == 2 ? 1L << channels.get(i) : 0;
            }
            CoilWriter writer = new CoilWriter(this::frame, heads, greens);
            coils = 0;
            for (int change = 0; change < 20; change++) {
                long before = coils;
                long lamps = 0;
                for (int head = 0; head < heads.length; head++) {
                    lamps |= 1L << channels.get(3 * head + random.nextInt(3));
                }
                long opening = 0;
                for (long head : heads) {
                    opening |= (head & lamps & ~before & greens) != 0 ? head : 0;
                }
                states.clear();
                writer.write(lamps, before ^ lamps);
                assertThat(coils).isEqualTo(lamps);
                for (long state : states) {
                    assertThat((state ^ before) & (state ^ lamps)).isZero();
                    if ((state & ~before & greens) != 0) {
                        assertThat(state & ~lamps & ~opening).isZero();
                    }
                    for (long head : heads) {
                        assertThat(Long.bitCount(state & head)).isBetween(sideBySide && before != 0 ? 1 : 0, 1);
                    }
                }
            }
        }
    }

    @Test
    void onABoardThatWasResetNoOldLampIsClosedAnew() throws IOException {
        CoilWriter writer = new CoilWriter(this::frame, new long[] {0b101, 0b10 | 1 << 20}, 0b10);
        writer.write(0b10, 0b10);
        coils = 0;
        states.clear();
        writer.writeAfresh(1, RtuFrames.mask(21));
        assertThat(states).containsOnly(1L);
    }
}
