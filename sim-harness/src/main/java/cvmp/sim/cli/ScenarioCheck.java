package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.net.Scenario;
import cvmp.sim.net.XmlFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the slips in a user's scenario that SUMO would pass over in silence, or refuse without saying why. */
final class ScenarioCheck {
    /** SUMO splits a path at commas, and decodes it as if it were a web address. */
    private static final Pattern MISREAD_IN_PATH = Pattern.compile(",|%\\p{XDigit}{2}");

    private static final Pattern DECLARES_SINGLE_BYTES =
            Pattern.compile("(?i)^<\\?xml[^>]*encoding\\s*=\\s*[\"']((?:utf-8|iso-8859|windows|us-ascii)[^\"']*)");
    private static final int DECLARATION_BYTES = 256;

    private static final Set<String> FILE_OPTIONS = Set.of("route-files", "additional-files");

    /** The elements that carry demand and signals. SUMO skips an element that it does not know. */
    private static final List<String> ELEMENTS = List.of(
            "vehicle", "trip", "flow", "route", "vType", "person", "personFlow", "stop", "tlLogic", "phase", "include");

    private ScenarioCheck() {}

    static void requireFitForSumo(Scenario scenario) {
        requirePlainFolder(scenario.config());
        requireTrueDeclaration(scenario.config());
        requireTrueDeclaration(scenario.netFile());
        XmlFile.read(scenario.config(), ScenarioCheck::requireValue);
        Stream.concat(scenario.routeFiles().stream(), scenario.additionalFiles().stream())
                .forEach(file -> {
                    XmlFile.read(file, ScenarioCheck::requireLetterCase);
                    requireTrueDeclaration(file);
                });
    }

    static void requirePlainFolder(Path config) {
        String folder = String.valueOf(config.toAbsolutePath().getParent());
        Matcher misread = MISREAD_IN_PATH.matcher(folder);
        if (misread.find()) {
            throw new BadInputException(
                    folder + ": SUMO cannot read from a path with '" + misread.group() + "' in it. Rename the folder.");
        }
    }

    /** An editor that saves as UTF-16 leaves the declaration as it was, and SUMO believes the declaration. */
    private static void requireTrueDeclaration(Path file) {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(DECLARATION_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher declared = DECLARES_SINGLE_BYTES.matcher(new String(start, StandardCharsets.UTF_16));
        if (declared.find()) {
            throw new BadInputException(file + ":1: it is saved as UTF-16 but declares " + declared.group(1)
                    + ", which SUMO refuses. Save it as " + declared.group(1) + ".");
        }
    }

    private static void requireValue(XmlFile.Element option) {
        if (FILE_OPTIONS.contains(option.name()) && (option.has("Value") || option.has("VALUE"))) {
            throw option.error("SUMO would skip <" + option.name() + ">. Write 'value' in small letters.");
        }
    }

    private static void requireLetterCase(XmlFile.Element element) {
        for (String known : ELEMENTS) {
            if (known.equalsIgnoreCase(element.name()) && !known.equals(element.name())) {
                throw element.error("SUMO would skip <" + element.name() + ">. Write it as <" + known + ">.");
            }
        }
    }
}
