package cvmp.sim.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.site.BadInputException;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What was measured at the junctions in one run, as {@link #FILE} holds it.
 *
 * @param gap why there are no movements and no traces, or null
 */
@API(status = INTERNAL)
public record Measurements(
        int version,
        @Nullable String gap,
        List<MovementResult> movements,
        List<GreenResult> greens,
        List<TimeSpace> timeSpace) {
    public static final String FILE = "measurements.json";
    public static final String MOVEMENTS = "movements.csv";
    public static final String GREENS = "greens.csv";
    public static final int VERSION = 1;

    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** A run from before these were measured has none. */
    public static Measurements read(Path run) throws IOException {
        Path file = run.resolve(FILE);
        if (!Files.exists(file)) {
            return new Measurements(
                    VERSION,
                    "Movements were not measured in runs of an older cvmp-sim.",
                    List.of(),
                    List.of(),
                    List.of());
        }
        JsonNode tree = MAPPER.readTree(file.toFile());
        if (tree.path("version").asInt() > VERSION) {
            throw new BadInputException(file + ": a newer cvmp-sim wrote this. Use that, or another --out folder.");
        }
        return MAPPER.treeToValue(tree, Measurements.class);
    }

    void write(Path run) throws IOException {
        Files.writeString(run.resolve(MOVEMENTS), csv(MovementResult.class, movements));
        Files.writeString(run.resolve(GREENS), csv(GreenResult.class, greens));
        MAPPER.writeValue(run.resolve(FILE).toFile(), this);
    }

    private static <T extends Record> String csv(Class<T> kind, List<T> rows) {
        List<String> keys = new ArrayList<>(List.of("version"));
        Arrays.stream(kind.getRecordComponents()).map(RecordComponent::getName).forEach(keys::add);
        return CsvTable.of(
                keys,
                rows.stream()
                        .map(row -> MAPPER.<ObjectNode>valueToTree(row).put("version", VERSION))
                        .toList());
    }
}
