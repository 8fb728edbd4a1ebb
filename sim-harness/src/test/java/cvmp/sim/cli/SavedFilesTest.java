package cvmp.sim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios and sites as people save and name them. */
class SavedFilesTest {
    @TempDir
    Path folder;

    private Path config;

    @BeforeEach
    void copyScenario() throws IOException {
        config = Scenarios.copy("crossings", folder.resolve("My Documents"));
    }

    private static String execute(int status, Object... words) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        int actual =
                Commands.commandLine(new Main()).setOut(writer).setErr(writer).execute(arguments);
        assertThat(actual).as(text.toString()).isEqualTo(status);
        return text.toString();
    }

    private String run(int status, Object... options) {
        Stream<Object> command = Stream.of("run", config, "--duration", 20, "--out", folder.resolve("out"));
        return execute(status, Stream.concat(command, Stream.of(options)).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"crossings.sumocfg", "crossings.net.xml", "crossings.rou.xml"})
    void utf16RunsUnlessItDeclaresAnotherEncoding(String name) throws IOException {
        String clean = run(0);
        Path file = config.resolveSibling(name);
        String body = Files.readString(file).replaceFirst("<\\?xml.*?>", "");
        Files.writeString(file, "\uFEFF<?xml version='1.0' encoding='UTF-16'?>" + body, UTF_16LE);
        assertThat(run(0)).isEqualTo(clean);
        Files.writeString(file, "\uFEFF<?xml version='1.0' encoding='UTF-8'?>" + body, UTF_16LE);
        assertThat(run(2)).contains(name + ":1:", "saved as UTF-16 but declares UTF-8");
    }

    @Test
    void routesInAnUndeclaredCodePageAreNamed() throws IOException {
        Path routes = config.resolveSibling("crossings.rou.xml");
        Files.writeString(routes, "<!-- Gr\u00FCn -->\n", ISO_8859_1, StandardOpenOption.APPEND);
        assertThat(run(2)).contains("crossings.rou.xml", "save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "crossings.rou.xml, '<flow ', '<Flow ', crossings.rou.xml:3: SUMO would skip <Flow>. Write it as <flow>.",
        "crossings.sumocfg, files value, files Value, crossings.sumocfg:4: SUMO would skip <route-files>",
        "crossings.sumocfg, crossings.rou, Crossings.rou, its letter case"
    })
    void otherLetterCaseIsNamed(String file, String right, String wrong, String message) throws IOException {
        Scenarios.replace(config.resolveSibling(file), right, wrong);
        assertThat(run(2)).contains(message);
        assertThat(execute(2, "capacity", config)).contains(message);
    }

    @Test
    void aProgrammeThatSumoWouldSkipIsNamed() throws IOException {
        Scenarios.addAdditional(config, "<tllogic id='X' programID='0' offset='9'/>");
        assertThat(run(2)).contains("more.add.xml:1:", "<tlLogic>");
    }

    @ParameterizedTest
    @CsvSource({"'Main St, north', ','", "Main%20St, %20"})
    void aFolderThatSumoMisreadsIsNamed(String name, String part) throws IOException {
        config = Scenarios.copy("crossings", folder.resolve(name));
        assertThat(run(2)).contains("with '" + part + "' in it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"X.YAML", "x.yml"})
    void aSiteFileIsFoundInAnyLetterCase(String name) throws IOException {
        Path sites = folder.resolve("my sites");
        execute(0, "import", config, "--out", sites);
        String clean = run(0, "--sites", sites);
        Files.move(sites.resolve("X.yaml"), sites.resolve(name));
        assertThat(run(0, "--sites", sites)).isEqualTo(clean);
        Files.copy(sites.resolve(name), sites.resolve("X.Yml"));
        assertThat(run(2, "--sites", sites)).contains(name, "X.Yml", "Keep one");
    }
}
