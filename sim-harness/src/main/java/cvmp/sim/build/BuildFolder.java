package cvmp.sim.build;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apiguardian.api.API;

/**
 * A build's files are made in a scratch folder, and copied to the user's only when all are there. A list of checksums
 * tells the next build which files it may replace.
 */
@API(status = INTERNAL)
public final class BuildFolder implements AutoCloseable {
    private static final String LIST = ".built";
    private static final String VERSION = "version 1";
    private static final int MAX_LIST_BYTES = 1 << 20;
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]+) ((?:sites/|drawings/)?\\w[\\w.-]*)");

    private final Path root;

    public BuildFolder() throws IOException {
        root = Files.createTempDirectory("cvmp-build");
        Files.createDirectories(staged());
        Files.createDirectories(scratch());
    }

    /** For files that nobody keeps. */
    public Path scratch() {
        return root.resolve("scratch");
    }

    Path staged() {
        return root.resolve("staged");
    }

    /** Files of an earlier build that this one does not make go, unless they were edited. */
    public void copyTo(Path out, boolean force) throws IOException {
        Map<String, String> earlier = new TreeMap<>();
        if (Files.exists(out.resolve(LIST))) {
            TextFiles.read(out.resolve(LIST), MAX_LIST_BYTES)
                    .lines()
                    .map(ENTRY::matcher)
                    .filter(Matcher::matches)
                    .forEach(entry -> earlier.put(entry.group(2), entry.group(1)));
        }
        Map<String, String> fresh = new TreeMap<>();
        for (Path file : tree(staged()).stream().filter(Files::isRegularFile).toList()) {
            String name = staged().relativize(file).toString();
            fresh.put(name, checksum(file));
            if (!force
                    && Files.exists(out.resolve(name))
                    && !checksum(out.resolve(name)).equals(earlier.get(name))) {
                throw new BadInputException(
                        out.resolve(name) + ": this file was edited, or is not from an earlier build."
                                + " Give another folder, or --force to replace it.");
            }
        }
        for (Map.Entry<String, String> old : earlier.entrySet()) {
            Path file = out.resolve(old.getKey());
            if (Files.exists(file) && checksum(file).equals(old.getValue())) {
                Files.delete(file);
            }
        }
        StringBuilder list = new StringBuilder(VERSION + "\n");
        fresh.forEach((name, checksum) ->
                list.append(checksum).append(' ').append(name).append('\n'));
        Files.createDirectories(out);
        Files.writeString(out.resolve(LIST), list);
        for (String name : fresh.keySet()) {
            Files.createDirectories(out.resolve(name).getParent());
            Files.copy(staged().resolve(name), out.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static String checksum(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        return Long.toHexString(checksum.getValue());
    }

    /** Files before their folders. */
    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : tree(root)) {
            Files.delete(file);
        }
    }
}
