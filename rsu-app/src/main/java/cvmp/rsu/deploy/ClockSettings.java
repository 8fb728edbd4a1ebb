package cvmp.rsu.deploy;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Value;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The site file's {@code clock} section.
 *
 * @param waitForSync the time of day is unknown until a time service has set the clock
 * @param syncFile exists once that has happened; null to ask systemd
 */
@API(status = INTERNAL)
public record ClockSettings(boolean waitForSync, @Nullable Path syncFile) {
    /** A site that goes by the time of day waits, unless it says otherwise. */
    public static ClockSettings read(SiteFile file) {
        Section clock = file.root().section("clock", "waitForSync", "syncFile");
        Path syncFile = clock.find("syncFile").map(ClockSettings::absolute).orElse(null);
        boolean waits = clock.flag(
                "waitForSync", syncFile != null || file.site().schedule().goesByTimeOfDay());
        if (syncFile != null && !waits) {
            throw clock.error("syncFile", "syncFile is of no use with \"waitForSync: false\". Remove one of the two.");
        }
        return new ClockSettings(waits, syncFile);
    }

    private static Path absolute(Value value) {
        if (!value.text().matches("/[ -~]+")) {
            throw value.error(
                    "syncFile must be a full path in plain letters. Put it under /run, which is empty after a boot.");
        }
        return Path.of(value.text());
    }
}
