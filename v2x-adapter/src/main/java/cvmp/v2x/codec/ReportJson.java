package cvmp.v2x.codec;

import static cvmp.v2x.codec.JsonValues.count;
import static cvmp.v2x.codec.JsonValues.isAbsent;
import static cvmp.v2x.codec.JsonValues.number;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import java.util.List;

/** Our own report. Keys that we do not know are ignored. */
final class ReportJson {
    private static final String TYPE = "report";
    private static final List<String> NUMBERS =
            List.of("lat", "lon", "speedMps", "headingDeg", "lengthM", "time", "linkEntryTime");
    private static final List<Turn> TURNS = List.of(Turn.values());

    /** Just under the BSM's and CAM's "unavailable", should a gateway pass those on. */
    private static final double MAX_SPEED_MPS = 163.8;

    private static final double MAX_LENGTH_M = 102;
    /** The year 10000: differences of times cannot overflow. */
    private static final double MAX_TIME_MS = 253_402_300_800_000.0;

    /** What bytes that are not UTF-8 turn into, which would make different ids the same. */
    private static final char UNREADABLE = '\uFFFD';

    private ReportJson() {}

    static JsonReading read(JsonNode root, VehicleMessage into) {
        JsonNode id = root.path("id");
        boolean numbered = id.isIntegralNumber() && id.canConvertToLong();
        if (!numbered
                && !id.isIntegralNumber()
                && !(id.isTextual() && !id.asText().isEmpty())) {
            return JsonReading.malformed(TYPE, "id must be text or a whole number");
        }
        if (id.isTextual() && id.asText().indexOf(UNREADABLE) >= 0) {
            return JsonReading.malformed(TYPE, "id must be in UTF-8");
        }
        into.id = numbered ? id.longValue() : hash(id.asText());
        for (String key : NUMBERS) {
            JsonNode value = root.path(key);
            if (!value.isNumber() && !isAbsent(value)) {
                return JsonReading.malformed(TYPE, key + " must be a number");
            }
        }
        if (root.has("version") && count(root.path("version")) != 1) {
            return JsonReading.malformed(TYPE, "only reports of version 1 can be read");
        }
        JsonNode turn = root.path("turn");
        if (!isAbsent(turn)) {
            for (Turn known : TURNS) {
                if (known.word().equals(turn.asText())) {
                    into.turn = known;
                }
            }
            if (into.turn == null) {
                return JsonReading.malformed(TYPE, "turn must be left, straight, right or u-turn");
            }
        }
        into.speedMps = within(number(root.path("speedMps")), 0, MAX_SPEED_MPS);
        double headingDeg = within(number(root.path("headingDeg")), -360, 360);
        into.headingDeg = (headingDeg < 0 ? headingDeg + 360 : headingDeg) % 360;
        into.lengthM = within(number(root.path("lengthM")), 0.1, MAX_LENGTH_M);
        long timeMs = unixMs(root.path("time"));
        if (timeMs != VehicleMessage.NO_TIME) {
            into.timeBase = TimeBase.UNIX;
            into.timeMs = timeMs;
        }
        into.linkEntryMs = unixMs(root.path("linkEntryTime"));
        return JsonReading.of(
                WireValues.position(number(root.path("lat")), number(root.path("lon")), into),
                TYPE,
                numbered ? (Object) into.id : id.asText());
    }

    private static long unixMs(JsonNode node) {
        double timeMs = within(number(node), 0, MAX_TIME_MS);
        return Double.isNaN(timeMs) ? VehicleMessage.NO_TIME : Math.round(timeMs);
    }

    private static double within(double value, double min, double max) {
        return value >= min && value <= max ? value : Double.NaN;
    }

    /** FNV-1a. */
    private static long hash(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return hash;
    }
}
