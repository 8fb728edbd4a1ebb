package cvmp.rsu.sitefile;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A site file that has been read and found valid. Its deployment sections are left for their own readers. */
public final class SiteFile {
    static final int VERSION = 1;
    private static final int MAX_BYTES = 4 << 20;

    private static final List<String> JUNCTION_KEYS = List.of(
            "version",
            "id",
            "reviewed",
            "policy",
            "sequence",
            "timings",
            "groups",
            "conflicts",
            "examined",
            "stages",
            "fixedStageOrder",
            "fixedPlan",
            "plans",
            "timeZone",
            "schedule",
            "movements",
            "detectors",
            "links",
            "lanes",
            "priority");
    private static final List<String> DEPLOYMENT_KEYS = List.of(
            "hardware",
            "cabinet",
            "mqtt",
            "udp",
            "serial",
            "http",
            "broadcast",
            "storage",
            "events",
            "recording",
            "clock");

    private final String name;
    private final Section root;
    private final SiteReader reader;
    private final Site site;

    private SiteFile(String name, String text) {
        this.name = name;
        Section top = new Value(name, "the site file", YamlParser.parse(name, text)).table();
        // Before the keys, since a newer file will have keys that this version does not know.
        top.keys().stream().filter("version"::equalsIgnoreCase).forEach(key -> requireKnown(top.get(key)));
        root = top.only(
                Stream.concat(JUNCTION_KEYS.stream(), DEPLOYMENT_KEYS.stream()).toList());
        if (!root.has("version")) {
            throw root.error("the version is missing. Start the file with \"version: " + VERSION + "\".");
        }
        reader = new SiteReader(root);
        site = reader.site();
        SiteCheck.refuse(SiteCheck.errors(site).stream().map(this::describe).toList());
    }

    /** Reads and validates a file, or throws a {@link BadInputException} that names file, line and remedy. */
    public static SiteFile read(Path file) {
        return parse(file.toString(), TextFiles.read(file, MAX_BYTES));
    }

    /** As {@link #read}, from text. {@code name} stands for the file in messages. */
    public static SiteFile parse(String name, String text) {
        return new SiteFile(name, text);
    }

    /** The text of a file for this site. It reads back exactly, but for positions, which keep to a millimetre. */
    public static String toYaml(Site site) {
        return new SiteWriter(site, false).text();
    }

    /** As {@link #toYaml}, with positions exact to the bit. The copy is not marked as reviewed. */
    public static String toExactYaml(Site site) {
        return new SiteWriter(site, true).text();
    }

    public Site site() {
        return site;
    }

    /** The top level, for the deployment sections: {@code root().section("mqtt", "broker", "topics")}. */
    public Section root() {
        return root;
    }

    /** What lies outside normal practice, each with file and line. */
    public List<String> warnings() {
        return SiteCheck.warnings(site).stream().map(this::describe).distinct().toList();
    }

    /** Those of the warnings that keep the site from hardware: conflicting greens that nobody has examined. */
    @API(status = INTERNAL)
    public List<String> conflictingGreens() {
        return new RightOfWay(site)
                .conflictingGreens().stream().map(this::describe).toList();
    }

    /** Throws a {@link BadInputException} that names each of {@link #conflictingGreens()}. */
    @API(status = INTERNAL)
    public void refuseConflictingGreens() {
        SiteCheck.refuse(conflictingGreens());
    }

    /** A warning about one of the site's parts, with file and line. */
    @API(status = INTERNAL)
    public String warning(Object part, String key, String message) {
        return describe(new Finding(part, key, message));
    }

    private String describe(Finding finding) {
        return name + ":" + reader.line(finding) + ": " + finding.message();
    }

    private static void requireKnown(Value version) {
        if (version.number() > VERSION) {
            throw version.error("this file has version " + version.text() + ", and this cvmp reads version " + VERSION
                    + ". Upgrade cvmp.");
        }
        version.integer(1, VERSION);
    }
}
