package cvmp.sim.build;

import cvmp.sim.net.Markup;
import cvmp.sim.net.Shape;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.Collectors;

/** An XML file being written, in which every value stays text. */
final class XmlText {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Attributes come as names and values in turn. An empty one is left out, since SUMO refuses it. */
    XmlText open(String name, Object... attributes) {
        tag(name, attributes).append(">\n");
        open.push(name);
        return this;
    }

    XmlText add(String name, Object... attributes) {
        tag(name, attributes).append("/>\n");
        return this;
    }

    XmlText withText(String name, String content, Object... attributes) {
        tag(name, attributes)
                .append('>')
                .append(Markup.escape(content))
                .append("</")
                .append(name)
                .append(">\n");
        return this;
    }

    /** For our own words only. */
    XmlText comment(String words) {
        text.append("  ".repeat(open.size())).append("<!-- ").append(words).append(" -->\n");
        return this;
    }

    XmlText close() {
        String name = open.pop();
        text.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
        return this;
    }

    /** Closes what is still open. */
    void write(Path file) throws IOException {
        while (!open.isEmpty()) {
            close();
        }
        Files.writeString(file, text);
    }

    static String points(Shape shape) {
        return shape.points().stream()
                .map(point -> String.format(Locale.ROOT, "%.2f,%.2f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    /** To six decimals at most. */
    static String plain(double number) {
        return BigDecimal.valueOf(Math.round(number * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    private StringBuilder tag(String name, Object... attributes) {
        text.append("  ".repeat(open.size())).append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            if (value.equals("")) {
                continue;
            }
            text.append(' ').append(attributes[i]).append("=\"");
            text.append(Markup.escape(value instanceof Double number ? plain(number) : value.toString()))
                    .append('"');
        }
        return text;
    }
}
