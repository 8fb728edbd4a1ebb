package cvmp.rsu.broadcast;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Value;
import cvmp.v2x.envelope.ImmediateForward;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.spat.SpatEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The site file's {@code broadcast} section.
 *
 * @param region or {@link Intersection#NO_REGION}
 * @param mapRevision or {@link #FROM_CONTENT}
 * @param topics null if nothing goes to the broker
 */
public record BroadcastSettings(
        Standard standard,
        int intersectionId,
        int region,
        int mapRevision,
        long stationId,
        int unknownTimeMark,
        @Nullable Topics topics,
        @Nullable Radio radio) {
    /** The revision is a checksum, so that an edited site seldom goes out under the old number. */
    static final int FROM_CONTENT = -1;

    private static final Pattern TOPIC = Pattern.compile("[^#+$\\p{Cntrl}][^#+\\p{Cntrl}]{0,1023}");
    private static final Pattern HOST =
            Pattern.compile("[\\w.-]{1,253}|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*(%\\w+)?");

    public record Topics(String spat, String map) {}

    public record Radio(String host, int port, ImmediateForward format) {}

    /** The defaults for a site: its region's standard, its own topics and no radio. */
    public static BroadcastSettings usual(Site site, int intersectionId) {
        return new BroadcastSettings(
                site.sequence() == Site.Sequence.EUROPEAN ? Standard.ETSI : Standard.J2735,
                intersectionId,
                Intersection.NO_REGION,
                FROM_CONTENT,
                intersectionId,
                SpatEncoder.UNKNOWN_MARK,
                usualTopics(site),
                null);
    }

    /** Empty if the file has no such section. It also refuses a site that no MAP can hold. */
    public static Optional<BroadcastSettings> read(SiteFile file) {
        if (!file.root().has("broadcast")) {
            return Optional.empty();
        }
        Section section = file.root()
                .section(
                        "broadcast",
                        "intersectionId",
                        "region",
                        "standard",
                        "mapRevision",
                        "stationId",
                        "unknownTimeMark",
                        "mqtt",
                        "spatTopic",
                        "mapTopic",
                        "radio");
        Site site = file.site();
        BroadcastSettings usual = usual(site, section.get("intersectionId").integer(0, 65_535));
        Standard standard = section.choice("standard", usual.standard);
        List<Integer> marks = standard == Standard.ETSI
                ? List.of(SpatEncoder.UNKNOWN_MARK)
                : List.of(SpatEncoder.UNKNOWN_MARK, SpatEncoder.UNKNOWN_MARK_2024);
        BroadcastSettings settings = new BroadcastSettings(
                standard,
                usual.intersectionId,
                section.integer("region", usual.region, 0, 65_535),
                section.integer("mapRevision", usual.mapRevision, 0, 127),
                Math.round(section.number("stationId", usual.intersectionId, 0, 4_294_967_295.0)),
                section.find("unknownTimeMark")
                        .map(value -> value.choice(marks, String::valueOf))
                        .orElse(usual.unknownTimeMark),
                section.flag("mqtt", true) ? topics(section, usualTopics(site)) : null,
                section.has("radio") ? radio(section, site) : null);
        try {
            SiteMap.of(site, settings);
        } catch (IllegalArgumentException e) {
            throw section.error("the site does not fit a MAP: " + e.getMessage() + ". Remove lanes or movements.");
        }
        return Optional.of(settings);
    }

    private static Topics usualTopics(Site site) {
        return new Topics("cvmp/" + site.id() + "/out/spat", "cvmp/" + site.id() + "/out/map");
    }

    private static Topics topics(Section section, Topics usual) {
        String remedy = "Give a topic to publish on, with no + or #.";
        return new Topics(
                matching(section, "spatTopic", usual.spat(), TOPIC, remedy),
                matching(section, "mapTopic", usual.map(), TOPIC, remedy));
    }

    private static Radio radio(Section broadcast, Site site) {
        Section section = broadcast.section(
                "radio", "host", "port", "spatPsid", "mapPsid", "priority", "alternating", "channel", "signature");
        if (!site.reviewed()) {
            throw broadcast.error(
                    "radio",
                    "a draft may not tell vehicles what the signals show. Remove \"radio\", or review the site"
                            + " and set \"reviewed: true\".");
        }
        ImmediateForward usual = ImmediateForward.USUAL;
        ImmediateForward format = new ImmediateForward(
                psid(section, "spatPsid", usual.spatPsid()),
                psid(section, "mapPsid", usual.mapPsid()),
                section.integer("priority", usual.priority(), 0, 7),
                section.flag("alternating", usual.alternating()),
                matching(section, "channel", usual.channel(), ImmediateForward.CHANNEL, "Give a number, CCH or SCH."),
                section.flag("signature", usual.signature()));
        return new Radio(
                matching(
                        section,
                        "host",
                        section.text("host"),
                        HOST,
                        "Give a name or address; the port has its own key."),
                section.integer("port", ImmediateForward.USUAL_PORT, 1, 65_535),
                format);
    }

    private static String psid(Section section, String key, String usual) {
        String hex = section.text(key, usual).toUpperCase(Locale.ROOT).replaceFirst("^0X", "");
        if (!ImmediateForward.PSID.matcher(hex).matches()) {
            throw section.error(key, key + " is not a PSID. Give its bytes on the wire in hex, such as " + usual + ".");
        }
        return hex;
    }

    private static String matching(Section section, String key, String usual, Pattern pattern, String remedy) {
        String text = section.find(key).map(Value::text).orElse(usual);
        if (!pattern.matcher(text).matches()) {
            throw section.error(key, key + " cannot be used. " + remedy);
        }
        return text;
    }
}
