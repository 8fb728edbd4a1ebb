package cvmp.v2x.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import cvmp.v2x.map.MapDocument.InvalidException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads JSON or XML into one kind of tree, so that one reader serves every dialect. Keys lose their case and punctuation
 * ({@code node-XY6} and {@code node_xy6} are both {@code nodexy6}), nulls go, and repeated XML elements become an array.
 */
final class DocumentTree {
    private static final int MAX_DEPTH = 64;
    private static final Pattern PUNCTUATION = Pattern.compile("[^A-Za-z0-9]");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build());

    private DocumentTree() {}

    static String key(String name) {
        return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static JsonNode ofJson(String text) throws InvalidException {
        try {
            return withPlainKeys(JSON.readTree(text));
        } catch (StreamConstraintsException e) {
            throw new InvalidException("JSON nested over " + MAX_DEPTH + " deep, or with an overlong number");
        } catch (JsonProcessingException e) {
            if (String.valueOf(e.getOriginalMessage()).startsWith("Unexpected end-of-input")) {
                throw new InvalidException("JSON that ends before all its brackets close");
            }
            JsonLocation at = e.getLocation();
            throw new InvalidException("JSON that is not valid" + (at == null ? "" : " at its line " + at.getLineNr()));
        }
    }

    static JsonNode ofXml(String text) throws InvalidException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // An entity could name a local file or expand without end, and no MAP needs one.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (text.contains("<!DOCTYPE")) {
            throw new InvalidException("XML with a DOCTYPE, which is not read; remove that declaration");
        }
        try {
            return content(factory.createXMLStreamReader(new StringReader(text)), 0);
        } catch (XMLStreamException e) {
            String at = e.getLocation() == null
                    ? ""
                    : " at its line " + e.getLocation().getLineNumber();
            throw new InvalidException("XML that is not well formed" + at);
        }
    }

    private static JsonNode withPlainKeys(JsonNode node) {
        if (node.isArray()) {
            // Python's codecs write a choice as a pair of its name and its value.
            if (node.size() == 2 && node.get(0).isTextual() && node.get(1).isContainerNode()) {
                return NODES.objectNode().set(key(node.get(0).asText()), withPlainKeys(node.get(1)));
            }
            ArrayNode array = NODES.arrayNode();
            node.forEach(item -> array.add(withPlainKeys(item)));
            return array;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode object = NODES.objectNode();
        node.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> object.set(key(field.getKey()), withPlainKeys(field.getValue())));
        return object;
    }

    /** What lies between the reader's place and the end of its element: the child elements, or else the text. */
    private static JsonNode content(XMLStreamReader xml, int depth) throws XMLStreamException, InvalidException {
        if (depth > MAX_DEPTH) {
            throw new InvalidException("XML nested over " + MAX_DEPTH + " deep");
        }
        ObjectNode children = NODES.objectNode();
        StringBuilder text = new StringBuilder();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                String key = key(xml.getLocalName());
                JsonNode child = content(xml, depth + 1);
                JsonNode earlier = children.get(key);
                if (earlier instanceof ArrayNode array) {
                    array.add(child);
                } else {
                    children.set(
                            key,
                            earlier == null
                                    ? child
                                    : NODES.arrayNode().add(earlier).add(child));
                }
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return children.isEmpty() ? TextNode.valueOf(text.toString().strip()) : children;
    }
}
