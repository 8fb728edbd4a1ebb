package cvmp.rsu.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.traffic.Junction;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the estimate takes from the plan in force and from the wall clock. */
class PlanAndClockTest {
    private static final long HOUR_MS = 3_600_000;
    private static final long WINTER_MS =
            Instant.parse("2025-01-06T07:00:00-06:00").toEpochMilli();
    private static final long SUMMER_MS =
            Instant.parse("2025-07-07T07:00:00-05:00").toEpochMilli();

    private final Junction junction = new Junction(TestSites.twoStage());
    private final WeekProfile week = new WeekProfile(junction);

    private void count(double vehicles, long utcMs) {
        TrafficCounts counts = new TrafficCounts(junction, 1);
        counts.connectedVeh[0] = vehicles;
        counts.watchedS[0] = 1000;
        week.add(counts, 1000, utcMs);
    }

    private double usualVps(long utcMs) {
        TrafficCounts usual = new TrafficCounts(junction, 1);
        week.usualAt(utcMs, usual);
        return usual.connectedVeh[0] / usual.watchedS[0];
    }

    @Test
    void aPeakKeepsItsLocalTimeWhenTheClocksChange() {
        week.zoned = true;
        week.zoneOffsetMs = -6 * HOUR_MS;
        count(20, WINTER_MS - HOUR_MS);
        count(300, WINTER_MS);

        week.zoneOffsetMs = -5 * HOUR_MS;
        assertThat(usualVps(SUMMER_MS + HOUR_MS / 4)).isCloseTo(0.3, within(0.01));
        week.clockSet = false;
        assertThat(usualVps(SUMMER_MS)).isCloseTo(0.16, within(0.001));
    }

    @Test
    void aUnitLearnsByTheZonesHourAndByNoHourWhileItsClockIsNotSet() {
        Site site = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK);
        ClockedUnit unit = new ClockedUnit(site, Instant.ofEpochMilli(SUMMER_MS).toString());
        double[] watchedS = unit.unit.estimate().learned().get("week.watchedS");
        unit.afterTick = () -> unit.unit.inbox().offer(VehicleMessages.towards(1, "north", 30, 0));

        unit.inputs.clockUnset = true;
        unit.run(60);
        assertThat(watchedS).containsOnly(0);
        assertThat(unit.unit.estimate().learned().get("countedMinute")).containsOnly(0);

        unit.inputs.clockUnset = false;
        unit.run(60);
        assertThat(IntStream.range(0, watchedS.length)
                        .filter(n -> watchedS[n] > 0)
                        .map(n -> n / junction.queues()))
                .containsOnly(14);
    }

    @Test
    void aSilentApproachCarriesWhatThePlanInForceWasMadeFor() {
        Site site = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK);
        ClockedUnit unit = new ClockedUnit(site, "2025-07-07T17:00:00Z").run(30);
        double byDayVps = unit.unit.estimate().rateVps(0);

        // From half of the cycle to 30 s of 80.
        unit.command(ManualCommand.Kind.PLAN, "evening", 600).run(60);

        assertThat(unit.unit.estimate().rateVps(0) / byDayVps).isCloseTo(0.75, within(0.02));
    }
}
