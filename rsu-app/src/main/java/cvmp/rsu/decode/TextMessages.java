package cvmp.rsu.decode;

import cvmp.rsu.sitefile.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into messages: a line of hex, or a JSON object on one line or indented over several. */
final class TextMessages {
    private static final int MAX_CHARS = 1 << 20;

    /** Between bytes, as Wireshark, xxd and C arrays write them. */
    private static final Pattern DECORATION = Pattern.compile("\\b0[xX]|\\\\x|[\\h:,\"-]");
    /** A log's own record of a binary message. */
    private static final Pattern HEX_FIELD = Pattern.compile("\"hex\"\\s*+:\\s*+\"([0-9A-Fa-f]++)\"");

    private final BufferedReader reader;
    private long lines;
    private boolean afterReturn;
    private @Nullable String unread;

    TextMessages(Reader reader) {
        this.reader = new BufferedReader(reader);
    }

    @Nullable
    Entry next() throws IOException {
        for (String line = line(); line != null; line = line()) {
            long number = lines;
            if (line.length() > MAX_CHARS) {
                return new Entry.Unreadable(number, "longer than " + MAX_CHARS + " characters");
            }
            String text = line.replace('\u00A0', ' ').strip();
            if (text.startsWith("{")) {
                String json = wholeObject(text);
                if (json.indexOf(TextFiles.UNREADABLE) >= 0) {
                    return new Entry.Unreadable(number, "not valid UTF-8; save the file as UTF-8");
                }
                Matcher hex = HEX_FIELD.matcher(json);
                return hex.find()
                        ? fromHex(number, hex.group(1))
                        : new Entry.Message(number, json.getBytes(StandardCharsets.UTF_8));
            }
            if (!text.isEmpty() && !text.startsWith("#")) {
                return fromHex(number, DECORATION.matcher(text).replaceAll(""));
            }
        }
        return null;
    }

    private static Entry fromHex(long number, String digits) {
        if (digits.isEmpty() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return new Entry.Unreadable(number, "neither hex nor a JSON object");
        }
        return digits.length() % 2 == 0
                ? new Entry.Message(number, HexFormat.of().parseHex(digits))
                : new Entry.Unreadable(number, "an odd number of hex digits");
    }

    /** A line that cannot continue the object is left for the next message, so a cut object costs only itself. */
    private String wholeObject(String first) throws IOException {
        StringBuilder json = new StringBuilder(first);
        for (int depth = depthChange(first); depth > 0 && json.length() <= MAX_CHARS; ) {
            String line = line();
            if (line == null || (!line.isEmpty() && " \t\u00A0\"}]".indexOf(line.charAt(0)) < 0)) {
                unread = line;
                break;
            }
            json.append('\n').append(line.replace('\u00A0', ' ').strip());
            depth += depthChange(line);
        }
        return json.toString();
    }

    private static int depthChange(String line) {
        int change = 0;
        boolean inString = false;
        boolean escaped = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            inString ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            if (!inString) {
                change += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        return change;
    }

    /** Keeps at most one character over the limit, however long the line is. */
    private @Nullable String line() throws IOException {
        if (unread != null) {
            String line = unread;
            unread = null;
            return line;
        }
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        if (afterReturn && c == '\n') {
            c = reader.read();
        }
        if (c < 0) {
            return null;
        }
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            // Byte-order marks, and the end-of-file mark of DOS tools.
            if (line.length() <= MAX_CHARS && c != 0xFEFF && c != 0x1A) {
                line.append((char) c);
            }
        }
        afterReturn = c == '\r';
        lines++;
        return line.toString();
    }
}
