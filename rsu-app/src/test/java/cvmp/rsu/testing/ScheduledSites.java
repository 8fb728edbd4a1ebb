package cvmp.rsu.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import java.util.regex.Matcher;

/** The {@link TestSites} with plans and a schedule, as a user would add them to the file. */
public final class ScheduledSites {
    /** For {@link TestSites#withCrossings()}. In Chicago the clocks went forward on 9 March 2025, and back on 2 November. */
    public static final String WEEK = """
            timeZone: America/Chicago
            plans:
              - id: day
                policy: actuated
                steps: [{stage: ns, splitS: 30}, {stage: ew, splitS: 30}]
              - id: morning
                policy: fixed
                cycleS: 90
                offsetS: 20
                steps: [{stage: ns, splitS: 60}, {stage: ew, splitS: 30}]
              - id: evening
                policy: cv-mp
                offsetS: 7
                steps: [{stage: ns, splitS: 30}, {stage: ew, splitS: 50}]
                stages: [{stage: ns, maxGreenS: 40, recall: minimum}]
                windows: [{stage: ew, fromS: 40, toS: 50}]
            schedule:
              - days: [mon-fri]
                times:
                  - {at: "05:00", plan: day}
                  - {at: "07:00", plan: morning}
                  - {at: "09:00", plan: day}
                  - {at: "16:00", plan: evening}
                  - {at: "19:00", plan: day}
                  - {at: "23:00", plan: flash}
              - days: [sat, sun]
                dates: [11 mar]
                times:
                  - {at: "01:00", plan: flash}
                  - {at: "08:00", plan: day}
            """;

    private ScheduledSites() {}

    /** The site's file with these lines in place of its fixed plan. */
    public static String text(Site site, String plans) {
        return SiteFile.toYaml(site).replaceFirst("(?s)fixedPlan:.*?\\n\\n", Matcher.quoteReplacement(plans + "\n"));
    }

    public static Site of(Site site, String plans) {
        return SiteFile.parse("site.yaml", text(site, plans)).site();
    }

    /** The site after an edit to its file. */
    public static Site edited(Site site, String from, String to) {
        String text = SiteFile.toYaml(site);
        assertThat(text).contains(from);
        return SiteFile.parse("site.yaml", text.replace(from, to)).site();
    }
}
