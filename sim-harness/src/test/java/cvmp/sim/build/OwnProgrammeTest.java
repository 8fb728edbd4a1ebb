package cvmp.sim.build;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cabinet.CabinetSettings;
import cvmp.sim.build.BuiltScenario.Lamp;
import cvmp.sim.build.BuiltScenario.Shown;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.RingParameters;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.XmlFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SUMO runs the programme that was built, and its lamps are compared with what the file says. */
class OwnProgrammeTest {
    @TempDir
    Path folder;

    private Shown run(MadeUtdf file, int seconds) throws IOException {
        return BuiltScenario.from(folder, file, "--no-check").done().run("1", seconds);
    }

    private static List<Integer> inCycle(List<Integer> timesS) {
        return timesS.stream().map(timeS -> timeS % 80).distinct().toList();
    }

    @Test
    void aPretimedPlanKeepsItsSplitsAndOffsetAndShowsTurnsAsTheFileSays() throws IOException {
        Shown shown = run(
                MadeUtdf.cross()
                        .plan(1, "Control Type=0")
                        .lanes(1, "NBL", "PermPhase1=2")
                        .lanes(1, "EBR", "Allow RTOR=1"),
                200);
        assertThat(inCycle(shown.lamp("1NB", 's').startsS("G"))).containsExactly(20);
        assertThat(shown.lamp("1NB", 's').lengthsS("G")).containsOnly(27);
        assertThat(inCycle(shown.lamp("1EB", 's').startsS("G"))).containsExactly(64);
        assertThat(shown.lamp("1NB", 'l').letters().substring(8, 88))
                .isEqualTo("G".repeat(7) + "yyyyr" + "g".repeat(27) + "yyyy" + "r".repeat(37));
        assertThat(shown.lamp("1EB", 'r').letters()).contains("s").doesNotContain("r");
        assertThat(shown.lamp("1WB", 'r').letters()).contains("r").doesNotContain("s");
    }

    @Test
    void busyPhasesAreForcedOffAtTheirSplitsAndFractionsDoNotDrift() throws IOException {
        MadeUtdf file = MadeUtdf.cross().everyMovement("Volume=500");
        List.of("NBL", "EBL", "SBL", "WBL").forEach(turn -> file.lanes(1, turn, "Storage="));
        IntStream.rangeClosed(1, 8).forEach(phase -> file.phase(1, phase, "VehExt=6,Yellow=3.7,AllRed=1.3"));
        Shown shown = run(file, 400);
        Map.of("1NB", 47, "1SB", 47, "1EB", 3, "1WB", 3)
                .forEach((approach, yellowS) -> assertThat(
                                inCycle(shown.lamp(approach, 's').startsS("y")))
                        .as(approach)
                        .containsExactly(yellowS));
        assertThat(inCycle(shown.lamp("1EB", 'l').startsS("y"))).containsExactly(59);
        assertThat(inCycle(shown.lamp("1NB", 's').startsS("G").stream().skip(1).toList()))
                .containsExactly(20);
    }

    @Test
    void lightPhasesGapOutOrAreSkippedAndTheCoordinatedOnesStillYieldOnTime() throws IOException {
        Shown shown = run(
                MadeUtdf.cross()
                        .everyMovement("Volume=0")
                        .lanes(1, "EBT", "Volume=150")
                        .lanes(1, "NBT", "Volume=100"),
                800);
        assertThat(shown.lamp("1EB", 's').lengthsS("G"))
                .hasSizeGreaterThan(5)
                .anyMatch(greenS -> greenS < 9)
                .allMatch(greenS -> greenS >= 5);
        assertThat(shown.lamp("1WB", 's').startsS("G"))
                .as("dual entry")
                .isEqualTo(shown.lamp("1EB", 's').startsS("G"));
        assertThat(shown.lamp("1EB", 'l').letters()).doesNotContain("G");
        Lamp main = shown.lamp("1NB", 's');
        assertThat(IntStream.range(1, 800).filter(second -> second % 80 >= 20 && second % 80 < 47))
                .allMatch(main::isGreenAt);
        assertThat(main.lengthsS("G")).as("early return").anyMatch(greenS -> greenS > 55);
        assertThat(inCycle(main.startsS("y"))).contains(47);
    }

    @Test
    void aFreeControllerKeepsRecallsAndMaximumsAndRestsWithNoCall() throws IOException {
        MadeUtdf file = MadeUtdf.cross()
                .plan(1, "Control Type=1")
                .everyMovement("Volume=0")
                .lanes(1, "NBT", "Volume=1500");
        assertThat(run(file, 120).lamp("1NB", 's').letters()).endsWith("G".repeat(80));
        Shown shown = run(file.phase(1, 2, "VehExt=6").phase(1, 3, "Recall=1").phase(1, 4, "Recall=3"), 300);
        assertThat(shown.lamp("1WB", 'l').lengthsS("G")).hasSizeGreaterThan(2).containsOnly(5);
        assertThat(shown.lamp("1EB", 's').lengthsS("G")).containsOnly(19);
        assertThat(shown.lamp("1NB", 's').lengthsS("G")).contains(27).allMatch(greenS -> greenS <= 27);
    }

    @Test
    void anAdvanceLoopAloneKeepsItsCall() throws IOException {
        MadeUtdf file =
                MadeUtdf.cross().everyMovement("Volume=0").lanes(1, "EBT", "Volume=60,DetectPos1=250,DetectSize1=6");
        assertThat(run(file, 600).lamp("1EB", 's').startsS("G")).hasSizeGreaterThan(3);
    }

    @Test
    void pedestriansGetTheirWalkAndClearanceOnlyWhenTheyPress() throws IOException {
        MadeUtdf file = MadeUtdf.cross()
                .everyMovement("Volume=0")
                .lanes(1, "EBR", "Volume=1,Peds=40")
                .phase(1, 4, "Walk=6,DontWalk=12");
        Shown shown = run(file, 1200);
        Lamp walk = shown.lamp(Connection::isCrossing);
        assertThat(walk.lengthsS("G")).containsOnly(6).hasSizeBetween(4, 13);
        assertThat(walk.startsS("G"))
                .allMatch(startS -> startS > 1180 || shown.lamp("1EB", 's').isGreenAt(startS + 17));
        assertThat(shown.lamp("1EB", 'r').letters())
                .as("the turn gives way")
                .contains("g")
                .doesNotContain("G");
        Map<String, Double> longestS = new TreeMap<>();
        List<String> type = new ArrayList<>();
        XmlFile.read(shown.folder().resolve("trips.xml"), element -> {
            if (element.name().equals("personinfo")) {
                type.add(0, element.text("type"));
            } else if (element.name().equals("walk")) {
                longestS.merge(type.get(0), element.number("timeLoss"), Math::max);
            }
        });
        assertThat(longestS)
                .as("from either kerb")
                .hasSize(2)
                .allSatisfy((from, waitS) -> assertThat(waitS).isBetween(1.0, 90.0));
    }

    @Test
    void anOverlapStaysGreenBetweenItsPhasesOnAnotherNodeOfTheController() throws IOException {
        Shown shown = run(MadeUtdf.corridor().phase(1, 3, "Recall=3").phase(1, 4, "Recall=3"), 250);
        assertThat(shown.lamp("2EB", 's').lengthsS("G")).containsOnly(31);
        assertThat(shown.lamp("1WB", 'l').lengthsS("G")).containsOnly(7);
    }

    /** More with -Dcvmp.randomModels=N. */
    @Test
    void randomControllersNeverRunConflictingPhasesAndServeEveryone() throws IOException {
        for (int seed = 1; seed <= Integer.getInteger("cvmp.randomModels", 2); seed++) {
            Random random = new Random(seed);
            BuiltScenario built = BuiltScenario.from(
                            folder,
                            randomModel(random),
                            "--no-check",
                            "--driving-side",
                            random.nextInt(4) == 0 ? "left" : "right")
                    .done();
            Shown shown = built.run("1", 600);
            RingPlan plan =
                    RingParameters.read(built.network().programmes().iterator().next());
            assertThat(CabinetSettings.read(built.site("1"), value -> folder)).isPresent();
            for (int link = 0; link < plan.links().size(); link++) {
                LinkPhases own = plan.links().get(link);
                Lamp lamp = shown.lamp(link);
                String what = "seed " + seed + ", link " + link + ": " + lamp.letters();
                assertThat(lamp.letters()).as(what).containsPattern("[Gg]");
                if (own.kind() != LinkKind.CROSSING) {
                    assertThat(lamp.letters())
                            .as(what)
                            .doesNotContainPattern("[Gg]y{0,2}[rs]|[rs]y|[rs][Gg]{1,4}y|[rs]{400}");
                }
                for (int other = 0; other < link; other++) {
                    LinkPhases theirs = plan.links().get(other);
                    if (plan.combinations().stream()
                            .noneMatch(phases -> phases.stream().anyMatch(own::opensIn)
                                    && phases.stream().anyMatch(theirs::opensIn))) {
                        Lamp foe = shown.lamp(other);
                        assertThat(IntStream.range(0, 600))
                                .as(what)
                                .noneMatch(
                                        second -> "Ggy".indexOf(lamp.letters().charAt(second)) >= 0
                                                && "Ggy".indexOf(foe.letters().charAt(second)) >= 0);
                    }
                }
            }
        }
    }

    /** Leading, lagging and permissive turns, split phases in a third barrier, overlaps, walks and uneven clearances. */
    private static MadeUtdf randomModel(Random random) {
        MadeUtdf file = (random.nextInt(3) == 0 ? MadeUtdf.corridor() : MadeUtdf.cross())
                .plan(
                        1,
                        "Cycle Length=110,Offset=" + random.nextInt(110) + ",Referenced To=" + random.nextInt(4)
                                + ",Control Type=" + List.of(0, 1, 3, 3).get(random.nextInt(4)));
        boolean split = random.nextInt(4) == 0;
        for (int phase = 1; phase <= 8; phase += 2) {
            int place = (phase % 4 == 1 ? 100 : 200) + (phase < 5 ? 10 : 20) + (split && phase == 7 ? 90 : 0);
            boolean lags = random.nextBoolean();
            for (int own : List.of(phase, phase + 1)) {
                file.phase(
                        1,
                        own,
                        "BRP=" + (place + ((own == phase) == lags ? 2 : 1)) + ",Yellow="
                                + (30 + random.nextInt(20)) / 10.0 + ",AllRed=" + random.nextInt(30) / 10.0
                                + ",Recall=" + Math.max(0, random.nextInt(10) - 6) + ",InhibitMax=" + random.nextInt(2)
                                + ",MaxGreen=" + (own == phase ? 8 : split ? 12 : 20)
                                + (own == phase ? "" : ",Walk=5,DontWalk=" + (5 + random.nextInt(10))));
            }
        }
        List<String> bounds = List.of("SB", "WB", "NB", "EB");
        for (int i = 0; i < 4; i++) {
            int through = List.of(6, 8, 2, 4).get(i);
            file.lanes(1, bounds.get(i) + "L", "Volume=90" + (random.nextBoolean() ? ",PermPhase1=" + through : ""));
            file.lanes(
                    1,
                    bounds.get(i) + "R",
                    "Allow RTOR=" + random.nextInt(2) + ",Peds=" + (random.nextInt(3) == 0 ? 80 : 0));
            if (random.nextInt(3) == 0) {
                file.lanes(1, bounds.get(i) + "T", "Shared=0");
                file.lanes(
                        1,
                        bounds.get(i) + "R",
                        "Lanes=1,Volume=90,Storage=80,PermPhase1=" + through + ",Phase1="
                                + List.of(7, 1, 3, 5).get(i));
            }
        }
        return file;
    }
}
