package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.TestSites;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The sequencer under manual control, programmed flash, preemption, changes of plan and reloads, at random junctions. */
class OperationPropertyTest {
    private static final int SITES = Integer.getInteger("cvmp.randomSites", 100);
    private static final ControlAuthority[] AUTHORITIES = {
        ControlAuthority.POLICY,
        ControlAuthority.POLICY,
        ControlAuthority.MANUAL,
        ControlAuthority.PROGRAMMED_FLASH,
        ControlAuthority.PREEMPTION
    };

    @Test
    void nothingTripsTheGuardCutsAnIntervalShortOrFlashesAnOccupiedJunction() {
        int reloads = 0;
        int flashes = 0;
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = withFlashingArrows(
                    seed % 2 == 0 ? RandomSites.any(random) : RandomSites.preemptible(random), random);
            TickedJunction j =
                    new TickedJunction(site, random.nextBoolean() ? StartMode.FIELD : StartMode.IN_FIRST_STAGE);
            LampWatch watch = new LampWatch(j, "seed " + seed);
            IntervalWatch intervals = new IntervalWatch(j, "seed " + seed);
            Site inForce = site;
            Site next = site;
            Retiming retiming = null;
            ControlAuthority by = ControlAuthority.POLICY;
            int stage = 0;
            for (int tick = 0; tick < 6000; tick++) {
                stage = random.nextInt(60) == 0 ? random.nextInt(site.stages().size() + 1) - 1 : stage;
                by = random.nextInt(random.nextBoolean() ? 200 : 2000) == 0
                        ? AUTHORITIES[random.nextInt(AUTHORITIES.length - (seed % 2 == 0 ? 1 : 0))]
                        : by;
                j.inputs.buttons = random.nextInt(100) == 0 ? random.nextLong() : 0;
                if (retiming == null && random.nextInt(500) == 0) {
                    next = retimed(site, random);
                    retiming = j.control.prepare(next);
                }
                j.nowMs += random.nextInt(200) == 0 ? 100 + random.nextInt(3000) : 100 + random.nextInt(10);
                j.control.observe(j.inputs, j.nowMs);
                if (retiming != null && by != ControlAuthority.PREEMPTION && retiming.adopt(j.nowMs)) {
                    inForce = next;
                    retiming = null;
                    reloads++;
                }
                j.control.request(stage, by, j.nowMs);
                assertThat(j.control.fault()).as("seed %d at %d", seed, j.nowMs).isNull();
                watch.look();
                flashes += intervals.look(inForce, by == ControlAuthority.PREEMPTION) ? 1 : 0;
            }
        }
        assertThat(List.of(reloads, flashes)).allMatch(count -> count > SITES);
    }

    @Test
    void everyReloadFindsItsMomentWithinTwoRoundsOfTheStages() {
        for (int seed = 0; seed < SITES; seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.any(random);
            TickedJunction j = new TickedJunction(site);
            Site next = retimed(site, random);
            Retiming retiming = j.control.prepare(next);
            j.inputs.buttons = -1;
            int askedTick = random.nextInt(1000);
            for (int tick = 0; tick < askedTick || !retiming.adopt(j.nowMs); tick++) {
                j.tick(random.nextInt(site.stages().size()), 100);
                assertThat((tick - askedTick) / 10.0).as("seed " + seed).isLessThan(2 * RedBound.certainS(site) + 120);
            }
        }
    }

    private static Site withFlashingArrows(Site site, Random random) {
        boolean american = site.sequence() == Site.Sequence.AMERICAN;
        return TestSites.copy(site)
                .groups(site.groups().stream()
                        .map(g -> new SignalGroup(
                                g.id(),
                                g.minGreenS(),
                                g.yellowS(),
                                g.allRedS(),
                                g.flashYellow(),
                                g.yieldsTo(),
                                g.crossing(),
                                american && !g.yieldsTo().isEmpty() && random.nextBoolean()))
                        .toList())
                .build();
    }

    /** The same junction with its steps in another order, and mostly with other times. */
    private static Site retimed(Site site, Random random) {
        List<FixedPlan.Step> steps = new ArrayList<>(site.fixedPlan().steps());
        Collections.shuffle(steps, random);
        TestSites.Copy copy =
                TestSites.copy(site).plan(new FixedPlan(0, steps)).fixedStageOrder(random.nextInt(4) == 0);
        if (random.nextInt(4) == 0) {
            return copy.build();
        }
        List<SignalGroup> groups = site.groups().stream()
                .map(g -> new SignalGroup(
                        g.id(),
                        2 + random.nextInt(10),
                        3 + random.nextInt(50) / 10.0,
                        random.nextInt(5),
                        g.flashYellow(),
                        g.yieldsTo(),
                        g.crossing(),
                        g.flashingYellowArrow()))
                .toList();
        ToDoubleFunction<String> intergreenS =
                id -> groups.get(site.groupIndex(id)).yellowS()
                        + groups.get(site.groupIndex(id)).allRedS()
                        + (random.nextInt(8) == 0 ? random.nextInt(12) : 0);
        Timings t = site.timings();
        return copy.groups(groups)
                .conflicts(site.conflicts().stream()
                        .map(c -> new Conflict(
                                c.first(),
                                c.second(),
                                intergreenS.applyAsDouble(c.first()),
                                intergreenS.applyAsDouble(c.second())))
                        .toList())
                .timings(new Timings(
                        t.maxRedS() + random.nextInt(60),
                        10,
                        t.redAmberS() == 0 ? 0 : 1 + random.nextInt(2),
                        random.nextInt(7),
                        random.nextInt(7)))
                .build();
    }

    /** Holds each interval to the time that was in force when it began, with no code of the guard's. */
    private static final class IntervalWatch {
        private final TickedJunction j;
        private final String name;
        private final Aspect[] shown;
        private final long[] dueMs;

        IntervalWatch(TickedJunction j, String name) {
            this.j = j;
            this.name = name;
            shown = new Aspect[j.site.groups().size()];
            dueMs = new long[shown.length];
        }

        /** Returns whether flash has just begun. */
        boolean look(Site inForce, boolean preempting) {
            boolean flashBegins = shown[0] != null
                    && !shown[0].isFlash()
                    && j.control.aspect(0).isFlash();
            for (int g = 0; g < shown.length; g++) {
                Aspect aspect = j.control.aspect(g);
                SignalGroup group = inForce.groups().get(g);
                if (aspect == shown[g]) {
                    continue;
                }
                boolean closed = shown[g] == Aspect.RED || shown[g] == Aspect.DONT_WALK;
                boolean mayBeCut = preempting
                        && EnumSet.of(Aspect.GREEN, Aspect.PERMISSIVE, Aspect.WALK)
                                .contains(shown[g]);
                if (flashBegins
                        || (!closed && !mayBeCut && !(shown[g] == Aspect.PERMISSIVE && aspect == Aspect.GREEN))) {
                    assertThat(j.nowMs)
                            .as("the end of %s at %s with %s", shown[g], group.id(), name)
                            .isGreaterThanOrEqualTo(dueMs[g]);
                }
                assertThat(closed || !flashBegins)
                        .as("%s into flash with %s", shown[g], name)
                        .isTrue();
                double leastS = switch (aspect) {
                    case GREEN, WALK -> group.minGreenS();
                    case PERMISSIVE -> shown[g] == Aspect.ARROW_YELLOW ? 0 : group.minGreenS();
                    case YELLOW, PED_CLEAR -> group.yellowS();
                    case RED, DONT_WALK -> shown[g] == null ? 0 : group.allRedS();
                    case RED_AMBER -> inForce.timings().redAmberS();
                    default -> 0;
                };
                shown[g] = aspect;
                dueMs[g] = j.nowMs + Math.round(leastS * 1000);
            }
            return flashBegins;
        }
    }
}
