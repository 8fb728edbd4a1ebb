package cvmp.rsu.mapimport;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.decode.Entry;
import cvmp.rsu.decode.FoundMap;
import cvmp.rsu.decode.MessageFile;
import cvmp.rsu.decode.MessageProblems;
import cvmp.rsu.site.BadInputException;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The junctions of every MAP in a file, which may hold other messages too. */
public final class MapFile {
    private static final int MAX_JUNCTIONS = 1024;
    private static final int MAX_JOINED_BYTES = 8 * BinaryDecoder.MAX_MESSAGE_BYTES;

    /** A junction, and the standard that it came in. */
    public record Junction(Standard standard, Intersection map) {}

    private final Path file;
    private final int vendorHeaderBytes;
    private final Map<Integer, JunctionParts> junctions = new TreeMap<>();
    private final Map<Integer, Standard> standards = new HashMap<>();
    private String firstProblem = "";
    private String firstBadMap = "";

    public MapFile(Path file, int vendorHeaderBytes) throws IOException {
        this.file = file;
        this.vendorHeaderBytes = vendorHeaderBytes;
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        String joinedPlace = "";
        try (InputStream in = MessageFile.open(file)) {
            MessageFile messages = new MessageFile(in);
            for (Entry entry = messages.next(); entry != null; entry = messages.next()) {
                String place = messages.unit() + " " + entry.number();
                if (entry instanceof Entry.Message message) {
                    add(message.bytes(), place);
                    if (joined.size() < MAX_JOINED_BYTES
                            && messages.unit().equals("line")
                            && !MessageProblems.isText(message.bytes())) {
                        joinedPlace = joined.size() == 0 ? "" : "the hex up to " + place;
                        joined.writeBytes(message.bytes());
                    }
                }
                if (firstProblem.isEmpty()) {
                    firstProblem = place + " " + describe(entry);
                }
            }
        }
        if (junctions.isEmpty() && !joinedPlace.isEmpty()) {
            addWrapped(joined.toByteArray(), joinedPlace);
        }
        if (junctions.isEmpty() && Files.isRegularFile(file) && Files.size(file) < MAX_JOINED_BYTES) {
            // With no frame, a binary MAP can start as text does.
            FoundMap.in(Files.readAllBytes(file), 0).ifPresent(this::add);
        }
    }

    /** The one with this id, or the only one if the id is null. */
    public Junction junction(@Nullable Integer id) {
        if (junctions.isEmpty()) {
            String problem =
                    !firstBadMap.isEmpty() ? firstBadMap : firstProblem.isEmpty() ? "it is empty" : firstProblem;
            throw new BadInputException(file + ": " + problem
                    + ". Give a whole J2735 MAP or ETSI MAPEM, in hex, binary, JSON or XML, or in a packet capture.");
        }
        JunctionParts chosen = id != null
                ? junctions.get(id)
                : junctions.size() == 1 ? junctions.values().iterator().next() : null;
        if (chosen == null) {
            throw new BadInputException(
                    file + ": it describes intersections " + junctions.keySet() + ". Choose one with --intersection.");
        }
        Intersection map = chosen.whole();
        return new Junction(
                standards.getOrDefault(map.id(), isInEurope(map.reference()) ? Standard.ETSI : Standard.J2735), map);
    }

    /** What had to be guessed to get this junction out of the file. */
    @API(status = INTERNAL)
    public List<String> notes(Junction junction, boolean sequenceGiven) {
        int id = junction.map().id();
        List<String> notes =
                new ArrayList<>(Objects.requireNonNull(junctions.get(id)).notes());
        if (!firstBadMap.isEmpty()) {
            notes.add("Part of the file was passed over: " + firstBadMap + ".");
        }
        if (!sequenceGiven
                && !standards.containsKey(id)
                && !isInAmerica(junction.map().reference())) {
            notes.add("The MAP has no header that names its standard. From where it lies, the sequence is taken to be "
                    + (junction.standard() == Standard.ETSI ? "european" : "american") + "; --sequence sets it.");
        }
        return notes;
    }

    /** One message's hex is often wrapped over many lines, and then the first line alone says nothing of it. */
    private void addWrapped(byte[] bytes, String place) {
        Optional<FoundMap> found = FoundMap.in(bytes, vendorHeaderBytes);
        if (found.isPresent() && found.get().problem() == null) {
            firstBadMap = "";
            add(found.get());
        } else if (firstProblem.contains("cut short")) {
            firstProblem = place + " " + describe(new Entry.Message(1, bytes));
        }
    }

    private void add(byte[] bytes, String place) {
        FoundMap.in(bytes, vendorHeaderBytes).ifPresent(found -> {
            add(found);
            if (found.problem() != null && firstBadMap.isEmpty()) {
                firstBadMap = place + " " + describe(found, bytes);
            }
        });
    }

    private void add(FoundMap found) {
        for (Intersection map : found.intersections()) {
            if (junctions.size() < MAX_JUNCTIONS || junctions.containsKey(map.id())) {
                junctions.computeIfAbsent(map.id(), id -> new JunctionParts()).add(map);
                if (found.standard() != null) {
                    standards.put(map.id(), found.standard());
                }
            }
        }
    }

    private String describe(Entry entry) {
        if (!(entry instanceof Entry.Message message)) {
            return entry instanceof Entry.Unreadable bad ? "cannot be read (" + bad.problem() + ")" : "is not V2X";
        }
        byte[] bytes = message.bytes();
        Optional<FoundMap> found = FoundMap.in(bytes, vendorHeaderBytes);
        if (found.isPresent()) {
            return describe(found.get(), bytes);
        }
        if (MessageProblems.isText(bytes)) {
            return "is " + (bytes[0] == '<' ? "XML" : "JSON")
                    + " with no laneSet, so it is no MAP in a form that cvmp reads";
        }
        MessageType type = new Unwrapper(vendorHeaderBytes).unwrap(bytes, 0, bytes.length);
        return type == MessageType.MALFORMED
                ? "is " + MessageProblems.ofEnvelope(bytes, vendorHeaderBytes)
                : "holds a message of type " + type.word();
    }

    private static String describe(FoundMap found, byte[] bytes) {
        if (MessageProblems.isText(bytes)) {
            return "starts " + found.problem();
        }
        return "is a " + found.type().word() + " that "
                + (found.problem() == null ? "has no intersection" : "is " + found.problem());
    }

    private static boolean isInEurope(Node.Position place) {
        return place.latDeg() > 34 && place.lonDeg() > -25 && place.lonDeg() < 45;
    }

    private static boolean isInAmerica(Node.Position place) {
        return place.lonDeg() < -30;
    }
}
