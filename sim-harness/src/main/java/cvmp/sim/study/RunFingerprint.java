package cvmp.sim.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.Site;
import cvmp.sim.net.Scenario;
import cvmp.sim.run.Testbed;
import cvmp.v2x.message.Turn;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/** Tells whether a stored run came from the same files, sites, timings and program, so that a study never mixes old and new. */
@API(status = INTERNAL)
public final class RunFingerprint {
    private RunFingerprint() {}

    public static String of(Testbed testbed) throws IOException {
        CRC32 checksum = new CRC32();
        Scenario scenario = testbed.scenario();
        List<Path> files = new ArrayList<>(List.of(scenario.config(), scenario.netFile()));
        files.addAll(scenario.routeFiles());
        files.addAll(scenario.additionalFiles());
        for (Path file : files) {
            // SUMO says best what is wrong with a missing file.
            if (Files.isRegularFile(file)) {
                try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        testbed.signals()
                .forEach(signal -> checksum.update(signal.site().toString().getBytes(UTF_8)));
        for (Class<?> module : List.of(Turn.class, Aspect.class, Site.class, Testbed.class)) {
            checksum.update(Long.toString(classes(module)).getBytes(UTF_8));
        }
        return Long.toHexString(checksum.getValue())
                + (testbed.imported() ? " imported " : " edited ")
                + testbed.timings().word();
    }

    /** Sums the checksums of a jar's classes, which unlike the jar's own survive a rebuild. */
    private static long classes(Class<?> module) throws IOException {
        Path jar;
        try {
            jar = Path.of(
                    module.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        if (!Files.isRegularFile(jar)) {
            return 0;
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .mapToLong(ZipEntry::getCrc)
                    .sum();
        }
    }
}
