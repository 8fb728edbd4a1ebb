package cvmp.rsu.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.spat.PhaseState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** Scores each forecast in the SPATEM's bytes against what the real sequencer then does. */
class SpatForecastTest {
    private static final int[] CLAIMED_PERCENT = {21, 36, 47, 56, 62, 68, 73, 77, 81, 85, 88, 91, 94, 96, 98, 100};

    private final Random random = new Random(1);
    private final int[] made = new int[16];
    private final int[] right = new int[16];

    @Test
    void aSteadyPlanIsForecastWithHighConfidence() {
        run(TestSites.withCrossings(), () -> 250);
        assertThat(share(8, 16)).isGreaterThan(0.7);
        assertNoClaimIsTooHigh();
    }

    @Test
    void greensOfRandomLengthAreForecastWithLowConfidence() {
        run(TestSites.withLeftTurns(), () -> 150 + random.nextInt(300));
        assertThat(share(2, 15)).isLessThan(0.05);
        assertNoClaimIsTooHigh();
    }

    @Test
    void greensThatOftenRunToTheirMaximumAreForecastInBetween() {
        run(TestSites.twoStage(), () -> random.nextInt(3) == 0 ? 150 + random.nextInt(200) : 350);
        assertThat(share(2, 11)).isGreaterThan(0.4);
        assertNoClaimIsTooHigh();
    }

    /** The lowest value is left out, since the format has none for a smaller chance. */
    private void assertNoClaimIsTooHigh() {
        assertThat(right[15]).isEqualTo(made[15]).isPositive();
        double claimed = 0;
        int kept = 0;
        int count = 0;
        for (int confidence = 1; confidence < 15; confidence++) {
            claimed += made[confidence] * CLAIMED_PERCENT[confidence] / 100.0;
            kept += right[confidence];
            count += made[confidence];
        }
        assertThat((double) kept).isGreaterThanOrEqualTo(claimed - 0.05 * count);
    }

    private double share(int from, int to) {
        return (double) Arrays.stream(made, from, to).sum()
                / Arrays.stream(made).sum();
    }

    private void run(Site american, IntSupplier stageTicks) {
        Site site = TestSites.european(american);
        DirectControl control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD);
        List<List<HeardSpat.Group>> open = new ArrayList<>();
        site.groups().forEach(group -> open.add(new ArrayList<>()));
        Broadcaster broadcaster =
                new Broadcaster(site, BroadcastSettings.usual(site, 1), control, true, (type, bytes, length) -> {
                    if (type == MessageType.SPATEM) {
                        HeardSpat spat = HeardSpat.of(bytes, length);
                        for (int group = 0; group < open.size(); group++) {
                            hear(spat.groups().get(group), spat.timeMs(), open.get(group));
                        }
                    }
                });
        Inputs inputs = new Inputs();
        inputs.buttons = -1;
        int stage = 0;
        int changeTick = 300;
        for (int tick = 0; tick < 54_000; tick++) {
            if (tick == changeTick) {
                stage = (stage + 1) % site.stages().size();
                changeTick += stageTicks.getAsInt();
            }
            control.observe(inputs, 100L * tick);
            control.request(stage, 100L * tick);
            broadcaster.tick(100L * tick, 100L * tick, Broadcaster.Operation.TRAFFIC_DEPENDENT);
        }
    }

    private void hear(HeardSpat.Group now, long timeMs, List<HeardSpat.Group> forecasts) {
        if (!forecasts.isEmpty() && forecasts.get(0).state() != now.state()) {
            for (HeardSpat.Group forecast : forecasts) {
                made[forecast.confidence()]++;
                right[forecast.confidence()] +=
                        Math.abs(forecast.likelyEndMs() - timeMs) <= SpatForecast.ACCURACY_MS ? 1 : 0;
            }
            HeardSpat.Group next = forecasts.get(0).following().get(0);
            // A permissive green may gain its arrow, so it may come, or end, better than was said.
            boolean better = now.state() == PhaseState.PROTECTED_MOVEMENT
                    && (next.state() == PhaseState.PERMISSIVE_MOVEMENT
                            || next.state() == PhaseState.PERMISSIVE_CLEARANCE);
            if (!better) {
                assertThat(now.state()).isEqualTo(next.state());
            }
            if (!better && next.minEndMs() != HeardSpat.UNKNOWN) {
                assertThat(now.minEndMs()).isBetween(next.minEndMs(), next.maxEndMs());
            }
            forecasts.clear();
        }
        if (now.minEndMs() != HeardSpat.UNKNOWN) {
            if (now.likelyEndMs() < now.minEndMs() || now.likelyEndMs() > now.maxEndMs()) {
                throw new AssertionError("the likely end is outside its bounds: " + now);
            }
            forecasts.add(now);
        }
    }
}
