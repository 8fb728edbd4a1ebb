package cvmp.rsu.sitefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleFileTest {
    private static final String TEXT = ScheduledSites.text(TestSites.withCrossings(), ScheduledSites.WEEK);

    private static SiteFile edited(String from, String to) {
        assertThat(TEXT).contains(from);
        return SiteFile.parse("site.yaml", TEXT.replace(from, to));
    }

    @Test
    void plansAndScheduleAreWrittenAsTheyWereRead() {
        Site site = edited("[11 mar]", "[11 mar, 2026-07-20 to 2026-08-31, last mon of may, 24 dec to 2 jan]")
                .site();

        assertThat(site.fixedPlan().cycleS()).isEqualTo(60);
        assertThat(SiteFile.parse("copy", SiteFile.toYaml(site)).site()).isEqualTo(site);
    }

    @Test
    void aPlanSetsItsOwnPolicyAndStageTimings() {
        Site site = SiteFile.parse("site.yaml", TEXT).site();
        Site evening = site.under(site.plans().get(2));

        assertThat(evening.policy()).isEqualTo(PolicyName.CV_MP);
        assertThat(evening.fixedPlan().offsetS()).isEqualTo(7);
        assertThat(evening.stage("ns").timings())
                .isEqualTo(new StageTimings(0, 40, Double.NaN, StageTimings.Recall.MINIMUM));
        assertThat(evening.stage("ew").timings()).isEqualTo(StageTimings.UNSET);
    }

    @Test
    void aFixedPlanIsThePlanNamedDefault() {
        Site site = SiteFile.parse(
                        "site.yaml",
                        SiteFile.toYaml(TestSites.twoStage())
                                + "timeZone: utc\nschedule: [{days: daily, times: [{at: 23:00, plan: Flash}, {at: 5am, plan: default}]}]")
                .site();

        assertThat(site.plans()).map(TimingPlan::id).containsExactly("default");
        assertThat(site.schedule().days().get(0).changes())
                .containsExactly(
                        new Schedule.Change(LocalTime.of(5, 0), "default"),
                        new Schedule.Change(LocalTime.of(23, 0), "flash"));
        assertThat(SiteFile.parse("copy", SiteFile.toYaml(site)).site()).isEqualTo(site);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'\"07:00\"' | 7:00", "'\"07:00\"' | 07:00:00", "'\"16:00\"' | 4:00 PM", "'\"16:00\"' | 4 p.m.",
                "[mon-fri] | [Monday \u2013 Friday]", "[mon-fri] | weekdays", "[mon-fri] | [fri, thurs, mon to wed]",
                        "[sat, sun] | [Sat-Sun]",
                "[11 mar] | [March 11th]", "[11 mar] | 11-Mar", "America/Chicago | america/chicago"
            })
    void otherSpellingsMeanTheSame(String usual, String other) {
        assertThat(edited(usual, other).site()).isEqualTo(edited(usual, usual).site());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "timeZone: America/Chicago | # none | needs the junction's time zone",
                "America/Chicago | CST | not a known zone",
                "America/Chicago | UTC-6 | follows daylight saving",
                "\"07:00\" | 7.30 | not a time of day",
                "\"07:00\" | 24:00 | not a time of day",
                "\"07:00\" | 09:00 | two changes at 09:00",
                "plan: morning | plan: mornin | Did you mean morning?",
                "id: morning | id: day | two plans named day",
                "id: morning | id: Flash | any name but flash",
                "cycleS: 90 | cycleS: 80 | the splits add up to 90",
                "[mon-fri] | [mon-sat] | sat already has a day plan",
                "[mon-fri] | [mo] | not a day of the week",
                "[11 mar] | [03/11/2025] | read in only one way",
                "[11 mar] | [03-11] | read in only one way",
                "[11 mar] | [30 feb] | there is no date",
                "[11 mar] | [2026-03-02 to 2026-03-01] | ends before it begins",
                "[11 mar] | [0226-03-02] | Check the year",
                "[11 mar] | [11 mar, mar 11] | listed twice",
                "fromS: 40 | fromS: 20 | which is from 30 to 75 s",
                "toS: 50 | toS: 76 | must lie within its green",
                "{stage: ew, fromS | {stage: we, fromS | names stage we",
                "maxGreenS: 40 | maxGreenS: 0 | from 1 to 3600",
                "cycleS: 90 | omit: [ew] | omits stage ew and gives it a split",
                "splitS: 60}, {stage: ew, splitS: 30}] | splitS: 90}]\\n    omit: [ew] | omits every stage that opens group ew"
            })
    void aMistakeIsRefusedWithItsLineAndRemedy(String usual, String wrong, String message) {
        assertThatThrownBy(() -> edited(usual, wrong.replace("\\n", "\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("(?s)site.yaml:\\d\\d: .*")
                .hasMessageContaining(message);
    }

    @Test
    void aWindowThatAMaximumWaitMayCutDrawsAWarning() {
        assertThat(edited("fromS: 40, toS: 50", "fromS: 40, toS: 45").warnings())
                .noneMatch(line -> line.contains("window"));
        assertThat(edited(", fromS: 40, toS: 50", "").warnings())
                .anyMatch(
                        line -> line.contains(
                                "maxWaitS of group walk-east is 60, so it may cut into the window of stage ew in plan evening"));
    }

    @Test
    void aReloadIsToldWhatChanged() {
        Site before = edited("yellowS: 3", "yellowS: 3").site();
        Site after = SiteFile.parse(
                        "site.yaml",
                        TEXT.replace("offsetS: 20", "offsetS: 25")
                                .replace("{id: ns}", "{id: ns, minGreenS: 8}")
                                .replace("\"08:00\"", "8:30"))
                .site();

        assertThat(SiteChanges.structural(before, after)).isEmpty();
        assertThat(SiteChanges.describe(before, after))
                .containsExactly(
                        "group ns minGreenS: 5 -> 8",
                        "plan morning offsetS: 20 -> 25",
                        "schedule sat: 01:00 flash, 08:00 day -> 01:00 flash, 08:30 day",
                        "schedule sun: 01:00 flash, 08:00 day -> 01:00 flash, 08:30 day",
                        "schedule 11 mar: 01:00 flash, 08:00 day -> 01:00 flash, 08:30 day");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{id: ns} | {id: ns, flashYellow: true} | groups",
                "with: [ew, walk-north] | with: [ew] | conflicts",
                "distanceM: 30 | distanceM: 31 | detectors",
                "speedLimitMps: 13.9 | speedLimitMps: 11 | links",
                "id: crossings | id: other | id"
            })
    void aChangeToTheJunctionItselfIsStructural(String usual, String other, String key) {
        assertThat(SiteChanges.structural(
                        edited(usual, usual).site(), edited(usual, other).site()))
                .containsExactly(key);
    }
}
