package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.XmlFile.Element;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A copy of an additional file in which some signals follow no timetable. SUMO cannot be told to drop a timetable, and
 * at each switch it would take the signal away from its unit.
 */
@API(status = INTERNAL)
public final class TimetableFreeCopy {
    private static final Set<String> PATH_KEYS = Set.of("file", "href", "imgFile", "osgFile");

    private final Set<String> signals;
    private final StringBuilder xml = new StringBuilder();
    private boolean changed;

    private TimetableFreeCopy(Set<String> signals) {
        this.signals = signals;
    }

    /** The copy, with what the file includes; empty if the file puts none of these signals on a timetable. */
    public static Optional<String> copyOf(Path file, Set<String> signals) {
        TimetableFreeCopy copy = new TimetableFreeCopy(signals);
        copy.append(file);
        return copy.changed ? Optional.of("<additional>\n" + copy.xml + "</additional>\n") : Optional.empty();
    }

    private void append(Path file) {
        XmlFile.read(file, this::start, (name, depth) -> {
            if (depth > 0 && !name.equals("include") && !name.equals("wautJunction")) {
                xml.append("</").append(name).append(">\n");
            }
        });
    }

    private void start(Element element) {
        if (element.name().equals("include")) {
            append(element.file().resolveSibling(element.text("href")));
        } else if (element.name().equals("wautJunction") && signals.contains(element.text("junctionID"))) {
            changed = true;
        } else if (element.depth() > 0) {
            xml.append('<').append(element.name());
            for (String key : element.keys()) {
                xml.append(' ' + key + "='" + Markup.escape(value(element, key)) + "'");
            }
            xml.append(element.name().equals("wautJunction") ? "/>\n" : ">");
        }
    }

    /** The copy lies in another folder, so it names the files beside the original in full. */
    private static String value(Element element, String key) {
        String value = element.text(key);
        File beside = new File(element.file().toAbsolutePath().toFile().getParentFile(), value);
        return PATH_KEYS.contains(key) && beside.isFile() ? beside.getPath() : value;
    }
}
