package cvmp.sim.build;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.cli.Main;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Scenario;
import cvmp.sim.net.XmlFile;
import cvmp.sim.sumo.Sumo;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What {@code cvmp-sim build} has made and said, and what SUMO then shows. */
record BuiltScenario(Path folder, int status, String text) {

    /** Each second's letter for one link, from time 0. */
    record Lamp(String letters) {
        /** The start and the end of each whole stretch of these letters. */
        List<int[]> stretches(String shown) {
            return Pattern.compile("(?<=[^" + shown + "])[" + shown + "]+(?=[^" + shown + "])")
                    .matcher(letters)
                    .results()
                    .map(found -> new int[] {found.start(), found.end()})
                    .toList();
        }

        List<Integer> lengthsS(String shown) {
            return stretches(shown).stream()
                    .map(stretch -> stretch[1] - stretch[0])
                    .toList();
        }

        List<Integer> startsS(String shown) {
            return stretches(shown).stream().map(stretch -> stretch[0]).toList();
        }

        boolean isGreenAt(int second) {
            return Programme.isGreen(letters.charAt(second));
        }
    }

    /** A run of SUMO alone. */
    record Shown(Network network, String signal, List<String> states, Path folder) {
        /** From an approach, such as "1NB", in one of SUMO's directions. */
        Lamp lamp(String approach, char direction) {
            return lamp(connection ->
                    connection.from().edge().id().equals(approach) && connection.direction() == direction);
        }

        Lamp lamp(Predicate<Connection> which) {
            return lamp(network.controlledBy(signal).stream()
                    .filter(which)
                    .findFirst()
                    .orElseThrow()
                    .link());
        }

        Lamp lamp(int link) {
            return new Lamp(states.stream()
                    .map(state -> state.substring(link, link + 1))
                    .collect(Collectors.joining()));
        }
    }

    static BuiltScenario from(Path folder, MadeUtdf file, String... options) throws IOException {
        Path input = Files.writeString(folder.resolve("model.csv"), file.text());
        return of(
                folder.resolve("out"),
                Stream.concat(Stream.of("--utdf", input.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    static BuiltScenario of(Path out, String... options) {
        return command(
                out,
                Stream.concat(Stream.of("build", "--out", out.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static BuiltScenario command(Path out, String... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        int status = Commands.commandLine(new CommandLine(Main.class).getCommand())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments);
        return new BuiltScenario(out, status, text.toString());
    }

    BuiltScenario done() {
        assertThat(status).as(text).isZero();
        return this;
    }

    /** Runs the study that the build names last, made short. */
    String study() {
        String last = text.strip()
                .lines()
                .reduce((first, second) -> second)
                .orElseThrow()
                .strip();
        assertThat(last).startsWith("cvmp-sim study ");
        return command(
                        folder,
                        (last.substring("cvmp-sim ".length()) + " --seeds 1 --penetrations 0.1 --duration 120 --jobs 1")
                                .split(" ", -1))
                .done()
                .text();
    }

    Path config() {
        return folder.resolve(ScenarioBuild.CONFIG);
    }

    Network network() {
        return Scenario.load(config()).network();
    }

    SiteFile site(String id) {
        return SiteFile.read(folder.resolve("sites/" + id + ".yaml"));
    }

    Shown run(String signal, int seconds) throws IOException {
        Files.writeString(
                folder.resolve("states.add.xml"),
                "<additional><timedEvent type='SaveTLSStates' source='" + signal
                        + "' dest='states.xml'/></additional>");
        Sumo.runAlone(
                "sumo",
                List.of(
                        "-c",
                        ScenarioBuild.CONFIG,
                        "-a",
                        "signals.add.xml,states.add.xml",
                        "--end=" + seconds,
                        "--no-step-log",
                        "--tripinfo-output=trips.xml",
                        "--tripinfo-output.write-unfinished",
                        "--xml-validation=never",
                        "--xml-validation.net=never",
                        "--xml-validation.routes=never"),
                folder);
        List<String> states = new ArrayList<>();
        XmlFile.read(folder.resolve("states.xml"), element -> states.addAll(element.words("state")));
        return new Shown(network(), signal, states, folder);
    }
}
