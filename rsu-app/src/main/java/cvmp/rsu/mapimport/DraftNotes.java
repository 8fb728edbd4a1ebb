package cvmp.rsu.mapimport;

import cvmp.v2x.map.MapLane;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a draft guessed or left out, in the order in which it was found, and each thing once. */
final class DraftNotes {
    private final Set<String> notes = new LinkedHashSet<>();

    void add(String note) {
        notes.add(note);
    }

    /** Adds nothing if there are no parts. */
    void add(String what, Collection<String> parts) {
        if (!parts.isEmpty()) {
            add(what + ": " + String.join(", ", parts) + ".");
        }
    }

    void addLanes(String what, Collection<MapLane> lanes) {
        add(
                what,
                lanes.stream()
                        .map(MapLane::id)
                        .distinct()
                        .sorted()
                        .map(id -> "lane " + id)
                        .toList());
    }

    List<String> all() {
        return List.copyOf(notes);
    }
}
