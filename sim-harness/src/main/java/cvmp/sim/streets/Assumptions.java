package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** What a build had to assume, and the values that it doubts. The places that share a sentence are listed with it. */
@API(status = INTERNAL)
public final class Assumptions {
    private static final int MOST_PLACES = 12;

    private final Map<String, Set<String>> assumed = new LinkedHashMap<>();
    private final Map<String, Set<String>> doubted = new LinkedHashMap<>();

    public void assume(String sentence, String... places) {
        add(assumed, sentence, places);
    }

    /** For a value that is absurd, or missing where it matters much. */
    public void doubt(String sentence, String... places) {
        add(doubted, sentence, places);
    }

    public List<String> assumed() {
        return lines(assumed);
    }

    public List<String> doubted() {
        return lines(doubted);
    }

    /** The first few of a list, for a message. */
    public static String some(Collection<String> items) {
        return items.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                + (items.size() > MOST_PLACES ? " and " + (items.size() - MOST_PLACES) + " more" : "");
    }

    private static void add(Map<String, Set<String>> notes, String sentence, String... places) {
        notes.computeIfAbsent(sentence, unused -> new LinkedHashSet<>()).addAll(List.of(places));
    }

    private static List<String> lines(Map<String, Set<String>> notes) {
        return notes.entrySet().stream()
                .map(note ->
                        note.getKey() + (note.getValue().isEmpty() ? "" : " Where: " + some(note.getValue()) + "."))
                .toList();
    }
}
