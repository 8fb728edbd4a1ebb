package cvmp.rsu.field;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** A unit's status page. */
record StatusPageClient(String url) {
    static StatusPageClient of(CvmpProcess unit) throws Exception {
        unit.awaitOutput("Status page: ");
        return new StatusPageClient(unit.output().replaceFirst("(?s).*Status page: (\\S+).*", "$1"));
    }

    String get(String path) throws IOException {
        try (InputStream in =
                URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
