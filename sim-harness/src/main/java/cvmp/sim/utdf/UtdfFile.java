package cvmp.sim.utdf;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.sheet.Spreadsheet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The sections of a combined UTDF file. Rows and columns are found by name, in any letter case. */
final class UtdfFile {
    static final int MAX_NODES = 5000;

    private static final int MAX_NODE_ID = 999_999_999;

    /** The rows that one section has for one node. A row or cell that is missing reads as empty. */
    static final class Records {
        private final SheetRow header;
        private final Map<String, SheetRow> rows = new LinkedHashMap<>();

        /** Second rows of one name, which matter only if that name is asked for. */
        private final Map<String, SheetRow> contradictions = new HashMap<>();

        private Records(SheetRow header) {
            this.header = header;
        }

        SheetRow header() {
            return header;
        }

        /** That row, or one near it, to name in a message. */
        SheetRow row(String name) {
            return rows.getOrDefault(
                    SheetRow.key(name), rows.values().stream().findFirst().orElse(header));
        }

        String text(String name, int column) {
            SheetRow row = rows.get(SheetRow.key(name));
            SheetRow second = contradictions.get(SheetRow.key(name));
            if (row != null && second != null) {
                throw second.error(
                        "this row gives other values than " + row.place() + " for the same thing. Remove one.");
            }
            return row == null ? "" : row.text(column);
        }

        boolean has(String name, int column) {
            return !text(name, column).isEmpty();
        }

        double number(String name, int column, double otherwise, double least, double most) {
            if (!has(name, column)) {
                return otherwise;
            }
            SheetRow row = row(name);
            double number = row.number(column, otherwise);
            if (number < least || number > most) {
                throw row.error((name.isEmpty() ? "" : name + " of ") + header.text(column) + " is "
                        + row.quoted(column) + ". Give a value from " + (long) least + " to " + (long) most + ".");
            }
            return number;
        }

        int whole(String name, int column, int otherwise, int least, int most) {
            return (int) Math.round(number(name, column, otherwise, least, most));
        }

        boolean flag(String name, int column, boolean otherwise) {
            String word = SheetRow.key(text(name, column));
            return word.matches("true|yes")
                    || (!word.matches("false|no") && whole(name, column, otherwise ? 1 : 0, -1, 1) != 0);
        }

        /** The node that a cell names; 0 for none. */
        int node(String name, int column) {
            return whole(name, column, 0, 0, MAX_NODE_ID);
        }

        /** The one column of values in [Network] and [Timeplans]. */
        int data() {
            return header.column("data");
        }
    }

    private final Path path;
    private final Map<String, SheetRow> headers = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Records>> sections = new HashMap<>();

    UtdfFile(Path path) {
        this.path = path;
        String section = "";
        SheetRow header = null;
        int name = -1;
        int node = -1;
        for (SheetRow row : Spreadsheet.read(path)) {
            String first = IntStream.range(0, row.size())
                    .mapToObj(row::text)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            if (first.matches("\\[[\\w ]+]")) {
                section = SheetRow.key(first);
                header = null;
            } else if (header == null && !section.isEmpty() && row.column("recordname", "intid") >= 0) {
                header = row;
                name = row.column("recordname");
                node = row.column("intid");
                if (isUsed(section)
                        && ((name < 0 && !section.equals("nodes")) || (node < 0 && !section.equals("network")))) {
                    throw row.error(
                            "these headings lack " + (name < 0 ? "RECORDNAME" : "INTID") + ". Put that column back.");
                }
                if (headers.put(section, row) != null) {
                    throw row.error("the section [" + section + "] comes twice. Keep one model in each file.");
                }
            } else if (header != null && isUsed(section) && (node < 0 || isData(row, node))) {
                add(section, header, row, node < 0 ? 0 : (int) row.number(node, 0), row.key(name));
            }
        }
        for (String needed : List.of("Nodes", "Links", "Lanes")) {
            if (nodesIn(needed).isEmpty()) {
                throw new BadInputException(path + ": has no section [" + needed + "] with data. Export the combined"
                        + " UTDF file, version 8, as CSV. A .syn file cannot be read, and counts go with --counts.");
            }
        }
    }

    private static boolean isUsed(String section) {
        return section.matches("network|nodes|links|lanes|timeplans|phases");
    }

    /** Not a remark, a total or the headings once more. */
    private static boolean isData(SheetRow row, int node) {
        if (row.isNumber(node)) {
            return true;
        }
        if (row.size() > 2 && !row.text(node).isEmpty() && !row.key(node).matches("intid|.*total.*")) {
            throw row.error("the INTID " + row.quoted(node) + " is not a number. Give the node's number.");
        }
        return false;
    }

    private void add(String section, SheetRow header, SheetRow row, int node, String name) {
        NavigableMap<Integer, Records> nodes = sections.computeIfAbsent(section, unused -> new TreeMap<>());
        if (node < 0 || node > MAX_NODE_ID) {
            throw row.error("the INTID is " + node + ". Give a number from 1 to " + MAX_NODE_ID + ".");
        }
        Records records = nodes.computeIfAbsent(node, unused -> new Records(header));
        SheetRow before = records.rows.putIfAbsent(name, row);
        if (before != null
                && IntStream.range(0, header.size()).anyMatch(i -> !row.text(i).equals(before.text(i)))) {
            records.contradictions.put(name, row);
        }
        if (nodes.size() > MAX_NODES) {
            throw row.error("the file has more than the limit of " + MAX_NODES + " nodes. Export a part of the model.");
        }
    }

    Path path() {
        return path;
    }

    Set<Integer> nodesIn(String section) {
        return sections.getOrDefault(SheetRow.key(section), new TreeMap<>()).keySet();
    }

    Records of(String section, int node) {
        String key = SheetRow.key(section);
        Records found = sections.getOrDefault(key, new TreeMap<>()).get(node);
        return found != null
                ? found
                : new Records(Objects.requireNonNull(headers.getOrDefault(key, headers.get("nodes"))));
    }

    /** Synchro writes a share, and other programs a percentage. */
    double usualHeavyShare() {
        double heavy = setting("HV", 0.02, 0, 100);
        return heavy >= 1 ? heavy / 100 : heavy;
    }

    /** A value of [Network]. */
    double setting(String name, double otherwise, double least, double most) {
        Records network = of("Network", 0);
        return network.number(name, network.data(), otherwise, least, most);
    }
}
