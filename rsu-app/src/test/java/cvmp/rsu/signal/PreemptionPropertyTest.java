package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The sequencer at odd junctions, with preemptions that come, go and change their stage at any moment. */
class PreemptionPropertyTest {
    private static final int SITES = Integer.getInteger("cvmp.randomSites", 100);

    @Test
    void nothingTripsTheGuardTrapsATurnOrCutsWhatMayNotBeCut() {
        int cuts = 0;
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.preemptible(random);
            TickedJunction j =
                    new TickedJunction(site, random.nextBoolean() ? StartMode.FIELD : StartMode.IN_FIRST_STAGE);
            LampWatch watch = new LampWatch(j, "seed " + seed);
            Aspect[] before = new Aspect[site.groups().size()];
            long[] sinceMs = new long[before.length];
            int stage = 0;
            for (int tick = 0; tick < 4000; tick++) {
                stage = random.nextInt(25) == 0 ? random.nextInt(site.stages().size() + 2) - 1 : stage;
                j.preempting ^= random.nextInt(60) == 0;
                j.inputs.buttons = random.nextInt(100) == 0 ? random.nextLong() : 0;
                j.tick(stage, random.nextInt(200) == 0 ? 100 + random.nextInt(3000) : 100);
                watch.look();
                for (int g = 0; g < before.length; g++) {
                    if (j.control.aspect(g) != before[g]) {
                        SignalGroup group = site.groups().get(g);
                        double lastedS = (j.nowMs - sinceMs[g]) / 1000.0;
                        assertThat(lastedS + 1e-6)
                                .as("seed %d: %s at %d", seed, before[g], j.nowMs)
                                .isGreaterThanOrEqualTo(leastS(site, group, before[g], j.preempting));
                        cuts += lastedS < leastS(site, group, before[g], false) - 1e-6 ? 1 : 0;
                        before[g] = j.control.aspect(g);
                        sinceMs[g] = j.nowMs;
                    }
                }
            }
            assertThat(j.control.fault()).as("seed " + seed).isNull();
        }
        assertThat(cuts).as("greens and walks that were cut").isGreaterThan(SITES);
    }

    @Test
    void noPreemptionKeepsAGroupRedBeyondTheOverrun() {
        int overruns = 0;
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.preemptible(random);
            TickedJunction j = new TickedJunction(site);
            long maxRedMs = Math.round(site.timings().maxRedS() * 1000);
            long overrunMs = Math.round(site.priority().preemption().overrunS() * 1000);
            int patience = 1 + random.nextInt(3000);
            int stage = 0;
            long longestMs = 0;
            j.preempting = true;
            for (int tick = 0; tick < 7000; tick++) {
                stage = random.nextInt(patience) == 0 ? random.nextInt(2) : stage;
                j.preempting ^= random.nextInt(j.preempting ? 2 * patience : 100) == 0;
                j.inputs.buttons = random.nextInt(200) == 0 ? random.nextLong() : 0;
                j.tick(stage, 100);
                for (int g = 0; g < site.groups().size(); g++) {
                    longestMs = Math.max(
                            longestMs, j.control.aspect(g) == Aspect.RED ? j.nowMs - j.control.aspectSinceMs(g) : 0);
                }
            }
            assertThat(longestMs).as("seed " + seed).isLessThanOrEqualTo(maxRedMs + overrunMs);
            assertThat(j.control.fault()).as("seed " + seed).isNull();
            overruns += longestMs > maxRedMs ? 1 : 0;
        }
        assertThat(overruns).isGreaterThan(SITES / 4);
    }

    @Test
    void aStopDuringAPreemptionClearsEverybodyInItsStatedTime() {
        for (int seed = 0; seed < 5 * SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.preemptible(random);
            TickedJunction j = new TickedJunction(site);
            j.preempting = true;
            for (int tick = random.nextInt(300); tick >= 0; tick--) {
                j.tick(random.nextInt(site.stages().size()), 100);
            }
            long latestMs = j.nowMs + StopBound.longestMs(site);
            j.control.beginStop();
            j.preempting = false;
            while (!j.control.hasStopped(j.nowMs) && j.nowMs <= latestMs) {
                j.tick(0, 100);
            }
            assertThat(j.nowMs).as("seed " + seed).isLessThanOrEqualTo(latestMs);
            assertThat(j.control.fault()).as("seed " + seed).isNull();
        }
    }

    private static double leastS(Site site, SignalGroup group, Aspect aspect, boolean preempting) {
        PrioritySettings.Preemption floors = site.priority().preemption();
        if (aspect == Aspect.GREEN || aspect == Aspect.WALK) {
            double floorS = aspect == Aspect.WALK ? floors.walkS() : floors.minGreenS();
            return preempting ? Math.min(floorS, group.minGreenS()) : group.minGreenS();
        }
        return aspect == Aspect.YELLOW || aspect == Aspect.PED_CLEAR ? group.yellowS() : 0;
    }
}
