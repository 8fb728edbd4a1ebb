package cvmp.sim.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Writes flat JSON objects as the rows of a CSV file. */
@API(status = INTERNAL)
public final class CsvTable {
    private CsvTable() {}

    /** The columns are the first row's keys. */
    public static String of(List<? extends JsonNode> rows) {
        List<String> keys = new ArrayList<>();
        rows.stream().limit(1).forEach(row -> row.fieldNames().forEachRemaining(keys::add));
        return of(keys, rows);
    }

    public static String of(List<String> keys, List<? extends JsonNode> rows) {
        StringBuilder text = new StringBuilder(String.join(",", keys)).append('\n');
        for (JsonNode row : rows) {
            text.append(keys.stream().map(key -> cell(row.path(key))).collect(Collectors.joining(",")));
            text.append('\n');
        }
        return text.toString();
    }

    private static String cell(JsonNode value) {
        if (value.isArray()) {
            List<String> words = new ArrayList<>();
            value.forEach(word -> words.add(word.asText()));
            return quoted(String.join("; ", words));
        }
        return value.isTextual() ? quoted(value.asText()) : value.isNull() ? "" : value.asText();
    }

    private static String quoted(String raw) {
        // A spreadsheet would run text that starts like a formula.
        String text = raw.replaceFirst("^[=+@\\t\\r-]", "'$0");
        return text.matches("[^\",\\r\\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
