package cvmp.rsu.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cvmp.hal.testing.Await;
import cvmp.hal.testing.SnmpAgent;
import cvmp.rsu.deploy.ExampleSite;
import cvmp.v2x.transport.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The commands as users run them. */
@Execution(ExecutionMode.CONCURRENT)
class RunTest {
    private static final String HOLD = "1.5.1.4.1";

    private static CvmpProcess cvmp(Path folder, String command, Path site, String... options) throws Exception {
        return new CvmpProcess(CvmpProcess.command(command, site, options), folder);
    }

    @Test
    void aVehicleHeardThroughMosquittoGetsItsGreenOnTheConsole(@TempDir Path folder) throws Exception {
        String text = RelayBoardSite.quickSite("policy: cv-mp\n")
                .replace("reviewed: true", "reviewed: false")
                .replace("minGreenS: 1,", "minGreenS: 1, decisionStepS: 5,");
        Path site = Files.writeString(folder.resolve("site.yaml"), text);
        try (Mosquitto broker = new Mosquitto(folder).start();
                CvmpProcess unit = cvmp(folder, "run", site, "--mqtt", broker.url(), "--output", "console")) {
            List<String> statuses = broker.listen("cvmp/example/status");
            List<String> totals = broker.listen("cvmp/example/totals");
            var car = broker.client();
            Await.until("the side street is served", () -> {
                car.publish("cvmp/example/in/report", WaitingVehicles.REPORT.getBytes(UTF_8), false);
                Thread.sleep(200);
                return unit.output().contains("side=GREEN");
            });
            assertThat(unit.output().lines().filter(line -> line.contains(" main=")))
                    .extracting(line -> line.substring(line.indexOf("main=")))
                    .startsWith(
                            "main=FLASH_RED side=FLASH_RED",
                            "main=RED side=RED",
                            "main=GREEN side=RED",
                            "main=YELLOW side=RED");
            assertThat(totals.get(0)).contains("\"site\":\"example\"", "movements");

            assertThat(unit.stop()).isZero();
            Await.until(
                    "the will is published",
                    () -> statuses.get(statuses.size() - 1).contains("offline"));
        }
    }

    @Test
    void spatEndsAtSigtermHoweverLongTheStopTakes(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = new Mosquitto(folder).start();
                RelayBoardSite cabinet =
                        new RelayBoardSite(folder, "broadcast: {intersectionId: 7}\nhttp: {listen: off}\n")) {
            List<String> spats = broker.listen("cvmp/example/out/spat");
            CvmpProcess unit = cabinet.cvmp("run", "--mqtt", broker.url());
            Await.until("SPaT is sent", () -> !spats.isEmpty());
            cabinet.awaitLit(RelayBoardSite.MAIN_GREEN | RelayBoardSite.SIDE_GREEN);

            // Switching a mute board off takes six seconds of retries, and the loop ticks on meanwhile.
            cabinet.board.close();
            unit.signal("TERM");
            int atSignal = spats.size();

            assertThat(unit.exitStatus()).isZero();
            assertThat(unit.output()).contains("The relays could not be switched off");
            assertThat(spats.size() - atSignal)
                    .as("SPaT that were on their way")
                    .isLessThan(30);
        }
    }

    @Test
    void aUnitThatIsKilledHasSavedWhatItLearned(@TempDir Path folder) throws Exception {
        Path site = Files.writeString(
                folder.resolve("site.yaml"),
                RelayBoardSite.quickSite("storage: {folder: state}\nhttp: {listen: off}\n"));
        ProcessBuilder hurried = CvmpProcess.command("run", site);
        // The five minutes to the first save pass in three seconds.
        hurried.environment().putAll(Map.of("LD_PRELOAD", CvmpProcess.faketime().toString(), "FAKETIME", "+0 x100"));
        try (CvmpProcess unit = new CvmpProcess(hurried, folder)) {
            Await.until(
                    "the state is saved", () -> Files.exists(folder.resolve("state/learned.json")) || !unit.isAlive());
            assertThat(unit.isAlive()).as(unit.output()).isTrue();
        }

        try (CvmpProcess restarted = cvmp(folder, "run", site)) {
            restarted.awaitOutput("Loaded what was learned");
        }
    }

    @Test
    void aDraftDrivesNoHardware(@TempDir Path folder) throws Exception {
        try (RelayBoardSite cabinet = new RelayBoardSite(folder, "")) {
            Files.writeString(cabinet.site, Files.readString(cabinet.site).replace("reviewed: true", "reviewed: no"));
            for (String command : List.of("run", "lamp-test")) {
                CvmpProcess refused = cabinet.cvmp(command);
                assertThat(refused.exitStatus()).isEqualTo(2);
                assertThat(refused.output()).contains("site.yaml:5:", "not reviewed");
            }
            cabinet.cvmp("run", "--output", "console").awaitOutput("main=GREEN");
            assertThat(cabinet.board.requests()).isZero();
        }
    }

    @Test
    void conflictingGreensDriveNoHardwareButTheRelaysCanStillBeOpened(@TempDir Path folder) throws Exception {
        try (RelayBoardSite cabinet = new RelayBoardSite(folder, "")) {
            Files.writeString(
                    cabinet.site,
                    Files.readString(cabinet.site)
                            .replace("  - {group: main, with: [side]}\n", "")
                            .replace("green: [main]}", "green: [main], permissive: [side]}"));

            for (String command : List.of("run", "lamp-test")) {
                CvmpProcess refused = cabinet.cvmp(command);
                assertThat(refused.exitStatus()).isEqualTo(2);
                assertThat(refused.output()).contains("main and side, whose paths cross");
            }
            assertThat(cabinet.board.requests()).isZero();
            assertThat(cabinet.cvmp("lamp-test", "--all-off").exitStatus()).isZero();
        }
    }

    @Test
    void aStopThatWaitsForTheDiskIsNoStall(@TempDir Path folder) throws Exception {
        Path site =
                Files.writeString(folder.resolve("site.yaml"), RelayBoardSite.quickSite("storage: {folder: state}\n"));
        // A write to a named pipe hangs until somebody reads it.
        Path pipe = Files.createDirectory(folder.resolve("state")).resolve("learned.json.new");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        try (CvmpProcess unit = cvmp(folder, "run", site, "--http", "127.0.0.1:0")) {
            unit.awaitOutput("main=RED");
            unit.signal("TERM");
            Await.until(
                    "the loop has ended",
                    () -> StatusPageClient.of(unit).get("metrics").contains("part=\"control loop\"} 0"));
            Thread.sleep(2 * SystemdWatchdog.PERIOD_MS);

            assertThat(Files.readString(pipe)).contains("version");
            assertThat(unit.exitStatus()).isZero();
            assertThat(unit.output()).doesNotContain("stalled");
        }
    }

    @Test
    void theLampTestWalksTheChannelsButNotWhileTheUnitRuns(@TempDir Path folder) throws Exception {
        try (RelayBoardSite cabinet = new RelayBoardSite(folder, "")) {
            CvmpProcess unit = cabinet.cvmp("run");
            unit.awaitOutput("Status page");
            CvmpProcess refused = cabinet.cvmp("lamp-test");
            assertThat(refused.exitStatus()).isEqualTo(1);
            assertThat(refused.output()).contains("the unit is running");
            unit.stop();

            cabinet.board.wireFeedback(1, 40);
            CvmpProcess test = cabinet.cvmp("lamp-test", "--seconds", "0.1");
            assertThat(test.exitStatus()).isEqualTo(1);
            assertThat(test.output())
                    .containsSubsequence(
                            "drops by itself",
                            "main red (channel 0): switched on",
                            "main green (channel 2): lit",
                            "side green (channel 5): DARK");
            assertThat(cabinet.board.contacts()).isZero();
        }
    }

    /** Pi4J's example, report 13: a board that it did not know. */
    @Test
    void gpioOnAnUnknownBoardIsAClearRefusal(@TempDir Path folder) throws Exception {
        String text = Files.readString(ExampleSite.FILE)
                .replace("reviewed: false", "reviewed: true")
                .replace("output: console", "output: gpio");
        Path site = Files.writeString(folder.resolve("site.yaml"), text);
        assumeFalse(Files.exists(Path.of("/dev/gpiochip0")), "this would drive real pins");
        try (CvmpProcess unit = cvmp(folder, "run", site, "--state", folder.toString())) {
            assertThat(unit.exitStatus()).isEqualTo(1);
            assertThat(unit.output()).contains("Raspberry Pi").doesNotContain("\tat ");
        }
    }

    @Test
    void aCabinetIsWatchedInSilenceOrControlledAndReleased(@TempDir Path folder) throws Exception {
        try (SnmpAgent agent = new SnmpAgent(folder, ".0")) {
            agent.set("1.4.1.4.1", 0b0010);
            agent.set("1.4.1.2.1", 0b1000);
            Files.writeString(folder.resolve("community"), SnmpAgent.COMMUNITY);
            String watching = RelayBoardSite.quickSite("""
                    policy: cv-mp
                    cabinet:
                      mode: watch-only
                      host: 127.0.0.1
                      port: %d
                      communityFile: community
                      timeoutS: 2
                      groups: {main: 2, side: 4}
                      stages: {main: [2], side: [4]}
                    """.formatted(agent.port()));
            Path site = Files.writeString(folder.resolve("site.yaml"), watching);
            Path state = folder.resolve("not/there/yet");
            int writes = agent.writes();
            try (CvmpProcess unit = cvmp(folder, "run", site, "--http", "127.0.0.1:0", "--state", state.toString())) {
                Await.until(
                        "it follows",
                        () -> StatusPageClient.of(unit).get("metrics").contains("cvmp_stage{stage=\"main\"} 1"));
                assertThat(unit.stop()).isZero();
            }
            assertThat(agent.writes()).isEqualTo(writes);
            assertThat(state.resolve("cvmp.log")).content().contains("Site example runs cv-mp on the cabinet");
            assertThat(state.resolve("learned.json")).isNotEmptyFile();

            Files.writeString(site, watching.replace("watch-only", "control"));
            try (CvmpProcess unit = cvmp(folder, "run", site)) {
                Await.until("main is held", () -> agent.get(HOLD) == 0b0010);
                assertThat(unit.stop()).isZero();
            }
            assertThat(agent.get(HOLD)).isZero();

            // As a unit that was killed would leave it.
            agent.set(HOLD, 0b0010);
            try (CvmpProcess release = cvmp(folder, "lamp-test", site, "--all-off")) {
                assertThat(release.exitStatus()).isZero();
            }
            assertThat(agent.get(HOLD)).isZero();
        }
    }
}
