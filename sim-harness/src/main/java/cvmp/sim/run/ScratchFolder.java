package cvmp.sim.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a SUMO whose files nobody keeps. It goes when this is closed or the JVM stops. */
final class ScratchFolder implements AutoCloseable {
    private final Path folder;
    private final Thread sweeper = new Thread(this::sweep, "delete-scratch");

    ScratchFolder() throws IOException {
        folder = Files.createTempDirectory("cvmp-lean");
        try {
            Runtime.getRuntime().addShutdownHook(sweeper);
        } catch (IllegalStateException stopping) {
            delete();
            throw new InterruptedIOException("stopped");
        }
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(sweeper);
        } catch (IllegalStateException stopping) {
            // The hook is deleting it.
            return;
        }
        delete();
    }

    private void sweep() {
        try {
            delete();
        } catch (IOException | UncheckedIOException e) {
            // SUMO may still be writing, and there is nobody left to tell.
        }
    }

    private void delete() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
