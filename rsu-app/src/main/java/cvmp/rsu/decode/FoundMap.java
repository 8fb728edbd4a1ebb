package cvmp.rsu.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapDocument;
import cvmp.v2x.map.MapReader;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one message of a file holds of a MAP, in binary, JSON or XML.
 *
 * @param standard null for a MapData with no frame or header
 * @param problem why a message that is meant as a MAP cannot be read; null if it can
 */
@API(status = INTERNAL)
public record FoundMap(
        @Nullable Standard standard,
        List<Intersection> intersections,
        @Nullable String problem) {
    /** Empty if the message is something else. */
    public static Optional<FoundMap> in(byte[] bytes, int vendorHeaderBytes) {
        if (MessageProblems.isText(bytes)) {
            return inText(new String(bytes, UTF_8));
        }
        MessageType type = new Unwrapper(vendorHeaderBytes).unwrap(bytes, 0, bytes.length);
        if (type == MessageType.MAP || type == MessageType.MAPEM) {
            Standard standard = type == MessageType.MAP ? Standard.J2735 : Standard.ETSI;
            return Optional.of(MapReader.read(bytes, vendorHeaderBytes)
                    .map(data -> new FoundMap(standard, data.intersections(), null))
                    .orElse(new FoundMap(standard, List.of(), MessageProblems.ofBody(type))));
        }
        return type.id() == 0
                ? MapReader.readUnframed(bytes).map(found -> new FoundMap(null, found, null))
                : Optional.empty();
    }

    public MessageType type() {
        return standard == null ? MessageType.MAP : standard.map();
    }

    private static Optional<FoundMap> inText(String text) {
        if (!MapDocument.mentionsLanes(text)) {
            return Optional.empty();
        }
        try {
            MapDocument document = MapDocument.read(text);
            return Optional.of(new FoundMap(document.standard(), document.intersections(), null))
                    .filter(found -> !found.intersections().isEmpty());
        } catch (MapDocument.InvalidException e) {
            return Optional.of(new FoundMap(null, List.of(), e.getMessage()));
        }
    }
}
