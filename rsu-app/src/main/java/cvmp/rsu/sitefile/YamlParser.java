package cvmp.rsu.sitefile;

import cvmp.rsu.site.BadInputException;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML into nodes that know their line, and words its syntax errors for the user. */
final class YamlParser {
    private static final int MAX_DEPTH = 20;

    private YamlParser() {}

    static Node parse(String file, String text) {
        // The whole text as one buffer: the reader fails on a surrogate pair that straddles two.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(text.length() + 1)
                .setBufferSize(text.length() + 2)
                .build();
        try {
            return new Composer(settings, new ShallowParser(file, settings, text))
                    .getSingleNode()
                    .orElseThrow(() -> error(file, 1, "the file is empty. A site file starts with \"version: 1\"."));
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
            int from = e.getContextMark().isPresent() ? line(e.getContextMark()) : line;
            String where = from == line ? "" : ", in the part that starts on line " + from;
            throw error(file, line, "not valid YAML: " + e.getProblem() + where + ". " + remedy(text, line));
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            int line = 1
                    + (int) text.substring(0, at).chars().filter(c -> c == '\n').count();
            throw error(
                    file,
                    line,
                    "the character U+%04X is not text. Save the file as plain text in UTF-8."
                            .formatted(e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw new BadInputException(file + ": not valid YAML: " + e.getMessage());
        }
    }

    static int line(Optional<Mark> mark) {
        return mark.map(m -> m.getLine() + 1).orElse(1);
    }

    static BadInputException error(String file, int line, String message) {
        return new BadInputException(file + ":" + line + ": " + message);
    }

    private static String remedy(String text, int line) {
        // The parser often notices only on the line after.
        String content = String.join(
                "", text.lines().limit(line).skip(Math.max(0, line - 2)).toList());
        if (content.indexOf('\t') >= 0) {
            return "Use spaces in place of tabs.";
        }
        return content.indexOf('\u00A0') >= 0
                ? "Replace the no-break spaces with plain ones."
                : "Check the indentation and brackets, and put quotes round text that has punctuation.";
    }

    /** Refuses nesting that would overflow the composer's stack. */
    private static final class ShallowParser extends ParserImpl {
        private final String file;
        private int depth;

        ShallowParser(String file, LoadSettings settings, String text) {
            super(settings, new StreamReader(settings, text));
            this.file = file;
        }

        @Override
        public Event next() {
            Event event = super.next();
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw error(
                        file,
                        line(event.getStartMark()),
                        "nested more than " + MAX_DEPTH + " deep. Check the brackets.");
            }
            return event;
        }
    }
}
