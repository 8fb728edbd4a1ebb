package cvmp.v2x.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the checkout, and the outside data that lies beside it in {@code ../shared}. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("cvmp.root", "..")).toAbsolutePath().normalize();
    }

    /** For a test that runs without the outside data, and takes in more where it is there. */
    public static boolean has(String relative) {
        return Files.exists(root().resolveSibling("shared").resolve(relative));
    }

    /** Skips the test when the file is absent, except in CI, where that is a failure. */
    public static Path path(String relative) {
        Path path = root().resolveSibling("shared").resolve(relative);
        String missing = path + " is absent; this test needs the outside data in ../shared";
        if ("true".equals(System.getenv("CI")) && !Files.exists(path)) {
            throw new AssertionError(missing);
        }
        Assumptions.assumeTrue(Files.exists(path), missing);
        return path;
    }
}
