package cvmp.sim.importer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableTest {
    private static final String LEFTS = """
            <tlLogic id='C' type='static' programID='peak hour' offset='7'>
            <phase duration='30' state='GGGgrrrrGGGgrrrr'/><phase duration='3' state='yyygrrrryyygrrrr'/>
            <phase duration='9' state='rrrGrrrrrrrGrrrr'/><phase duration='3' state='rrryrrrrrrryrrrr'/>
            <phase duration='22' state='rrrrGGGgrrrrGGGg'/><phase duration='3' state='rrrryyyyrrrryyyy'/></tlLogic>""";

    @TempDir
    Path folder;

    private Testbed timetabled(String programme, String attributes, String switches) throws IOException {
        String waut = "<WAUT id='w' startProg='0' " + attributes + ">"
                + switches.replaceAll("(\\d+)=([a-z0 ]+);", "<wautSwitch time='$1' to='$2'/>")
                + "</WAUT><wautJunction wautID='w' junctionID='C'/>";
        return Testbed.load(
                TestProgrammes.write(folder, TestProgrammes.PLAIN, programme + waut, ""), false, TimingSet.OWN);
    }

    private static List<String> days(Testbed testbed) {
        return testbed.signals().get(0).site().schedule().days().stream()
                .map(day -> day.weekdays().size() + " days: "
                        + day.changes().stream()
                                .map(change -> change.at() + " " + change.plan().replaceFirst("_.*", ""))
                                .collect(joining(", ")))
                .toList();
    }

    /** The times at which SUMO's lights began to show a state. */
    private List<Double> startsS(Testbed testbed, Controller controller, String state) throws IOException {
        Path out = folder.resolve(controller.name());
        assertThat(Run.run(
                                testbed,
                                new RunSettings(
                                        controller, WorldSettings.of(0, 1).lasting(700)),
                                out)
                        .guardFaults())
                .isZero();
        return Pattern.compile("time=\"([\\d.]+)\"[^>]*state=\"" + state + "\"")
                .matcher(Files.readString(out.resolve(SumoSetup.SIGNAL_STATES)))
                .results()
                .map(change -> Double.valueOf(change.group(1)))
                .toList();
    }

    @Test
    void aUnitChangesPlanWithTheTimetableAndComesIntoStepWithSumo() throws IOException {
        Testbed testbed = timetabled(LEFTS, "", "200=peak hour;");
        List<Double> sumo = startsS(testbed, Controller.SUMO_FIXED, "rrrGrrrrrrrGrrrr");
        List<Double> unit = startsS(testbed, Controller.FIXED, "rrrGrrrrrrrGrrrr");

        assertThat(unit).allMatch(timeS -> timeS > 200).endsWith(sumo.get(sumo.size() - 2), sumo.get(sumo.size() - 1));
    }

    @Test
    void aStageThatOneProgrammeLacksIsOmittedInItsPlanAndOffIsFlash() throws IOException {
        Testbed testbed = timetabled(LEFTS, "", "25200=peak hour;32400=0;82800=off;");
        Site site = testbed.signals().get(0).site();

        assertThat(site.stages()).hasSize(3);
        assertThat(site.plans())
                .map(plan -> plan.cycle().cycleS() + " " + plan.omitted().size())
                .containsExactly("90.0 1", "70.0 0");
        assertThat(days(testbed)).containsExactly("7 days: 00:00 0, 07:00 peak, 09:00 0, 23:00 flash");
        assertThat(SiteFile.parse("copy", SiteFile.toExactYaml(site)).site().schedule())
                .isEqualTo(site.schedule());
    }

    @Test
    void aPeriodRepeatsThroughTheDayOrTheWeek() throws IOException {
        assertThat(days(timetabled(LEFTS, "period='43200' refTime='3600'", "0=peak hour;7200=0;")))
                .containsExactly("7 days: 00:00 0, 01:00 peak, 03:00 0, 13:00 peak, 15:00 0");
        assertThat(days(timetabled(LEFTS, "period='604800'", "3600=peak hour;435600=0;")))
                .containsExactly(
                        "1 days: 00:00 0, 01:00 peak",
                        "4 days: 00:00 peak",
                        "1 days: 00:00 peak, 01:00 0",
                        "1 days: 00:00 0");
    }

    @Test
    void aTimetableThatNoScheduleCanHoldIsNamed() throws IOException {
        Testbed testbed = timetabled(LEFTS, "period='1000'", "300=peak hour;");

        assertThat(days(testbed)).isEmpty();
        assertThat(testbed.notes())
                .anyMatch(note -> note.contains("cannot be a schedule: it does not repeat within a day or a week"));
    }
}
