package cvmp.rsu.deploy;

import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The package's example site, as text to vary. */
public final class ExampleSite {
    public static final Path FILE = Checkout.root().resolve("rsu-app/src/deb/site.yaml");

    private ExampleSite() {}

    /** The junction with these deployment sections in place of its own. */
    public static String with(String sections) throws IOException {
        return Files.readString(FILE).replaceFirst("(?s)hardware:\n.*?\n\n", "") + sections;
    }
}
