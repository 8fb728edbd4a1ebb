package cvmp.sim.importer;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Finding;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        return read(folder, imported, null);
    }

    /** With the network, the folder may also hold a site for a signal that was not imported. */
    public static Importer.Result read(Path folder, Importer.Result imported, @Nullable Network network) {
        Map<String, ImportedSignal> known = new LinkedHashMap<>();
        imported.signals().forEach(signal -> known.put(signal.signal(), signal));
        Map<String, Programme> programmes = new LinkedHashMap<>();
        if (network != null) {
            network.programmes().forEach(programme -> programmes.put(programme.signal(), programme));
        }
        Set<String> all = network == null ? known.keySet() : programmes.keySet();
        List<String> siteIds = all.stream().map(Importer::siteId).toList();
        List<ImportedSignal> signals = new ArrayList<>();
        List<String> notes = new ArrayList<>(imported.notes());
        for (String id : all) {
            Path file = savedFile(folder, Importer.siteId(id), siteIds);
            ImportedSignal signal = known.get(id);
            SiteFile read = Files.exists(file) ? SiteFile.read(file) : null;
            Site site = read == null ? null : read.site();
            // What the import said of a signal holds only for the site that it wrote.
            if (site == null ? signal != null : signal == null || !sameTimes(site, signal.site())) {
                notes.removeIf(note -> note.startsWith(Importer.about(id)));
                notes.add(Importer.about(id)
                        + (site == null
                                ? "stays on its own programme: there is no " + file + "."
                                : "takes its times from " + file
                                        + ". sumo-fixed and sumo-actuated do not, so compare with fixed or actuated."));
            }
            if (read != null) {
                noteSlips(read, signal, notes);
            }
            if (site != null && signal != null) {
                signals.add(SiteBinding.of(signal, site, file));
            } else if (site != null && network != null) {
                signals.add(SiteBinding.of(network, Objects.requireNonNull(programmes.get(id)), site, file));
            }
        }
        if (signals.isEmpty()) {
            throw new BadInputException(folder + ": holds no site file for this network, such as "
                    + siteIds.stream().findFirst().orElse("SIGNAL") + ".yaml. Write them with 'cvmp-sim import'.");
        }
        return new Importer.Result(signals, notes);
    }

    /** A slip in an edited file skews the result, so tell of the warnings that the import itself would not get. */
    private static void noteSlips(SiteFile file, @Nullable ImportedSignal imported, List<String> notes) {
        List<String> usual = imported == null
                ? List.of()
                : SiteCheck.warnings(imported.site()).stream()
                        .map(Finding::message)
                        .toList();
        List<String> slips = file.warnings().stream()
                .filter(warning -> usual.stream().noneMatch(warning::endsWith))
                .toList();
        if (!slips.isEmpty()) {
            notes.add("Warning: " + slips.get(0)
                    + (slips.size() > 1 ? " 'cvmp check' lists " + (slips.size() - 1) + " more." : ""));
        }
    }

    private static boolean sameTimes(Site site, Site imported) {
        return site.groups().equals(imported.groups())
                && Set.copyOf(site.conflicts()).equals(Set.copyOf(imported.conflicts()))
                && site.stages().equals(imported.stages())
                && site.fixedPlan().equals(imported.fixedPlan())
                && site.schedule().equals(imported.schedule())
                && site.timings().redAmberS() == imported.timings().redAmberS();
    }

    /** The site's file, also if it was saved in another letter case or as {@code .yml}. */
    private static Path savedFile(Path folder, String siteId, List<String> all) {
        Path exact = folder.resolve(siteId + ".yaml");
        // Where two ids differ only in letter case, a loose match could be the other site's file.
        boolean hasTwin = all.stream().filter(siteId::equalsIgnoreCase).count() > 1;
        if (Files.exists(exact) || hasTwin || !Files.isDirectory(folder)) {
            return exact;
        }
        Pattern name = Pattern.compile(Pattern.quote(siteId) + "\\.ya?ml", Pattern.CASE_INSENSITIVE);
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> alike = files.filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(
                        alike.get(0) + " and " + alike.get(1) + " are both named after site " + siteId + ". Keep one.");
            }
            return alike.isEmpty() ? exact : alike.get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
