package cvmp.sim.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.hal.disk.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The harness's JSON files. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    /** The file appears whole or not at all, so that an interrupted run never looks finished. */
    public static void write(Path file, Object value) throws IOException {
        String text = MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
        AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }
}
