package cvmp.sim.run;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.Unit;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunDaysTest {
    private static final Testbed CROSSINGS = Testbed.load(Scenarios.own("crossings"), false);

    @TempDir
    Path folder;

    /** Notes each day's date, and what its one unit knew at the start and the end. */
    private static final class Diary implements RunHooks {
        final List<String> dates = new ArrayList<>();
        final List<String> first = new ArrayList<>();
        final List<Unit> units = new ArrayList<>();
        double doneS;
        double totalS;

        @Override
        public void tick(int site, Unit unit, long nowMs, long utcMs) {
            if (nowMs == 0) {
                dates.add(Instant.ofEpochMilli(utcMs).toString());
                first.add(learned(unit));
                units.add(unit);
            }
            unit.tick(nowMs, utcMs);
        }

        @Override
        public void stepped(double done, double total) {
            doneS = done;
            totalS = total;
        }
    }

    private static String learned(Unit unit) {
        try {
            return new String(LearnedFile.toBytes(unit.learned()), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aLeanRunHasTheFiguresOfAFullOne() throws IOException {
        Path config = Scenarios.copy("crossings", folder);
        // One vehicle blocks its road for long enough that the next is teleported.
        Files.writeString(folder.resolve("crossings.rou.xml"), """
                <routes>
                  <trip id="parked" from="N_X" to="X_S" depart="0"><stop lane="N_X_1" endPos="60" duration="900"/></trip>
                  <flow id="north" from="N_X" to="X_S" begin="1" end="60" number="4"/>
                  <flow id="main" from="W_X" to="X_E" begin="2" end="400" probability="0.1"/>
                  <flow id="south" from="S_X" to="X_N" begin="2" end="400" probability="0.1"/>
                </routes>""");
        Testbed testbed = Testbed.load(config, true, TimingSet.STREET);
        RunSettings settings =
                new RunSettings(Controller.CV_MP_PLUS, WorldSettings.of(0.4, 2).lasting(400)).afterWarmUp(1);
        Summary full = Run.run(testbed, settings, folder.resolve("out"));
        assertThat(full.teleports()).isPositive();
        assertThat(LeanRun.run(testbed, settings, RunHooks.NONE))
                .usingRecursiveComparison()
                .isEqualTo(full);
    }

    @Test
    void eachDayStartsWithWhatTheLastOneLearned() throws IOException {
        Diary diary = new Diary();
        RunSettings settings =
                new RunSettings(Controller.CV_MP_PLUS, WorldSettings.of(1, 1).lasting(120)).afterWarmUp(2);
        LeanRun.run(CROSSINGS, settings, diary);
        assertThat(diary.dates).containsExactly("2025-01-02T00:00:00Z", "2025-01-03T00:00:00Z", "2025-01-06T00:00:00Z");
        assertThat(diary.first).doesNotHaveDuplicates();
        assertThat(diary.first.subList(1, 3)).containsExactly(learned(diary.units.get(0)), learned(diary.units.get(1)));
        assertThat(diary.doneS).isEqualTo(360).isEqualTo(diary.totalS);
    }

    @Test
    void aPolicyThatLearnsNothingSkipsTheWarmUp() throws IOException {
        Diary diary = new Diary();
        RunSettings settings =
                new RunSettings(Controller.ACTUATED, WorldSettings.of(0, 1).lasting(5)).afterWarmUp(5);
        LeanRun.run(CROSSINGS, settings, diary);
        assertThat(diary.dates).containsExactly("2025-01-06T00:00:00Z");
    }

    @Test
    void warmUpDaysAreWeekdaysOnSeedsOfTheirOwn() {
        assertThat(Instant.ofEpochMilli(WarmUp.zeroUtcMs(25_200, 6))).hasToString("2024-12-27T00:00:00Z");
        List<Integer> measured = List.of(0, 1, 2, 999_999_999, 1_000_000_005, Integer.MAX_VALUE);
        for (int seed : measured) {
            assertThat(IntStream.rangeClosed(1, WarmUp.MAX_DAYS).map(day -> WarmUp.seed(seed, day)))
                    .doesNotHaveDuplicates()
                    .doesNotContain(seed)
                    .allMatch(other -> other > 999_999_999);
        }
    }
}
