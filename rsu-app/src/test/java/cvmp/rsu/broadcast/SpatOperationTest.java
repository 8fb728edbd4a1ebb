package cvmp.rsu.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.PreparedSite;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.spat.PhaseState;
import cvmp.v2x.spat.Spat;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** SPaT under manual control, programmed flash, reloads and a clock that is not set, judged by the bytes. */
class SpatOperationTest {
    private final Site site = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK);
    private final ClockedUnit unit = new ClockedUnit(site, "2025-06-02T12:10:00Z");
    private final Broadcaster broadcaster =
            new Broadcaster(site, BroadcastSettings.usual(site, 1), unit.control, true, this::hear);
    private HeardSpat heard;
    private int voided;

    @BeforeEach
    void broadcast() {
        unit.afterTick = () ->
                broadcaster.tick(unit.nowMs, unit.utcMs, !unit.inputs.clockUnset, Broadcaster.Operation.FIXED_TIME);
    }

    /** Holds each message to the one before it, unless it says that that one is void. */
    private void hear(MessageType type, byte[] bytes, int length) {
        if (type != MessageType.SPAT) {
            return;
        }
        HeardSpat now = HeardSpat.of(bytes, length);
        boolean valid = (now.status() & Spat.NO_VALID_SPAT) == 0;
        voided += valid ? 0 : 1;
        for (int g = 0; valid && heard != null && g < now.groups().size(); g++) {
            HeardSpat.Group before = heard.groups().get(g);
            if (before.state() != now.groups().get(g).state() && before.minEndMs() != HeardSpat.UNKNOWN) {
                assertThat(now.timeMs())
                        .as("the end of %s at %d", before, unit.nowMs)
                        .isGreaterThanOrEqualTo(before.minEndMs());
            }
            assertThat(now.timeMs() - 100)
                    .as("the end of %s at %d", before, unit.nowMs)
                    .isLessThanOrEqualTo(before.maxEndMs());
        }
        heard = now;
    }

    @Test
    void noPromiseIsBrokenUnlessItIsFirstDeclaredVoid() {
        Random random = new Random(1);
        for (int turn = 0; turn < 100; turn++) {
            unit.inputs.buttons = random.nextInt(16);
            ManualCommand.Kind kind = ManualCommand.Kind.values()[random.nextInt(4)];
            if (turn % 5 == 0) {
                Site next = ScheduledSites.edited(site, "yellowS: 3", "yellowS: " + (3 + random.nextInt(3)));
                PreparedSite prepared = unit.unit.prepare(next);
                prepared.onAdoption(broadcaster.prepare(next));
                unit.unit.reload(prepared);
            } else {
                unit.command(
                        kind,
                        kind != ManualCommand.Kind.PLAN ? "ew" : turn % 2 == 0 ? "flash" : "evening",
                        random.nextInt(200));
            }
            unit.run(random.nextInt(2000) / 10.0);
        }

        assertThat(voided).isBetween(20, 200);
        assertThat(broadcaster.overrunPromises()).isZero();
    }

    @Test
    void manualControlIsFlaggedAndPromisesNoEnd() {
        unit.command(ManualCommand.Kind.HOLD, "ew", 600).run(30);

        assertThat(heard.status()).isEqualTo(Spat.MANUAL_CONTROL | Spat.FIXED_TIME);
        assertThat(heard.groups()).allMatch(group -> group.maxEndMs() == HeardSpat.UNKNOWN);
    }

    @Test
    void whileTheClockIsNotSetTheStatesGoOutWithoutTimes() {
        unit.inputs.clockUnset = true;
        unit.run(2);

        assertThat(heard.status() & Spat.NO_VALID_SPAT).isNotZero();
        assertThat(heard.timeMs())
                .as("the minute and millisecond that mean unknown")
                .isEqualTo(527_040 * 60_000L + 65_535);
        assertThat(heard.groups().get(0).state()).isEqualTo(PhaseState.PROTECTED_MOVEMENT);
        assertThat(heard.groups()).allMatch(group -> group.minEndMs() == HeardSpat.UNKNOWN);
    }
}
