package cvmp.sim.importer;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.importer.ImportedSignal.SignalLink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder with a {@code <site id>.yaml} for each signal, which users may edit between import and run. */
public final class SiteFolder {
    private SiteFolder() {}

    public static Path file(Path folder, Site site) {
        return folder.resolve(site.id() + ".yaml");
    }

    public static void write(Path folder, List<ImportedSignal> signals) throws IOException {
        Files.createDirectories(folder);
        for (ImportedSignal signal : signals) {
            Files.writeString(file(folder, signal.site()), SiteFile.toYaml(signal.site()));
        }
    }

    /** Refuses a folder in which {@link #write} would lose somebody's edits. */
    public static void requireUnedited(Path folder, List<ImportedSignal> signals) throws IOException {
        for (ImportedSignal signal : signals) {
            Path file = file(folder, signal.site());
            byte[] fresh = SiteFile.toYaml(signal.site()).getBytes(StandardCharsets.UTF_8);
            if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), fresh)) {
                throw new BadInputException(
                        file
                                + ": this file exists, and differs from the import. Give another folder, or --force to replace it.");
            }
        }
    }

    /** Puts the folder's sites in place of the imported ones. A signal with no file keeps its own programme. */
    public static Importer.Result read(Path folder, Importer.Result imported) {
        List<ImportedSignal> signals = new ArrayList<>();
        List<String> notes = new ArrayList<>(imported.notes());
        for (ImportedSignal signal : imported.signals()) {
            Path file = savedFile(folder, signal.site(), imported.signals());
            if (Files.exists(file)) {
                signals.add(bind(signal, SiteFile.read(file).site(), file));
            } else {
                notes.add("Signal " + signal.signal() + " stays on its own programme: there is no " + file + ".");
            }
        }
        if (signals.isEmpty()) {
            throw new BadInputException(
                    folder + ": holds no site file for this network. Write them with 'cvmp-sim import'.");
        }
        return new Importer.Result(signals, notes);
    }

    /** The site's file, also if it was saved in another letter case or as {@code .yml}. */
    private static Path savedFile(Path folder, Site site, List<ImportedSignal> all) {
        Path exact = file(folder, site);
        // Where two ids differ only in letter case, a loose match could be the other site's file.
        boolean hasTwin = all.stream()
                        .filter(other -> other.site().id().equalsIgnoreCase(site.id()))
                        .count()
                > 1;
        if (Files.exists(exact) || hasTwin || !Files.isDirectory(folder)) {
            return exact;
        }
        Pattern name = Pattern.compile(Pattern.quote(site.id()) + "\\.ya?ml", Pattern.CASE_INSENSITIVE);
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> alike = files.filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(alike.get(0) + " and " + alike.get(1) + " are both named after site "
                        + site.id() + ". Keep one.");
            }
            return alike.isEmpty() ? exact : alike.get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ties SUMO's links to the edited groups: through the movements' lane ids, and otherwise by the group's id. */
    private static ImportedSignal bind(ImportedSignal signal, Site site, Path file) {
        if (!site.id().equals(signal.site().id())) {
            throw new BadInputException(
                    file + ": the site's id is " + site.id() + ". Keep the id that the file is named after.");
        }
        List<SignalLink> links = new ArrayList<>();
        for (SignalLink link : signal.links()) {
            int index = links.size();
            Optional<String> group = signal.connections().stream()
                    .filter(connection -> connection.link() == index)
                    .flatMap(connection ->
                            site.movements().stream().filter(movement -> ImportedSignal.joins(movement, connection)))
                    .map(Movement::group)
                    .findFirst();
            if (group.isEmpty() && link.group() >= 0) {
                String id = signal.site().groups().get(link.group()).id();
                if (site.groups().stream().noneMatch(edited -> edited.id().equals(id))) {
                    throw new BadInputException(file + ": nothing controls link " + index + " of SUMO's signal. Keep"
                            + " its movement with the imported lane ids, or keep group " + id + ".");
                }
                group = Optional.of(id);
            }
            links.add(new SignalLink(group.map(site::groupIndex).orElse(-1), link.closedLetter()));
        }
        return new ImportedSignal(signal.signal(), site, links, signal.connections(), signal.lanes());
    }
}
