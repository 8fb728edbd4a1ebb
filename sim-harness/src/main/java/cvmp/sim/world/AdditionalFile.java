package cvmp.sim.world;

import static cvmp.sim.net.Markup.escape;

/** The elements of a SUMO additional file. */
final class AdditionalFile {
    private final StringBuilder elements = new StringBuilder();

    /** Adds a line, with each {@code %s} replaced by a value as text. */
    void line(String template, Object... values) {
        String[] parts = template.split("%s", -1);
        for (int i = 0; i < values.length; i++) {
            elements.append(parts[i]).append(escape(values[i].toString()));
        }
        elements.append(parts[values.length]).append('\n');
    }

    void add(String xml) {
        elements.append(xml);
    }

    String elements() {
        return elements.toString();
    }
}
