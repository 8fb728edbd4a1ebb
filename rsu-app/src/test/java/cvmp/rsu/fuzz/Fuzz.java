package cvmp.rsu.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What Jazzer calls. The system property {@code cvmp.target} names the target. */
public final class Fuzz {
    private Fuzz() {}

    /** Writes each target's seeds into a folder of its name, under the folder given. */
    public static void main(String[] args) throws Exception {
        for (FuzzTarget target : FuzzTarget.values()) {
            Path folder = Files.createDirectories(Path.of(args[0], target.word()));
            List<byte[]> seeds = target.seeds.call();
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(folder.resolve("seed-" + i), seeds.get(i));
            }
            System.out.println(target.word());
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        FuzzTarget.valueOf(System.getProperty("cvmp.target").toUpperCase(Locale.ROOT))
                .check
                .accept(data);
    }
}
