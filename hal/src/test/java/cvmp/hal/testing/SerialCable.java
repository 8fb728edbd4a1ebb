package cvmp.hal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial cable between two pseudo-terminals, made by socat, that can be pulled out and put back. */
public final class SerialCable implements AutoCloseable {
    private final Path unitEnd;
    private final Path boardEnd;
    private Process socat;

    public SerialCable(Path folder) throws IOException {
        unitEnd = folder.resolve("unit-end");
        boardEnd = folder.resolve("board-end");
        plug();
    }

    public String unitEnd() {
        return unitEnd.toString();
    }

    public String boardEnd() {
        return boardEnd.toString();
    }

    public void plug() throws IOException {
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + unitEnd, "pty,raw,echo=0,link=" + boardEnd)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Await.until("socat has made its terminals", () -> Files.exists(unitEnd) && Files.exists(boardEnd));
    }

    public void unplug() throws IOException {
        // The links go first: the terminals' numbers may be given to another program at once.
        Files.deleteIfExists(unitEnd);
        Files.deleteIfExists(boardEnd);
        socat.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        unplug();
    }
}
