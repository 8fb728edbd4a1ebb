package cvmp.rsu.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cvmp.rsu.mapimport.Draft;
import cvmp.rsu.mapimport.MapFile;
import cvmp.rsu.mapimport.MapImporter;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.v2x.envelope.Standard;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import-map", description = "Drafts a site file from a J2735 MAP or an ETSI MAPEM.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ImportMapCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The MAP in hex, binary, JSON or XML, or in a packet capture.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "SITE.yaml", description = "Where to write the draft.")
    private Path out;

    @Option(names = "--force", description = "Replaces that file if it exists.")
    private boolean force;

    @Option(names = "--intersection", paramLabel = "N", description = "Which one, if the file has several.")
    private @Nullable Integer intersection;

    @Option(names = "--id", paramLabel = "ID", description = "The site id. Default: map-N, from the intersection id.")
    private @Nullable String id;

    @Option(
            names = "--sequence",
            paramLabel = "american|european",
            description = "The order of aspects. Default: european for a European MAP, else american.")
    private @Nullable String sequence;

    @Mixin
    private VendorHeaderOption vendorHeader;

    @Override
    public Integer call() throws IOException {
        if (id != null && !SiteCheck.isSafeId(id)) {
            throw new BadInputException("--id is not safe in topics and file names. Use letters, digits, _ - and .");
        }
        MapFile maps = new MapFile(file, vendorHeader.bytes());
        MapFile.Junction junction = maps.junction(intersection);
        Site.Sequence chosen = sequence(junction.standard());
        Draft draft;
        try {
            draft = MapImporter.draft(
                    junction.map(),
                    id == null ? "map-" + junction.map().id() : id,
                    chosen,
                    maps.notes(junction, sequence != null));
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
        write(draft);
        report(draft);
        return 0;
    }

    private Site.Sequence sequence(Standard standard) {
        String usual = standard == Standard.ETSI ? "european" : "american";
        return switch (sequence == null ? usual : sequence.toLowerCase(Locale.ROOT)) {
            case "american" -> Site.Sequence.AMERICAN;
            case "european" -> Site.Sequence.EUROPEAN;
            default -> throw new BadInputException("--sequence is " + sequence + ". Give american or european.");
        };
    }

    private void write(Draft draft) throws IOException {
        if (Files.isDirectory(out)) {
            throw new BadInputException(out + ": this is a folder. Give --out a file name.");
        }
        String text = draft.text();
        // An engineer's edits must outlive a repeated command, but an empty file or the same draft loses nothing.
        boolean holdsOther = Files.isRegularFile(out)
                && Files.size(out) > 0
                && (Files.size(out) != text.length() || !text.equals(Files.readString(out, ISO_8859_1)));
        if (holdsOther && !force) {
            throw new BadInputException(out + ": this file exists. Give another name, or --force to replace it.");
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(out, text);
    }

    private void report(Draft draft) {
        Site site = draft.site();
        PrintWriter console = spec.commandLine().getOut();
        console.println("Drafted " + out + " as site " + site.id() + ". Lanes: "
                + site.lanes().size()
                + ", movements: " + site.movements().size() + ", signal groups: "
                + site.groups().size()
                + ", conflicts: " + site.conflicts().size() + ", stages: "
                + site.stages().size() + ".");
        draft.notes().forEach(note -> console.println("- " + note));
        console.println("It drives no hardware until an engineer has checked it and set \"reviewed: true\".");
        console.println("To see it: cvmp check " + out + " --svg junction.svg");
    }
}
