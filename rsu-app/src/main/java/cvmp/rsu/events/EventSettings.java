package cvmp.rsu.events;

import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Value;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Objects;

/** The site file's {@code events} section. */
public record EventSettings(boolean enabled, String deviceId, ZoneId zone, long maxBytes) {
    public static EventSettings read(SiteFile file) {
        Section events = file.root().section("events", "enabled", "deviceId", "timeZone", "maxMegabytes");
        String deviceId = events.text("deviceId", file.site().id());
        if (!SiteCheck.isSafeId(deviceId)) {
            throw events.error(
                    "deviceId", "deviceId is not safe in a file name. Use letters, digits, \"_\", \"-\" and \".\".");
        }
        return new EventSettings(
                events.flag("enabled", true),
                deviceId,
                events.find("timeZone")
                        .map(EventSettings::zone)
                        .orElseGet(() -> Objects.requireNonNullElseGet(
                                file.site().schedule().zone(), ZoneId::systemDefault)),
                (long) events.integer("maxMegabytes", 64, 1, 100_000) << 20);
    }

    public EventFile open(EventLog log, Path folder) {
        return new EventFile(log, folder, deviceId, zone, maxBytes / EventFile.DEFAULT_FILES, EventFile.DEFAULT_FILES);
    }

    private static ZoneId zone(Value value) {
        try {
            return ZoneId.of(value.text());
        } catch (DateTimeException e) {
            throw value.error("timeZone is not a known zone. Write it like America/Phoenix, Europe/Berlin or UTC.");
        }
    }
}
