package cvmp.v2x.map;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.map.MapDocument.InvalidException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the lists, numbers, choices and flags of a {@link DocumentTree} in each way that tools write them. */
final class DocumentValues {
    /** XML and the ODE put a list's items under one more key, which is the name of their type or of the list. */
    private static final Set<String> ITEM_KEYS = Set.of(
            "genericlane", "nodexy", "nodesetxy", "connection", "connectsto", "regulatoryspeedlimit", "speedlimits");

    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]{1,18}(\\.[0-9]{0,30})?([eE][-+]?[0-9]{1,3})?");

    private DocumentValues() {}

    static List<JsonNode> list(JsonNode node) {
        if (node.isObject()
                && node.size() == 1
                && ITEM_KEYS.contains(node.fieldNames().next())) {
            return list(node.elements().next());
        }
        List<JsonNode> items = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> items.addAll(list(item)));
        } else if (node.isObject() && !node.isEmpty()) {
            items.add(node);
        }
        return items;
    }

    /** The ODE's XML writes an absent field as an empty element. */
    static boolean isAbsent(JsonNode node) {
        return node.isMissingNode() || (node.isTextual() && node.asText().isEmpty());
    }

    static double number(JsonNode parent, String name) throws InvalidException {
        JsonNode node = parent.path(DocumentTree.key(name));
        if (isAbsent(node)) {
            throw new InvalidException(name + " is missing");
        }
        if (!node.isNumber() && !NUMBER.matcher(node.asText().strip()).matches()) {
            throw new InvalidException(name + " is not a number");
        }
        return node.asDouble();
    }

    static int whole(JsonNode parent, String name, int least, int most) throws InvalidException {
        double value = number(parent, name);
        if (value != Math.rint(value) || value < least || value > most) {
            String given = value == (long) value ? String.valueOf((long) value) : String.valueOf(value);
            throw new InvalidException(
                    name + " is " + given + ", where a whole number from " + least + " to " + most + " belongs");
        }
        return (int) value;
    }

    static int whole(JsonNode parent, String name, int least, int most, int ifAbsent) throws InvalidException {
        return isAbsent(parent.path(DocumentTree.key(name))) ? ifAbsent : whole(parent, name, least, most);
    }

    /** The name of a choice's alternative or of an enumeration's value, as a key; empty if there is none. */
    static String chosen(JsonNode node) {
        if (!node.isObject()) {
            return DocumentTree.key(node.asText());
        }
        return node.properties().stream()
                .filter(field -> node.size() == 1 || !isAbsent(field.getValue()))
                .map(field -> field.getKey())
                .findFirst()
                .orElse("");
    }

    /**
     * A string of flags, with the first as bit 0.
     *
     * @param names of all the flags, as keys
     * @param xml XML writes flags as binary digits, where JSON's standard has hex
     */
    static int flags(JsonNode parent, String name, List<String> names, boolean xml) throws InvalidException {
        JsonNode node = parent.path(DocumentTree.key(name));
        node = node.has("value") ? node.path("value") : node;
        int flags = 0;
        if (node.isArray() && node.size() == 2 && node.get(0).isIntegralNumber()) {
            // Python's codecs write the flags as one number, with the first as its highest bit, and then their count.
            flags = Integer.reverse(
                    node.get(0).asInt() << (Integer.SIZE - node.get(1).asInt()));
        } else if (node.isArray()) {
            for (JsonNode item : node) {
                int bit = names.indexOf(DocumentTree.key(item.asText()));
                flags |= bit < 0 ? 0 : 1 << bit;
            }
        } else if (node.isObject()) {
            for (int bit = 0; bit < names.size(); bit++) {
                // In XML an empty element names a flag that is set.
                JsonNode flag = node.path(names.get(bit));
                flags |= flag.asBoolean() || flag.has("true") || (flag.isTextual() && isAbsent(flag)) ? 1 << bit : 0;
            }
        } else {
            flags = digitFlags(name, node.asText().replaceAll("[`']B$|[\\s`']", ""), names.size(), xml);
        }
        return flags & ((1 << names.size()) - 1);
    }

    private static int digitFlags(String name, String digits, int count, boolean xml) throws InvalidException {
        if (digits.length() > 2 * Byte.SIZE || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InvalidException(name + " is not a string of flags");
        }
        // Two flags take two digits either way, but in hex 01, 10 and 11 would set only padding.
        boolean hexLength = !xml && count > 2 && digits.length() <= (count + 7) / 8 * 2;
        int bitsPerDigit = digits.matches("[01]*") && !hexLength ? 1 : 4;
        int flags = 0;
        for (int i = 0; i < digits.length() && i * bitsPerDigit < count; i++) {
            int digit = HexFormat.fromHexDigit(digits.charAt(i));
            flags |= Integer.reverse(digit) >>> (Integer.SIZE - bitsPerDigit) << (i * bitsPerDigit);
        }
        return flags;
    }
}
