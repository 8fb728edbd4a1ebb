package cvmp.rsu.unit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;

/**
 * Brings learned state of version 1 up to version 2. Its counts become those of the recent past. It knew no time of
 * day, so the week starts empty.
 */
final class LearnedVersion1 {
    private static final Set<String> NEW_TABLES = Set.of("turnedVeh", "countedMinute", "correlations");
    private static final String WEEK = "week.";

    private LearnedVersion1() {}

    /** What is damaged is left as it is, for the reader to name. */
    static void upgrade(ObjectNode root, Learned layout) {
        for (int t = 0; t < layout.tables.length; t++) {
            String name = layout.names.get(t);
            int length = layout.tables[t].length;
            if (NEW_TABLES.contains(name) || name.startsWith(WEEK)) {
                repeat(root, name, root.numberNode(0), length);
            } else if (name.equals("watchedS")
                    && root.path(name).isArray()
                    && root.path(name).size() == 1) {
                // It had one time of listening for the whole junction.
                repeat(root, name, root.path(name).get(0), length);
            }
        }
    }

    private static void repeat(ObjectNode root, String name, JsonNode value, int times) {
        ArrayNode table = root.putArray(name);
        for (int n = 0; n < times; n++) {
            table.add(value);
        }
    }
}
