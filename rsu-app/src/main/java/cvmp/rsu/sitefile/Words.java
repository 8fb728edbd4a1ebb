package cvmp.rsu.sitefile;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and users' text as they are written in messages and files. */
public final class Words {
    private static final int MAX_LISTED = 24;

    private Words() {}

    /** The shortest plain decimal that reads back as the same number. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** In double quotes, with whatever a terminal or YAML would not show as it is escaped. */
    static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            boolean unseen = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || type == Character.UNASSIGNED
                    || (c != ' ' && Character.isSpaceChar(c));
            if (unseen) {
                out.append(c > 0xFFFF ? "\\U%08X".formatted(c) : "\\u%04X".formatted(c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }

    /** An id as a site file writes it: in quotes only where it needs them. */
    public static String id(String text) {
        return text.matches("[A-Za-z0-9_][A-Za-z0-9_.-]*") && !text.equalsIgnoreCase("null") ? text : quoted(text);
    }

    /** A constant as files and pages spell it: in lower case, with hyphens. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The remedy for a word that is none of the known ones. */
    static String suggestion(String wrong, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none here.";
        }
        String nearest = known.stream()
                .min(Comparator.comparingInt(word -> distance(wrong, word)))
                .orElseThrow();
        if (distance(wrong, nearest) <= Math.min(2, wrong.length() / 3)) {
            return "Did you mean " + id(nearest) + "?";
        }
        String list = known.stream().limit(MAX_LISTED).map(Words::id).collect(Collectors.joining(", "));
        return "Use one of: " + list + (known.size() > MAX_LISTED ? ", ..." : ".");
    }

    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        if (Math.abs(a.length() - b.length()) > 2 || a.length() > 100) {
            return Integer.MAX_VALUE;
        }
        int[] row = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int diagonal = 0;
            for (int j = 0; j <= b.length(); j++) {
                int above = row[j];
                row[j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(above, row[j - 1]) + 1,
                                diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                diagonal = above;
            }
        }
        return row[b.length()];
    }
}
