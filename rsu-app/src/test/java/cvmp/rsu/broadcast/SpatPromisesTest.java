package cvmp.rsu.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.broadcast.Broadcaster.Operation;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.cabinet.WatchOnly;
import cvmp.rsu.mapimport.ImportedSites;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.RandomSites;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.spat.PhaseState;
import cvmp.v2x.spat.Spat;
import cvmp.v2x.testing.Allocations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The real sequencer under random requests, judged only by the bytes that go out and the lamps. */
class SpatPromisesTest {
    private static final int HOUR_TICKS = 36_000;

    @Test
    void promisesHoldForAnHourAtEachKindOfJunction() {
        Set<PhaseState> seen = EnumSet.noneOf(PhaseState.class);
        Site turns = TestSites.withLeftTurns();
        for (Site site : List.of(
                TestSites.withCrossings(),
                turns,
                TestSites.european(turns),
                TestSites.european(TestSites.withCrossings()),
                TestSites.copy(turns).fixedStageOrder(true).build())) {
            Run run = hour(site, 1, false);
            seen.addAll(run.seen);
            assertThat(run.maps).isEqualTo(3600);
            assertThat(run.clockSettings).isPositive();
            // Promising only "the next tick" and "unknown" would pass every other check.
            assertThat(run.withTimeToSpare).isGreaterThan(run.timed / 2);
            assertThat(run.bounded).isGreaterThan(run.timed / 4);
        }
        assertThat(seen).containsAll(EnumSet.range(PhaseState.DARK, PhaseState.PROTECTED_CLEARANCE));
    }

    @Test
    void promisesHoldForAnHourAtJunctionsDraftedFromMaps() {
        for (Site site : ImportedSites.sites("speedway-mountain", "mmitss-el-camino-page-mill", "mapem-bare")) {
            assertThat(hour(site, 2, false).changes).isGreaterThan(300);
        }
    }

    @Test
    void promisesHoldWhereCrossingsHaveAHeadStart() {
        Site site = TestSites.withHeadStart(TestSites.withCrossings(), 4);
        assertThat(hour(site, 6, false).changes).isGreaterThan(300);
        assertThat(hour(TestSites.european(site), 7, true).changes).isGreaterThan(300);
    }

    @Test
    void promisesHoldAtOddJunctions() {
        for (int seed = 0; seed < Integer.getInteger("cvmp.randomSites", 100) / 20; seed++) {
            assertThat(hour(RandomSites.any(new Random(seed)), seed, false).changes)
                    .isPositive();
        }
    }

    @Test
    void promisesHoldThroughPreemptionsAtOddJunctions() {
        for (int seed = 0; seed < Integer.getInteger("cvmp.randomSites", 100) / 25; seed++) {
            assertThat(hour(RandomSites.preemptible(new Random(seed)), seed, false).preemptedTicks)
                    .isPositive();
        }
    }

    @Test
    void groupsThatRestartTogetherWaitForTheLongestYellow() {
        // Both turns are permissive in one stage and end with it, so both straight groups restart.
        Site turns = TestSites.withLeftTurns();
        List<Stage> stages = new ArrayList<>(turns.stages());
        stages.add(new Stage("ns-straight", List.of("north", "south"), List.of()));
        Site unequal = TestSites.copy(turns)
                .stages(stages)
                .eachGroup(
                        g -> new SignalGroup(g.id(), 5, g.id().equals("north") ? 6 : 3, 0, false, g.yieldsTo(), null))
                .build();
        Site site = TestSites.copy(unequal)
                .conflicts(TestSites.conflictsOf(unequal.groups(), stages))
                .build();
        assertThat(hour(site, 5, false).changes).isGreaterThan(300);
    }

    @Test
    void unevenTicksMoveNoPromise() {
        assertThat(hour(TestSites.european(TestSites.withLeftTurns()), 3, true).changes)
                .isGreaterThan(300);
        assertThat(hour(TestSites.withCrossings(), 4, true).changes).isGreaterThan(300);
    }

    @Test
    void aFaultIsToldAtOnce() {
        Run run = new Run(TestSites.twoStage(), 1, true);
        for (int tick = 0; tick < 200; tick++) {
            run.tick(false);
        }
        run.control.fail(run.nowMs);
        run.broadcaster.tick(run.nowMs, run.nowMs + run.utcOffsetMs, Operation.FAILED);
        assertThat(run.heard.status()).isEqualTo(Spat.FAILURE_FLASH);
        assertThat(run.heard.groups())
                .allMatch(group ->
                        group.state() == PhaseState.STOP_THEN_PROCEED && group.minEndMs() == HeardSpat.UNKNOWN);
    }

    @Test
    void anOverrunPromiseIsWithdrawnAndCounted() {
        Run run = new Run(TestSites.twoStage(), 1, true);
        while (run.control.aspect(0) != Aspect.YELLOW) {
            run.tick(false);
        }
        run.broadcaster.tick(run.nowMs + 4100, run.nowMs + 4100 + run.utcOffsetMs, Operation.FIXED_TIME);
        assertThat(run.heard.groups().get(0).maxEndMs()).isEqualTo(HeardSpat.UNKNOWN);
        assertThat(run.broadcaster.overrunPromises()).isEqualTo(1);
    }

    @Test
    void behindACabinetNothingIsPromised() {
        Run run = new Run(TestSites.twoStage(), 1, false);
        for (int tick = 0; tick < 2000; tick++) {
            run.tick(false);
        }
        assertThat(run.changes).isPositive();
        assertThat(run.timed).isZero();
    }

    @Test
    void aCabinetOutOfReachIsNotSaidToBeDark() {
        Site site = TestSites.twoStage();
        PhaseMap phases = new PhaseMap(
                List.of(new PhaseMap.Head(false, 1, 0, false), new PhaseMap.Head(false, 2, 0, false)),
                List.of(1, 2),
                List.of());
        CabinetStatus status = new CabinetStatus();
        WatchOnly watcher = new WatchOnly(site, phases, (into, nowMs) -> into.copyFrom(status));
        List<HeardSpat> heard = new ArrayList<>();
        Broadcaster broadcaster =
                new Broadcaster(site, BroadcastSettings.usual(site, 1), watcher, false, (type, bytes, length) -> {
                    if (type == MessageType.SPAT) {
                        heard.add(HeardSpat.of(bytes, length));
                    }
                });

        status.greens = 1;
        for (int tick = 0; tick < 3; tick++) {
            status.connected = tick != 1;
            watcher.observe(new Inputs(), 100L * tick);
            broadcaster.tick(100L * tick, 100L * tick, Operation.TRAFFIC_DEPENDENT);
        }

        assertThat(heard)
                .extracting(HeardSpat::status)
                .containsExactly(Spat.TRAFFIC_DEPENDENT, Spat.NO_VALID_SPAT, Spat.TRAFFIC_DEPENDENT);
        assertThat(heard)
                .extracting(spat -> spat.groups().get(0).state())
                .containsExactly(PhaseState.PROTECTED_MOVEMENT, PhaseState.UNAVAILABLE, PhaseState.PROTECTED_MOVEMENT);
    }

    @Test
    void aTickAllocatesNothing() throws Exception {
        allocatesNothing(TestSites.withLeftTurns());
        allocatesNothing(TestSites.european(TestSites.withLeftTurns()));
    }

    private static void allocatesNothing(Site site) throws Exception {
        BroadcastSettings settings = BroadcastSettings.usual(site, 1);
        Allocations.assertNoneIn(steps -> {
            DirectControl control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD);
            try (BroadcastSender sender = BroadcastSender.start(settings, (topic, payload) -> {})) {
                Broadcaster broadcaster = new Broadcaster(site, settings, control, true, sender);
                for (int tick = 0; tick < 8000; tick++) {
                    steps.start();
                    control.request(tick / 200 % 5, 100L * tick);
                    broadcaster.tick(100L * tick, 100L * tick, Operation.TRAFFIC_DEPENDENT);
                    steps.end();
                }
            }
        });
    }

    static Run hour(Site site, long seed, boolean uneven) {
        Run run = new Run(site, seed, true);
        for (int tick = 0; tick < HOUR_TICKS; tick++) {
            run.inputs.flashSwitch = tick > 20_000 && tick < 20_100;
            // The clock is set once forwards and once back, after the first change of hour.
            run.utcOffsetMs += tick == 9000 ? 754_321 : tick == 27_000 ? -1234 : 0;
            run.tick(uneven);
        }
        assertThat(run.control.fault()).isNull();
        assertThat(run.broadcaster.overrunPromises()).isZero();
        return run;
    }

    static final class Run implements BroadcastSink {
        final Inputs inputs = new Inputs();
        final Set<PhaseState> seen = EnumSet.noneOf(PhaseState.class);
        final Site site;
        final Random random;
        final DirectControl control;
        final Broadcaster broadcaster;
        long utcOffsetMs = Instant.parse("2026-03-01T11:52:00.037Z").toEpochMilli();
        long nowMs;
        int ticks;
        int wanted;
        boolean preempting;
        int preemptedTicks;
        HeardSpat heard;
        int maps;
        int changes;
        int clockSettings;
        int timed;
        int withTimeToSpare;
        int bounded;

        Run(Site site, long seed, boolean timedHere) {
            this.site = site;
            random = new Random(seed);
            control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD);
            broadcaster = new Broadcaster(site, BroadcastSettings.usual(site, 1), control, timedHere, this);
        }

        void tick(boolean uneven) {
            nowMs = 100L * ticks++ + (uneven ? random.nextInt(8) : 0);
            // Five minutes of a restless policy, then five of one that mostly leaves it to the maximum red.
            if (random.nextInt(ticks / 3000 % 2 == 0 ? 30 : 2000) == 0) {
                wanted = random.nextInt(site.stages().size());
            }
            inputs.buttons = random.nextInt(300) == 0 ? random.nextLong() : 0;
            control.observe(inputs, nowMs);
            preempting ^= site.priority().preempts() && random.nextInt(200) == 0;
            control.request(wanted, preempting ? ControlAuthority.PREEMPTION : ControlAuthority.POLICY, nowMs);
            HeardSpat before = heard;
            broadcaster.tick(nowMs, nowMs + utcOffsetMs + random.nextInt(3), Operation.TRAFFIC_DEPENDENT);
            boolean voided = (heard.status() & Spat.NO_VALID_SPAT) != 0;
            clockSettings += voided ? 1 : 0;
            preemptedTicks += (heard.status() & Spat.PREEMPT_ACTIVE) != 0 ? 1 : 0;
            for (int group = 0; group < heard.groups().size(); group++) {
                HeardSpat.Group now = heard.groups().get(group);
                require(shows(control.aspect(group), now.state()), "not what the lamp shows", now, now);
                checkTimes(now);
                if (before != null && !voided && !inputs.flashSwitch) {
                    // A mark is in tenths, and uneven ticks can make both a yellow and the red-amber after it late.
                    checkKept(before.groups().get(group), now, uneven ? 310 : 100);
                }
            }
            if (before != null && site.sequence() == Site.Sequence.AMERICAN) {
                boolean same = heard.groups().equals(before.groups()) && heard.status() == before.status();
                assertThat(heard.revision()).isEqualTo((before.revision() + (same ? 0 : 1)) % 128);
            }
        }

        @Override
        public void offer(MessageType type, byte[] bytes, int length) {
            if (type == MessageType.MAP || type == MessageType.MAPEM) {
                maps++;
            } else {
                heard = HeardSpat.of(bytes, length);
            }
        }

        private void checkTimes(HeardSpat.Group now) {
            seen.add(now.state());
            if (now.minEndMs() != HeardSpat.UNKNOWN) {
                boolean yellow = now.state().name().endsWith("CLEARANCE");
                require(
                        yellow ? now.minEndMs() == now.maxEndMs() : now.minEndMs() <= now.maxEndMs(),
                        "min and max",
                        now,
                        now);
                timed++;
                withTimeToSpare += now.minEndMs() > heard.timeMs() + 1000 ? 1 : 0;
                bounded += now.maxEndMs() != HeardSpat.UNKNOWN ? 1 : 0;
            }
        }

        private void checkKept(HeardSpat.Group before, HeardSpat.Group now, long slackMs) {
            changes += before.state() == now.state() ? 0 : 1;
            if (before.minEndMs() == HeardSpat.UNKNOWN) {
                return;
            }
            require(heard.timeMs() - slackMs <= before.maxEndMs(), "lasted past its latest end", before, now);
            if (before.state() == now.state()) {
                require(now.minEndMs() >= before.minEndMs(), "minEndTime moved earlier", before, now);
                require(now.maxEndMs() <= before.maxEndMs(), "maxEndTime moved later", before, now);
                require(now.minEndMs() != HeardSpat.UNKNOWN, "the times were dropped", before, now);
            } else {
                require(heard.timeMs() >= before.minEndMs(), "ended before its earliest end", before, now);
            }
        }

        private void require(boolean kept, String what, HeardSpat.Group before, HeardSpat.Group now) {
            if (!kept) {
                throw new AssertionError(
                        site.id() + " at " + heard.timeMs() + ": " + what + ": " + before + ", " + now);
            }
        }

        private static boolean shows(Aspect aspect, PhaseState state) {
            return switch (state) {
                case UNAVAILABLE -> false;
                case DARK -> aspect == Aspect.DARK;
                case STOP_THEN_PROCEED -> aspect == Aspect.FLASH_RED;
                case STOP_AND_REMAIN -> aspect == Aspect.RED || aspect == Aspect.DONT_WALK;
                case PRE_MOVEMENT -> aspect == Aspect.RED_AMBER;
                case PERMISSIVE_MOVEMENT -> aspect == Aspect.PERMISSIVE;
                case PROTECTED_MOVEMENT -> aspect == Aspect.GREEN || aspect == Aspect.WALK;
                case PERMISSIVE_CLEARANCE -> aspect == Aspect.YELLOW;
                case PROTECTED_CLEARANCE ->
                    aspect == Aspect.YELLOW || aspect == Aspect.ARROW_YELLOW || aspect == Aspect.PED_CLEAR;
                case CAUTION -> aspect == Aspect.FLASH_YELLOW;
            };
        }
    }
}
