package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.testing.Allocations;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequencerPropertyTest {
    private static final int SITES = Integer.getInteger("cvmp.randomSites", 100);

    @Test
    void nothingTripsTheGuardOrShowsAYellowTrap() {
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.any(random);
            if (random.nextBoolean()) {
                // A limit that cannot be kept must not cost safety.
                site = site.with(
                        site.policy(), new Timings(15, 10, site.timings().redAmberS(), 0, 0));
            }
            TickedJunction j =
                    new TickedJunction(site, random.nextBoolean() ? StartMode.FIELD : StartMode.IN_FIRST_STAGE);
            LampWatch watch = new LampWatch(j, "seed " + seed);
            int stage = 0;
            for (int tick = 0; tick < 4000; tick++) {
                stage = random.nextInt(20) == 0 ? random.nextInt(site.stages().size() + 2) - 1 : stage;
                j.inputs.buttons = random.nextInt(100) == 0 ? random.nextLong() : 0;
                j.inputs.flashSwitch = random.nextInt(j.inputs.flashSwitch ? 5 : 1500) == 0 ^ j.inputs.flashSwitch;
                j.tick(stage, random.nextInt(40) == 0 ? 100 + random.nextInt(8000) : 100 + random.nextInt(30));
                watch.look();
            }
            assertThat(j.control.fault()).as("seed " + seed).isNull();
        }
    }

    @Test
    void aStopAtAnyMomentClearsEverybodyInItsStatedTime() {
        for (int seed = 0; seed < 5 * SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.any(random);
            TickedJunction j = new TickedJunction(site);
            LampWatch watch = new LampWatch(j, "seed " + seed);
            ToIntFunction<TickedJunction> policy = whims(site, random);
            for (int tick = random.nextInt(1000); tick >= 0; tick--) {
                j.tick(random.nextInt(3) == 0 ? random.nextInt(site.stages().size()) : policy.applyAsInt(j), 100);
                watch.look();
            }
            long latestMs = j.nowMs + StopBound.longestMs(site);
            j.control.beginStop();
            while (!j.control.hasStopped(j.nowMs) && j.nowMs <= latestMs) {
                j.tick(policy.applyAsInt(j), 100);
                watch.look();
            }

            assertThat(j.nowMs).as("seed " + seed).isLessThanOrEqualTo(latestMs);
            assertThat(j.control.fault()).as("seed " + seed).isNull();
            for (int g = 0; g < site.groups().size(); g++) {
                assertThat(j.control.aspect(g)).as("seed " + seed).isIn(Aspect.RED, Aspect.DONT_WALK);
                long sinceMs = j.control.aspectSinceMs(g);
                assertThat(sinceMs == 0
                                || j.nowMs - sinceMs >= site.groups().get(g).allRedS() * 1000)
                        .as("seed " + seed)
                        .isTrue();
            }
        }
    }

    /** How the ticks come. */
    enum Pace {
        EXACT,
        /** Each a few milliseconds after its place on the grid, as the control loop gives them. */
        JITTER,
        /** Each a few milliseconds more than a tick after the last. */
        SLOW,
        /** Now and then held up for seconds. A limit may be missed by about that much. */
        STALLS;

        long stepMs(TickedJunction j, Random random) {
            return switch (this) {
                case EXACT -> 100;
                case JITTER -> 100 - Math.floorMod(j.nowMs, 100) + random.nextInt(8);
                case SLOW -> 100 + random.nextInt(8);
                case STALLS -> random.nextInt(1500) == 0 ? 100 + random.nextInt(2000) : 100;
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void maximumRedHoldsWhateverIsRequested(Pace pace) {
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.any(random);
            keepsItsLimits(site, false, pace, random, whims(site, random), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void pedestriansAreServedWithinAMaximumWaitThatLeavesTimeForEveryStage(Pace pace) {
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site drawn = RandomSites.any(random);
            Site site = TestSites.copy(drawn)
                    .groups(drawn.groups().stream()
                            .map(g -> withMaxWait(g, drawn.timings().maxRedS()))
                            .toList())
                    .build();
            keepsItsLimits(site, true, pace, random, whims(site, random), "seed " + seed);
        }
    }

    /** At these sites the stage that serves most is the wrong one to start with, and would cost seconds. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 253, 330, 452})
    void aLateTickDoesNotLoseTheOnlyRunOfStagesThatFits(int seed) {
        Site site = RandomSites.square(new Random(seed));
        for (Pace pace : Pace.values()) {
            keepsItsLimits(site, false, pace, new Random(0), j -> 0, pace.name());
        }
    }

    /** Requests that last from a tick to minutes and neglect some stages, and buttons pressed at random. */
    private static ToIntFunction<TickedJunction> whims(Site site, Random random) {
        int patience = 1 + random.nextInt(1500);
        int choices = 1 + random.nextInt(site.stages().size());
        int pressEvery = 1 + random.nextInt(30) * 10;
        int[] stage = {0};
        return j -> {
            j.inputs.buttons = random.nextInt(pressEvery) == 0 ? random.nextLong() : 0;
            stage[0] = random.nextInt(patience) == 0 ? random.nextInt(choices) : stage[0];
            return stage[0];
        };
    }

    private static void keepsItsLimits(
            Site site,
            boolean forCrossings,
            Pace pace,
            Random random,
            ToIntFunction<TickedJunction> policy,
            String name) {
        TickedJunction j = new TickedJunction(site);
        long limitMs = Math.round(site.timings().maxRedS() * 1000);
        int watched = forCrossings
                ? site.groups().size()
                : (int) site.groups().stream().filter(g -> g.crossing() == null).count();
        long[] stalledMs = new long[watched];
        for (int tick = 0; tick < 6000; tick++) {
            long stepMs = pace.stepMs(j, random);
            j.tick(policy.applyAsInt(j), stepMs);
            for (int group = 0; group < watched; group++) {
                long sinceMs = j.control.aspect(group) == Aspect.RED
                        ? j.control.aspectSinceMs(group)
                        : j.control.callSinceMs(group);
                stalledMs[group] = sinceMs > j.nowMs ? 0 : stalledMs[group] + (stepMs > 200 ? stepMs : 0);
                // Misses are ranked in steps that double.
                if (sinceMs < j.nowMs - limitMs - 2 * stalledMs[group]) {
                    fail("group " + group + " waited too long with " + name + " at " + j.nowMs);
                }
            }
        }
        assertThat(j.control.fault()).as(name).isNull();
    }

    private static SignalGroup withMaxWait(SignalGroup g, double maxWaitS) {
        var crossing = g.crossing() == null
                ? null
                : new SignalGroup.Crossing(
                        10,
                        g.crossing().recall(),
                        maxWaitS,
                        List.of(),
                        g.crossing().leadS());
        return new SignalGroup(
                g.id(), g.minGreenS(), g.yellowS(), g.allRedS(), g.flashYellow(), g.yieldsTo(), crossing);
    }

    @Test
    void aTickAllocatesNothing() throws Exception {
        Allocations.assertNoneIn(steps -> {
            DirectControl control = new DirectControl(
                    TestSites.withHeadStart(TestSites.withCrossings(), 3), (aspects, nowMs) -> {}, StartMode.FIELD);
            Inputs inputs = new Inputs();
            for (long tick = 0; tick < 20_000; tick++) {
                steps.start();
                inputs.buttons = tick % 777 == 0 ? -1 : 0;
                control.observe(inputs, tick * 100);
                control.request((int) (tick / 2000 % 2), tick * 100);
                steps.end();
            }
        });
    }
}
