package cvmp.rsu.sitefile;

import cvmp.rsu.site.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/**
 * A mapping in a site file. Whoever opens one names its keys, and any other key, or one that is repeated, is refused.
 * Named keys match in any letter case. Every error is a {@link BadInputException} with file, line and remedy.
 */
public final class Section {
    private record Entry(int line, Value value) {}

    private final String file;
    private final String name;
    private final int line;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Section(String file, String name, int line, List<NodeTuple> tuples) {
        this.file = file;
        this.name = name;
        this.line = line;
        for (NodeTuple tuple : tuples) {
            Value key = new Value(file, "a key", tuple.getKeyNode());
            put(key.text(), new Entry(key.line(), new Value(file, Words.id(key.text()), tuple.getValueNode())));
        }
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The keys that are present, in the file's order. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** The value of a key that must be present. */
    public Value get(String key) {
        return find(key).orElseThrow(() -> error("\"" + key + "\" is missing from " + name + ". Add it."));
    }

    public Optional<Value> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value);
    }

    public String text(String key) {
        return get(key).text();
    }

    public String text(String key, String fallback) {
        return find(key).map(Value::text).orElse(fallback);
    }

    double number(String key, double fallback) {
        return find(key).map(Value::number).orElse(fallback);
    }

    public double number(String key, double fallback, double min, double max) {
        return find(key).map(value -> value.number(min, max)).orElse(fallback);
    }

    public int integer(String key, int fallback, int min, int max) {
        return find(key).map(value -> value.integer(min, max)).orElse(fallback);
    }

    public boolean flag(String key, boolean fallback) {
        return find(key).map(Value::flag).orElse(fallback);
    }

    public <E extends Enum<E>> E choice(String key, E fallback) {
        return find(key)
                .map(value -> value.choice(fallback.getDeclaringClass()))
                .orElse(fallback);
    }

    /** Empty when the key is absent. */
    public List<Value> list(String key) {
        return find(key).map(Value::list).orElse(List.of());
    }

    List<String> texts(String key) {
        return list(key).stream().map(Value::text).toList();
    }

    /** A mapping that may have only these keys. Empty when absent, so that its defaults apply. */
    public Section section(String key, String... keys) {
        return find(key).map(value -> value.section(keys)).orElseGet(() -> new Section(file, key, line, List.of()));
    }

    /** A list of mappings that may have only these keys. */
    public List<Section> sections(String key, String... keys) {
        return list(key).stream().map(value -> value.section(keys)).toList();
    }

    /** The key's line, or this section's if it is absent. */
    int line(String key) {
        Entry entry = entries.get(key);
        return entry == null ? line : entry.line;
    }

    /** An error at the key's line, to throw. The message should end with the remedy. */
    public BadInputException error(String key, String message) {
        return YamlParser.error(file, line(key), message);
    }

    public BadInputException error(String message) {
        return YamlParser.error(file, line, message);
    }

    Section only(List<String> allowed) {
        Section strict = new Section(file, name, line, List.of());
        entries.forEach((key, entry) -> strict.put(
                allowed.stream().filter(key::equalsIgnoreCase).findFirst().orElseThrow(() -> unknown(key, allowed)),
                entry));
        return strict;
    }

    private BadInputException unknown(String key, List<String> allowed) {
        String remedy = Words.suggestion(key, allowed);
        if (key.matches("\\d+")) {
            remedy = "If it belongs to the number before it, write a decimal point in place of the comma.";
        } else if (key.indexOf('\u00A0') >= 0) {
            remedy = "Replace the no-break spaces with plain ones.";
        } else if (key.contains(":")) {
            remedy = "Put a space after the colon.";
        }
        return error(key, "unknown key " + Words.quoted(key) + " in " + name + ". " + remedy);
    }

    private void put(String key, Entry entry) {
        Entry earlier = entries.putIfAbsent(key, entry);
        if (earlier != null) {
            throw YamlParser.error(
                    file,
                    entry.line,
                    Words.quoted(key) + " is already given on line " + earlier.line + ". Remove one of the two.");
        }
    }
}
