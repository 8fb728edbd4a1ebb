package cvmp.rsu.decode;

import cvmp.rsu.sitefile.TextFiles;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.map.MapDocument;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into messages: a line of hex, or a JSON object or XML element on one line or over several. */
final class TextMessages {
    private static final int MAX_CHARS = 1 << 20;
    private static final int MAX_PROLOGUE_CHARS = 8192;

    /** Between bytes, as Wireshark, xxd and C arrays write them. */
    private static final Pattern DECORATION = Pattern.compile("\\b0[xX]|\\\\x|[\\h:,\"-]");
    /** A log's own record of a binary message. */
    private static final Pattern HEX_FIELD = Pattern.compile("\"hex\"\\s*+:\\s*+\"([0-9A-Fa-f]++)\"");

    /** Hex after a name, as in MMITSS's "payload NAME HEX", a radio's "Payload=HEX" or a log's time. */
    private static final Pattern LABELLED_HEX = Pattern.compile("[\\h=:,;]\"?(?:0[xX])?([0-9A-Fa-f]{20,}+)\"?$");
    /** What stands before, between and after the objects of a JSON array. */
    private static final Pattern ARRAY_PUNCTUATION = Pattern.compile("^[\\[\\],\\h]++(?=\\{|$)");

    private static final Pattern XML_COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);
    private static final Pattern XML_START_TAG = Pattern.compile("<([A-Za-z_][\\w.:-]*+)");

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
            String text = ARRAY_PUNCTUATION
                    .matcher(line.replace('\u00A0', ' ').strip())
                    .replaceFirst("");
            if (text.startsWith("{") || text.startsWith("<")) {
                return fromDocument(number, text.startsWith("{") ? wholeObject(text) : wholeElement(text));
            }
            if (!text.isEmpty() && !text.startsWith("#")) {
                return fromLine(number, text);
            }
        }
        return null;
    }

    private static Entry fromDocument(long number, String document) {
        if (document.length() > MAX_CHARS) {
            return new Entry.Unreadable(number, "longer than " + MAX_CHARS + " characters");
        }
        // A vehicle's id may be text, but nothing that is read from a MAP depends on its code page.
        if (document.indexOf(TextFiles.UNREADABLE) >= 0 && !MapDocument.mentionsLanes(document)) {
            return new Entry.Unreadable(number, "not valid UTF-8; save the file as UTF-8");
        }
        Matcher hex = HEX_FIELD.matcher(document);
        return hex.find()
                ? fromHex(number, hex.group(1))
                : new Entry.Message(number, document.getBytes(StandardCharsets.UTF_8));
    }

    /** A name may itself look like hex, so the whole line comes first only where it makes a message. */
    private static Entry fromLine(long number, String text) {
        Entry whole = fromHex(number, DECORATION.matcher(text).replaceAll(""));
        Matcher labelled = LABELLED_HEX.matcher(text);
        if (holdsMessage(whole) || !labelled.find()) {
            return whole;
        }
        Entry last = fromHex(number, labelled.group(1));
        return holdsMessage(last) || whole instanceof Entry.Unreadable ? last : whole;
    }

    private static boolean holdsMessage(Entry entry) {
        return entry instanceof Entry.Message message
                && new Unwrapper(0).unwrap(message.bytes(), 0, message.bytes().length) != MessageType.MALFORMED;
    }

    private static Entry fromHex(long number, String digits) {
        if (digits.isEmpty() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return new Entry.Unreadable(number, "neither hex, a JSON object nor XML");
        }
        return digits.length() % 2 == 0
                ? new Entry.Message(number, HexFormat.of().parseHex(digits))
                : new Entry.Unreadable(number, "an odd number of hex digits");
    }

    /** A line that cannot continue the object is left for the next message, so a cut object costs only itself. */
    private String wholeObject(String first) throws IOException {
        StringBuilder json = new StringBuilder();
        int depth = 0;
        for (String line = first; ; ) {
            boolean inString = false;
            boolean escaped = false;
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                inString ^= c == '"' && !escaped;
                escaped = c == '\\' && !escaped;
                depth += inString ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
                if (depth == 0) {
                    String rest = line.substring(i + 1).strip();
                    boolean separate = rest.startsWith("{")
                            || ARRAY_PUNCTUATION.matcher(rest).lookingAt();
                    unread = separate ? rest : null;
                    return json.append(line, 0, separate ? i + 1 : line.length())
                            .toString();
                }
            }
            json.append(line);
            String next = json.length() > MAX_CHARS ? null : line();
            if (next == null || !continues(json, next)) {
                unread = next;
                return json.toString();
            }
            json.append('\n');
            line = next.replace('\u00A0', ' ').strip();
        }
    }

    private static boolean continues(StringBuilder json, String line) {
        if (line.isEmpty() || " \t\u00A0\"}]".indexOf(line.charAt(0)) >= 0) {
            return true;
        }
        // Without indentation, an object inside another starts a line too.
        String end = json.substring(Math.max(0, json.length() - 8)).strip();
        return end.endsWith("[")
                || end.endsWith("},")
                || (end.endsWith(":") && line.strip().matches("[{\\[]"));
    }

    /** Up to the line that closes the first element, with any declaration and comments before it. */
    private String wholeElement(String first) throws IOException {
        StringBuilder xml = new StringBuilder(first);
        String endTag = null;
        for (String line = first; xml.length() <= MAX_CHARS; xml.append('\n').append(line)) {
            if (endTag == null && line.contains("<") && xml.length() - line.length() < MAX_PROLOGUE_CHARS) {
                Matcher start = XML_START_TAG.matcher(XML_COMMENT.matcher(xml).replaceAll(""));
                endTag = start.find() ? "</" + start.group(1) + ">" : null;
            }
            String next = endTag != null && line.contains(endTag) ? null : line();
            if (next == null) {
                break;
            }
            line = next.replace('\u00A0', ' ').strip();
        }
        return xml.toString();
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
