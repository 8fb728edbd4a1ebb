package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFolderTest {
    @TempDir
    Path folder;

    private static Testbed load(Path config) {
        return Testbed.load(config, true, TimingSet.OWN);
    }

    private static List<String> groupsOfLinks(Testbed testbed) {
        ImportedSignal signal = testbed.signals().get(0);
        return signal.links().stream()
                .map(link -> signal.site().groups().get(link.group()).id())
                .toList();
    }

    private Testbed switchedOff() throws IOException {
        return load(TestProgrammes.write(
                folder, TestProgrammes.WITH_CROSSINGS, "<tlLogic id='C' programID='off' type='static'/>", ""));
    }

    @Test
    void aSiteCanTakeASignalThatWasNotImported() throws IOException {
        Testbed working = load(Scenarios.fault(TestProgrammes.WITH_CROSSINGS));
        SiteFolder.write(folder, working.signals());
        Testbed off = switchedOff();
        assertThat(off.notes()).containsExactly("Signal C stays on its own programme: it is switched off.");

        Testbed supplied = off.withSites(folder);

        assertThat(groupsOfLinks(supplied)).isEqualTo(groupsOfLinks(working));
        assertThat(supplied.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("takes its times from"),
                        note -> assertThat(note).contains("Warning", "allRedS"));
        RunSettings settings =
                new RunSettings(Controller.CV_MP_PLUS, WorldSettings.of(1, 1).lasting(60));
        assertThat(Run.run(supplied, settings, folder.resolve("out")).guardFaults())
                .isZero();
        assertThat(Files.readString(folder.resolve("out/tls-states.xml"))).contains("gGGgrrrrgGGgrrrrrGrG");
    }

    @Test
    void suchASiteHasToControlEveryLink() throws IOException {
        SiteFolder.write(
                folder, load(Scenarios.fault(TestProgrammes.WITH_CROSSINGS)).signals());
        Scenarios.replace(folder.resolve("C.yaml"), "- {from: NC_1, to: CS_1,", "# {");
        assertThatThrownBy(() -> switchedOff().withSites(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Add a movement from NC_1 to CS_1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nema-refused", "long-phases-refused"})
    void aUsersSiteTakesAnOddProgramme(String name) {
        Testbed testbed =
                load(Scenarios.fault(name)).withSites(Scenarios.fault(name).resolveSibling("own"));
        assertThat(testbed.signals().get(0).site().fixedPlan().cycleS()).isEqualTo(90);
    }

    /** The first release gave cycle links no movements, and one group for all that showed the same. */
    @Test
    void aSiteWithoutItsCycleLanesStillGivesThemGreen() {
        Path config = Scenarios.fault("cycleway-starved");
        Testbed testbed = load(config).withSites(config.resolveSibling("first-release"));
        assertThat(groupsOfLinks(testbed)).containsExactly("K3 K3 K4 K1 K1 K1 K5 K3 K3 K4 K1 K2 K2 K5".split(" ", -1));
    }
}
