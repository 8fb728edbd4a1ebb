package cvmp.rsu.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TargetsTest {
    /** Keeps the targets working between runs of the fuzzer. */
    @ParameterizedTest
    @EnumSource
    void someSeedsAndDamagedCopiesOfThemPass(FuzzTarget target) throws Exception {
        List<byte[]> seeds = target.seeds.call();
        assertThat(seeds).isNotEmpty();
        Random random = new Random(1);
        target.check.accept(new byte[0]);
        for (int i = 0; i < 12; i++) {
            byte[] seed = seeds.get(random.nextInt(seeds.size()));
            target.check.accept(i < 3 ? seed : PublishedMessages.damaged(seed, random));
        }
    }

    @Test
    void randomVehiclesOnItsLanesNeverMakeAUnitFail() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("cvmp.randomDrives", 20); seed++) {
            Random random = new Random(seed);
            byte[] steps = new byte[4000];
            random.nextBytes(steps);
            // Few ids, so that each has a history.
            int ids = 1 + random.nextInt(12);
            for (int at = 1; at < steps.length; at += UnitFuzz.STEP_BYTES) {
                steps[at] = (byte) random.nextInt(ids);
            }
            UnitFuzz.vehicles(steps);
        }
    }
}
