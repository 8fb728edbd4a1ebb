package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.events.EventFile;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlarmTableTest {
    private static final String NOON = "2025-06-02T17:00:00Z";

    private final ClockedUnit unit =
            new ClockedUnit(ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK), NOON);
    private final EventLog log = new EventLog(unit.unit);
    private final StatusBoard board = new StatusBoard(unit.unit);
    private long stuckDetectors;

    @TempDir
    Path folder;

    @BeforeEach
    void observe() {
        unit.afterTick = () -> {
            log.capture(unit.unit.inputs(), false, unit.nowMs, unit.utcMs);
            board.capture(unit.nowMs, unit.utcMs);
            unit.inputs.detectors = stuckDetectors | (unit.nowMs % 9000 < 400 ? 0b1111 : 0);
        };
    }

    /** As "time code,parameter". */
    private List<String> events(String codes) throws IOException {
        new EventFile(log, folder, "j", ZoneOffset.UTC).drain();
        return Files.readAllLines(folder.resolve("j.csv")).stream()
                .filter(line -> line.matches(".*,j,(" + codes + "),\\d+"))
                .map(line -> line.substring(11, 19) + " " + line.substring(24))
                .toList();
    }

    @Test
    void aFailedDetectorOrButtonHasAStartAndAnEndEverywhere() throws IOException {
        stuckDetectors = 0b10;
        unit.inputs.buttons = 0b100;
        assertThat(unit.run(700).alarms())
                .containsExactlyInAnyOrder("detector-stuck-on east-loop", "button-stuck walk-east");
        assertThat(board.json())
                .contains(
                        "\"kind\":\"button-stuck\",\"subject\":\"walk-east\"",
                        "\"start\":\"2025-06-02T17:10:00Z\",\"end\":null");

        stuckDetectors = 0;
        unit.inputs.buttons = 0;
        assertThat(unit.run(5).alarms()).isEmpty();
        assertThat(board.json()).contains("\"start\":\"2025-06-02T17:10:00Z\",\"end\":\"2025-06-02T17:11:40Z\"");
        assertThat(events("8[3-8]|9[12]"))
                .map(event -> event.substring(9))
                .containsExactly("87,2", "91,3", "92,3", "83,2");
    }

    @Test
    void aPolicyWithoutDataRaisesTheFallBackAlarm() throws IOException {
        assertThat(unit.command(ManualCommand.Kind.PLAN, "evening", 300)
                        .run(290)
                        .alarms())
                .containsExactly("fall-back");
        assertThat(unit.run(100).alarms()).isEmpty();
        assertThat(events("20[01]")).map(event -> event.substring(9)).containsExactly("200,3", "201,3");
    }

    @Test
    void anApproachThatFallsSilentRaisesItsAlarm() {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, 1);
        street.ratesVps[1] = 0;
        street.run(600);

        assertThat(street.stepped.unit.alarmTable().periods())
                .filteredOn(period -> period.end() == null)
                .map(period -> period.alarm().text())
                .containsExactly("No vehicle is heard on approach east-in, so it is taken to carry its usual traffic.");
    }

    @Test
    void anAlarmFromBeforeTheClockWasSetGetsItsTrueTimes() throws IOException {
        unit.inputs.clockUnset = true;
        unit.utcMs -= 86_400_000;
        unit.run(30).inputs.clockUnset = false;
        unit.utcMs += 86_400_000;
        unit.run(2);

        assertThat(board.json()).contains("\"start\":\"2025-06-02T17:00:00Z\",\"end\":\"2025-06-02T17:00:30Z\"");
        assertThat(events("131|181|20[01]"))
                .containsExactly(
                        "17:00:00 131,254", "17:00:00 200,2", "17:00:30 181,255", "17:00:30 131,1", "17:00:30 201,2");
    }

    @Test
    void plansManualControlAndProgrammedFlashAreLogged() throws IOException {
        unit.run(1).command(ManualCommand.Kind.PLAN, "morning", 400).run(398.9);
        unit.command(ManualCommand.Kind.PLAN, "flash", 100)
                .run(59.9)
                .command(ManualCommand.Kind.STEP, "", 20)
                .run(30);

        assertThat(events("13[123]|17[89]"))
                .containsExactly(
                        "17:00:00 131,1",
                        "17:00:00 132,60",
                        "17:00:00 133,0",
                        "17:00:01 131,2",
                        "17:00:01 132,90",
                        "17:00:01 133,20",
                        "17:06:40 131,255",
                        "17:07:40 178,1",
                        "17:07:40 179,1",
                        "17:08:00 178,0");
        assertThat(events("150")).map(event -> event.substring(9)).startsWith("150,1", "150,2", "150,1");
        assertThat(events("173")).map(event -> event.substring(9)).startsWith("173,2", "173,3", "173,2");
    }
}
