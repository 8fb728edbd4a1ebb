package cvmp.rsu.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCalendarTest {
    private static String planAt(String schedule, String utc) {
        StringBuilder plans = new StringBuilder("timeZone: America/Chicago\nplans:\n");
        "abcde"
                .chars()
                .forEach(id -> plans.append(
                        "  - {id: " + (char) id + ", steps: [{stage: ns, splitS: 30}, {stage: ew, splitS: 30}]}\n"));
        Site site = ScheduledSites.of(TestSites.twoStage(), plans + "schedule:\n" + schedule);
        long scheduleMs = new ZoneOffsets(site.schedule().zone())
                .scheduleMs(OffsetDateTime.parse(utc).toInstant().toEpochMilli());
        return site.plans().get(new PlanCalendar(site).planAt(scheduleMs)).id();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "America/Chicago",
                "Europe/Dublin",
                "Australia/Lord_Howe",
                "Asia/Kolkata",
                "Africa/Casablanca",
                "UTC"
            })
    void localTimeIsThatOfTheZone(String name) {
        ZoneId zone = ZoneId.of(name);
        ZoneOffsets offsets = new ZoneOffsets(zone);
        // Quarter hours and the millisecond before them, since clocks change at those.
        new Random(1)
                .longs(20_000, 1_060_000, 4_550_000)
                .map(quarter -> quarter * 900_000 - quarter % 2)
                .forEach(utcMs -> assertThat(offsets.localMs(utcMs) - utcMs)
                        .isEqualTo(zone.getRules()
                                        .getOffset(Instant.ofEpochMilli(utcMs))
                                        .getTotalSeconds()
                                * 1000L));
    }

    @ParameterizedTest
    @CsvSource({
        // The change at 02:30 falls in the hour that is skipped.
        "2025-03-09T01:59:59-06:00, c",
        "2025-03-09T03:00:00-05:00, d",
        // That at 01:30 falls in the hour that is repeated.
        "2025-11-02T01:29:59-05:00, b",
        "2025-11-02T01:30:00-05:00, c",
        "2025-11-02T01:00:00-06:00, c",
        "2025-11-02T02:29:59-06:00, c",
        "2025-11-02T02:30:00-06:00, d"
    })
    void aChangeInASkippedHourComesAtItsEndAndOneInARepeatedHourComesOnce(String time, String plan) {
        assertThat(planAt(
                        "  - {days: daily, times: [{at: 0:00, plan: b}, {at: 1:30, plan: c}, {at: 2:30, plan: d}]}",
                        time))
                .isEqualTo(plan);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-11-24T12:00-06:00, b, a Monday",
        "2025-11-24T05:00-06:00, a, after a Sunday that is not listed",
        "2025-11-25T05:00-06:00, b, carried over midnight",
        "2025-11-29T00:00-06:00, a, a Saturday that is not listed",
        "2025-11-27T12:00-06:00, d, the fourth Thursday",
        "2025-11-20T12:00-06:00, b, the third Thursday",
        "2025-11-28T05:00-06:00, d, carried over from a special date",
        "2025-12-31T12:00-06:00, c, a range over New Year",
        "2026-01-02T12:00-06:00, c, its last day",
        "2026-12-25T12:00-06:00, d, one day inside that range",
        "2025-12-25T12:00-06:00, e, the same day with its year",
        "2028-02-29T12:00-06:00, d, a leap day"
    })
    void theMostSpecificDayWins(String time, String plan, String why) {
        assertThat(planAt("""
                  - {days: [mon-fri], times: [{at: 6:00, plan: b}]}
                  - {dates: [22 dec to 2 jan], times: [{at: 6:00, plan: c}]}
                  - {dates: [25 dec, fourth thu of nov, 29 feb], times: [{at: 6:00, plan: d}]}
                  - {dates: [2025-12-25], times: [{at: 6:00, plan: e}]}
                """.indent(2), time)).as(why).isEqualTo(plan);
    }
}
