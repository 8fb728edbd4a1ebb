package cvmp.rsu.unit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.hal.disk.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@link Learned} on disk, as JSON. It allocates and blocks, so it is not for the control thread. */
public final class LearnedFile {
    private static final int MAX_BYTES = 32 * 1024 * 1024;

    private static final int VERSION = 2;
    private static final double LARGEST_COUNT = 1e9;
    private static final ObjectMapper JSON = new ObjectMapper();

    private LearnedFile() {}

    /** Replaces the file in one step, so that a power cut or a full disk leaves the old state whole. */
    public static void write(Path file, Learned learned) throws IOException {
        AtomicFile.write(file, toBytes(learned));
    }

    /** Loads all of the file or, with an exception that names the cause, none of it. */
    public static void read(Path file, Learned into) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new IOException(file + ": larger than " + MAX_BYTES + " bytes, so not learned state");
        }
        byte[] bytes = Files.readAllBytes(file);
        try {
            fromBytes(bytes, into);
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Exact to the bit. */
    public static byte[] toBytes(Learned learned) throws IOException {
        ObjectNode root = JSON.createObjectNode().put("version", VERSION).put("layout", learned.layout);
        for (int t = 0; t < learned.tables.length; t++) {
            root.putPOJO(learned.names.get(t), learned.tables[t]);
        }
        return JSON.writeValueAsBytes(root);
    }

    public static void fromBytes(byte[] bytes, Learned into) throws IOException {
        JsonNode root;
        try {
            root = JSON.readTree(bytes);
        } catch (JsonProcessingException e) {
            throw new IOException("the learned state is cut short or damaged", e);
        }
        int version = root.path("version").asInt();
        if (version < 1 || version > VERSION) {
            throw new IOException(
                    version > VERSION
                            ? "the learned state has version " + version + "; it needs a newer cvmp"
                            : "the learned state is cut short or damaged");
        }
        if (root.path("layout").asInt() != into.layout) {
            throw new IOException("the state was learned with other lanes or movements");
        }
        if (version == 1) {
            LearnedVersion1.upgrade((ObjectNode) root, into);
        }
        Learned loaded = into.copy();
        for (int t = 0; t < loaded.tables.length; t++) {
            fill(loaded.tables[t], loaded.names.get(t), root.path(loaded.names.get(t)));
        }
        into.copyFrom(loaded);
    }

    private static void fill(double[] table, String name, JsonNode values) throws IOException {
        // Only counts of unseen vehicles, and correlations, can be below zero.
        double least = name.endsWith("unseenVeh") || name.equals("correlations") ? -LARGEST_COUNT : 0;
        boolean sound = values.isArray() && values.size() == table.length;
        for (int i = 0; sound && i < table.length; i++) {
            table[i] = values.get(i).asDouble();
            sound = values.get(i).isNumber() && table[i] >= least && table[i] <= LARGEST_COUNT;
        }
        if (!sound) {
            throw new IOException("the learned state is damaged in " + name);
        }
    }
}
