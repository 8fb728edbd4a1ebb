package cvmp.sim.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;

/** Tables that line up in a terminal and are valid Markdown. */
@API(status = INTERNAL)
public final class MarkdownTable {
    private MarkdownTable() {}

    /** The columns for which {@code isNumber} holds are set to the right. */
    public static String table(List<String> head, Collection<List<String>> rows, IntPredicate isNumber) {
        List<List<String>> table = new ArrayList<>(List.of(head));
        table.add(head.stream().map(title -> "---").toList());
        table.addAll(rows);
        table.replaceAll(
                row -> row.stream().map(cell -> cell.replace("|", "\\|")).toList());
        int[] widths = new int[head.size()];
        for (List<String> row : table) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : table) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                text.append("| ")
                        .append(isNumber.test(i) ? padding + row.get(i) : row.get(i) + padding)
                        .append(' ');
            }
            text.append("|\n");
        }
        return text.toString();
    }
}
