package cvmp.rsu.soak;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.PreparedSite;
import cvmp.rsu.unit.Unit;
import java.time.Instant;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A week across a change of the clocks, with three plans, night flash, a special date, reloads and manual control. The
 * lamps are judged by {@link LampAudit}, and the plan of each hour by a table written out here.
 */
class WeekTest {
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");

    /** A letter for each hour from midnight: flash, day, morning, evening. */
    private static final String WORKDAY = "fffffddmmdddddddeeeddddf";

    private static final String RESTDAY = "dfffffffdddddddddddddddd";

    /** The ticks of a whole week take minutes, so the quick tests take one in ten. */
    private static final int TICK_MS = Integer.getInteger("cvmp.weekTickMs", 1000);

    private final Site site = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK);
    private final LampAudit audit = new LampAudit(site);
    private final DirectControl control = new DirectControl(site, audit, StartMode.FIELD);
    private final Random random = new Random(1);
    private final Unit unit = new Unit(site, control, (into, nowMs) -> {
        into.detectors = random.nextInt(8) == 0 ? random.nextInt(16) : 0;
        into.buttons = random.nextInt(300_000 / TICK_MS) == 0 ? random.nextInt(16) : 0;
    });
    private long nowMs;

    @Test
    void everyHourHasItsPlanAndNoLampIsIllegal() {
        ZonedDateTime start = ZonedDateTime.parse(System.getProperty("cvmp.weekFrom", "2025-03-06T00:00-06:00"))
                .withZoneSameInstant(CHICAGO);
        long startUtcMs = start.toInstant().toEpochMilli();
        int hours = 0;
        for (ZonedDateTime hour = start; hour.isBefore(start.plusDays(7)); hour = hour.plusHours(1), hours++) {
            long fromMs = nowMs;
            run(startUtcMs, fromMs + 120_000);
            char expected = expected(hour);
            assertThat(plan()).as("two minutes past %s", hour).isEqualTo(expected);

            intervene(hours);
            run(startUtcMs, fromMs + 3_000_000);
            assertThat(plan()).as("fifty minutes past %s", hour).isEqualTo(expected);

            long greenMs = run(startUtcMs, fromMs + 3_600_000);
            assertThat(unit.operation().cycle == CycleTimer.State.IN_STEP || expected == 'f')
                    .as("in step at %s", hour)
                    .isTrue();
            assertThat(greenMs > 0).as("green in the hour from %s", hour).isEqualTo(expected != 'f');
        }
        assertThat(hours).isIn(167, 169);
        assertThat(unit.operation().reloads).isEqualTo((hours + 6) / 7);
        assertThat(control.fault()).isNull();
        assertThat(unit.alarms().all()).isEmpty();
    }

    private static char expected(ZonedDateTime hour) {
        return hour.getHour() == 0 && !isRestDay(hour.minusDays(1))
                ? 'f'
                : !isRestDay(hour) && hour.getHour() < 5 && isRestDay(hour.minusDays(1))
                        ? 'd'
                        : (isRestDay(hour) ? RESTDAY : WORKDAY).charAt(hour.getHour());
    }

    private static boolean isRestDay(ZonedDateTime time) {
        return time.getDayOfWeek().getValue() > 5 || MonthDay.from(time).equals(MonthDay.of(3, 11));
    }

    private char plan() {
        return control.aspect(0).isFlash() ? 'f' : unit.operation().planId.charAt(0);
    }

    private void intervene(int hour) {
        switch (hour % 7) {
            case 0 -> {
                Site next = ScheduledSites.edited(
                        ScheduledSites.edited(site, "yellowS: 3", "yellowS: " + (4 - hour % 2)),
                        "offsetS: 20",
                        "offsetS: " + (21 + hour % 60));
                PreparedSite prepared = unit.prepare(next);
                prepared.onAdoption(() -> audit.reloaded(next));
                unit.reload(prepared);
            }
            case 1 -> unit.offer(new ManualCommand(ManualCommand.Kind.HOLD, "ew", 600_000));
            case 2 -> unit.offer(new ManualCommand(ManualCommand.Kind.ALL_RED, "", 180_000));
            case 3 -> unit.offer(new ManualCommand(ManualCommand.Kind.STEP, "", 60_000));
            case 4 ->
                unit.offer(new ManualCommand(ManualCommand.Kind.PLAN, hour % 2 == 0 ? "morning" : "flash", 900_000));
            default -> {}
        }
    }

    /** Returns how long the first group had green. The morning plan is also held to its offset, in local time. */
    private long run(long startUtcMs, long untilMs) {
        long greenMs = 0;
        for (; nowMs < untilMs; nowMs += TICK_MS) {
            unit.tick(nowMs, startUtcMs + nowMs);
            greenMs += control.aspect(0) == Aspect.GREEN ? TICK_MS : 0;
            if (unit.authority() == ControlAuthority.MANUAL) {
                audit.excuseReds();
            }
            if (control.aspect(0) == Aspect.YELLOW
                    && control.aspectSinceMs(0) == nowMs
                    && nowMs % 3_600_000 > 3_000_000
                    && plan() == 'm') {
                Site now = unit.site();
                long secondOfDay = Instant.ofEpochMilli(startUtcMs + nowMs)
                        .atZone(CHICAGO)
                        .toLocalTime()
                        .toSecondOfDay();
                double intoCycleS = (secondOfDay - now.plans().get(1).cycle().offsetS()) % 90;
                // A walk that began late may hold the green.
                assertThat(intoCycleS - (60 - now.groups().get(0).yellowS() - 2))
                        .isBetween(0.0, 17.0);
            }
        }
        return greenMs;
    }
}
