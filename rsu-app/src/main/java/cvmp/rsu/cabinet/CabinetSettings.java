package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.NtcipSettings;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.TextFiles;
import cvmp.rsu.sitefile.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@code cabinet} section of a site file.
 *
 * @param link has the community "public" until {@link #withSecret()} has read the file
 */
public record CabinetSettings(
        Mode mode, NtcipSettings link, @Nullable Path communityFile, PhaseMap phases) {
    private static final int MAX_COMMUNITY_BYTES = 1024;

    public enum Mode {
        WATCH_ONLY,
        CONTROL
    }

    /** Empty if the file has no such section. {@code paths} places a file name that the section gives. */
    public static Optional<CabinetSettings> read(SiteFile file, Function<Value, Path> paths) {
        if (!file.root().has("cabinet")) {
            return Optional.empty();
        }
        Section cabinet = file.root()
                .section(
                        "cabinet",
                        "mode",
                        "host",
                        "port",
                        "communityFile",
                        "oidSuffix",
                        "pollS",
                        "timeoutS",
                        "maxBackupS",
                        "groups",
                        "stages",
                        "detectors",
                        "preempts");
        Mode mode = cabinet.choice("mode", Mode.WATCH_ONLY);
        if (mode == Mode.CONTROL && !file.site().reviewed()) {
            throw cabinet.error(
                    "mode", "a draft may not control a cabinet. Have an engineer review the site, or use watch-only.");
        }
        PhaseMap phases = PhaseMapReader.read(cabinet, file.site());
        String suffix = cabinet.find("oidSuffix")
                .map(value -> value.choice(List.of(".0", ".1", ""), text -> text.isEmpty() ? "none" : text))
                .orElse(".0");
        NtcipSettings link = new NtcipSettings(
                cabinet.text("host").strip(),
                cabinet.integer("port", 161, 1, 65_535),
                "public",
                suffix,
                Math.round(cabinet.number("pollS", 0.1, 0.05, 0.5) * 1000),
                Math.round(cabinet.number("timeoutS", 0.3, 0.05, 2) * 1000),
                Integer.SIZE - Integer.numberOfLeadingZeros(phases.allPhases()),
                phases.detectors().stream().reduce(0, Math::max),
                cabinet.integer("maxBackupS", NtcipSettings.DEFAULT_MAX_BACKUP_S, 1, 65_535),
                mode == Mode.CONTROL ? phases.allPreempts() : 0);
        return Optional.of(new CabinetSettings(
                mode, link, cabinet.find("communityFile").map(paths).orElse(null), phases));
    }

    /** The link with its community. The file is read only now, so checking a site needs no access to the secret. */
    NtcipSettings withSecret() {
        if (communityFile == null) {
            return link;
        }
        String text = TextFiles.read(communityFile, MAX_COMMUNITY_BYTES).strip();
        if (text.lines().count() != 1 || text.indexOf(TextFiles.UNREADABLE) >= 0) {
            throw new BadInputException(communityFile + ": must hold the SNMP community alone, on one line, in UTF-8.");
        }
        return link.withCommunity(text);
    }
}
