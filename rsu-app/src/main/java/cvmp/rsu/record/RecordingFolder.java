package cvmp.rsu.record;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbered files, of which the oldest make room for the newest. Numbers, since a Pi's clock can start wrong. */
final class RecordingFolder {
    private static final int MAX_FILES = 1000;
    private static final int FILES_IN_BOUND = 16;
    private static final int DIGITS = 10;

    private final Path folder;
    private final long maxBytes;
    private final BlockPacker packer = new BlockPacker();
    private @Nullable Path file;
    private long fileBytes;
    private long folderBytes;

    RecordingFolder(Path folder, long maxBytes) {
        this.folder = folder;
        this.maxBytes = maxBytes;
    }

    /** Oldest first. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(path -> path.getFileName().toString().endsWith(RecordingBlocks.SUFFIX))
                    .sorted()
                    .toList();
        }
    }

    boolean needsNewFile() {
        return file == null || fileBytes >= maxBytes / FILES_IN_BOUND;
    }

    void startFile(byte[] header) throws IOException {
        file = null;
        Files.createDirectories(folder);
        List<Path> own = ownFiles();
        long last = own.isEmpty()
                ? 0
                : Long.parseLong(
                        own.get(own.size() - 1).getFileName().toString().substring(0, DIGITS));
        Path next = folder.resolve(String.format(Locale.ROOT, "%010d%s", last + 1, RecordingBlocks.SUFFIX));
        try {
            Files.write(next, RecordingBlocks.opening(), CREATE_NEW);
            Files.write(next, packer.pack(header, header.length), APPEND);
        } catch (IOException e) {
            // Or a full disk would fill the folder with empty files, which would push out the real ones.
            Files.deleteIfExists(next);
            throw e;
        }
        file = next;
        // The header is not counted, or one with much learned state would leave a file no room for ticks.
        fileBytes = 0;
        makeRoom(0);
    }

    /** Returns false if there is no file, as after a failed write: nothing may follow a torn block. */
    boolean append(byte[] data, int length) throws IOException {
        Path open = file;
        if (open == null) {
            return false;
        }
        file = null;
        byte[] block = packer.pack(data, length);
        if (folderBytes + block.length > maxBytes) {
            makeRoom(block.length);
        }
        Files.write(open, block, APPEND);
        fileBytes += block.length;
        folderBytes += block.length;
        file = open;
        return true;
    }

    private void makeRoom(long neededBytes) throws IOException {
        List<Path> own = ownFiles();
        folderBytes = 0;
        for (Path path : own) {
            folderBytes += Files.size(path);
        }
        for (int i = 0;
                i < own.size() - 1 && (folderBytes + neededBytes > maxBytes || own.size() - i > MAX_FILES);
                i++) {
            folderBytes -= Files.size(own.get(i));
            Files.delete(own.get(i));
        }
    }

    /** A file that someone has renamed is theirs to keep. */
    private List<Path> ownFiles() throws IOException {
        return files(folder).stream()
                .filter(path -> path.getFileName().toString().matches("\\d{" + DIGITS + "}\\.\\w+"))
                .toList();
    }
}
