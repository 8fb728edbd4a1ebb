package cvmp.rsu.sitefile;

import cvmp.rsu.site.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** One value of a site file. Asking for it as the wrong type throws an error that names its file and line. */
public final class Value {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final List<String> NOTHING = List.of("", "~", "null", "Null", "NULL");
    private static final int MAX_ITEMS = 4096;
    private static final int MAX_TEXT_LENGTH = 1024;

    private final String file;
    private final String name;
    private final Node node;

    Value(String file, String name, Node node) {
        this.file = file;
        this.name = name;
        this.node = node;
    }

    int line() {
        return YamlParser.line(node.getStartMark());
    }

    /** An error at this value's line, to throw. The message should end with the remedy. */
    public BadInputException error(String message) {
        return YamlParser.error(file, line(), message);
    }

    public boolean isSection() {
        return node instanceof MappingNode;
    }

    /** The text as written, so that an id like 007 or no stays what it is. */
    public String text() {
        if (isNothing()) {
            throw error(name + " has no value. Give it one, or remove it.");
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw error(name + " must be a single value. If it is text with brackets or a colon, put it in quotes.");
        }
        if (scalar.getValue().indexOf(TextFiles.UNREADABLE) >= 0) {
            throw error(name + " is not UTF-8 text; it may be in a Windows code page. Save the file as UTF-8.");
        }
        if (scalar.getValue().length() > MAX_TEXT_LENGTH) {
            throw error(name + " is longer than " + MAX_TEXT_LENGTH + " characters. Shorten it.");
        }
        return scalar.getValue();
    }

    double number() {
        String text = text().strip();
        if (!NUMBER.matcher(text).matches()) {
            throw error(name + " must be a number, not " + Words.quoted(text) + ". Write it like 3.5, with no unit.");
        }
        return Double.parseDouble(text);
    }

    double number(double min, double max) {
        double value = number();
        if (value < min || value > max) {
            throw error(name + " is " + text() + ". Give a value from " + Words.number(min) + " to " + Words.number(max)
                    + ".");
        }
        return value;
    }

    public int integer(int min, int max) {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw error(name + " is " + text() + ". Give a whole number.");
        }
        return (int) value;
    }

    boolean flag() {
        return switch (text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(name + " is " + Words.quoted(text()) + ". Write true or false.");
        };
    }

    /** The option with this word, in any letter case. */
    public <T> T choice(List<T> options, Function<T, String> word) {
        for (T option : options) {
            if (word.apply(option).equalsIgnoreCase(text().strip())) {
                return option;
            }
        }
        throw error(name + " cannot be " + Words.quoted(text()) + ". "
                + Words.suggestion(text(), options.stream().map(word).toList()));
    }

    /** The constant of this name, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Words::word);
    }

    /** The items of a list. One value alone counts as a list of one. */
    public List<Value> list() {
        if (!(node instanceof SequenceNode sequence)) {
            return isNothing() ? List.of() : List.of(this);
        }
        if (sequence.getValue().size() > MAX_ITEMS) {
            throw error(name + " has more than " + MAX_ITEMS + " items. Remove some.");
        }
        return sequence.getValue().stream()
                .map(item -> new Value(file, name, item))
                .toList();
    }

    /** A mapping that may have only these keys. */
    public Section section(String... keys) {
        return table().only(List.of(keys));
    }

    /** A mapping whose keys are the user's own, such as ids. */
    public Section table() {
        if (!isSection() && !isNothing()) {
            throw error(
                    name + " must hold keys and values. Write each as \"key: value\", with a space after the colon.");
        }
        return new Section(file, name, line(), node instanceof MappingNode mapping ? mapping.getValue() : List.of());
    }

    private boolean isNothing() {
        return node instanceof ScalarNode scalar && scalar.isPlain() && NOTHING.contains(scalar.getValue());
    }
}
