package cvmp.rsu.record;

import com.fasterxml.jackson.core.JsonProcessingException;
import cvmp.rsu.site.BadInputException;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a recording's files in order, and plays each unbroken stretch of them. */
public final class Replay {
    /** Hears what is played. */
    public interface Listener {
        void ticked(Stretch stretch);

        void ended(Stretch stretch);

        /** The rest of this file is torn off or damaged. All before that was played. */
        void torn(Path file);
    }

    private final Listener listener;
    private @Nullable Stretch stretch;

    private Replay(Listener listener) {
        this.listener = listener;
    }

    /** Each path is a file, or a folder of them. */
    public static void play(List<Path> paths, Listener listener) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new BadInputException(path + ": no such file or folder. Check the path.");
            }
            files.addAll(Files.isDirectory(path) ? RecordingFolder.files(path) : List.of(path));
        }
        Replay replay = new Replay(listener);
        for (Path file : files) {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                replay.read(in, file);
            } catch (EOFException e) {
                listener.torn(file);
            } catch (JsonProcessingException
                    | CharConversionException
                    | BufferUnderflowException
                    | IndexOutOfBoundsException
                    | IllegalArgumentException e) {
                throw new BadInputException(
                        file + ": its content does not fit its version. Replay it with the cvmp that made it.");
            }
        }
        replay.endStretch();
    }

    private void read(InputStream in, Path file) throws IOException {
        RecordingBlocks.readOpening(in, file);
        byte[] first = RecordingBlocks.read(in);
        if (first == null) {
            throw new EOFException();
        }
        Stretch playing = stretchFor(RecordingHeader.of(first), file);
        stretch = playing;
        for (byte[] block = RecordingBlocks.read(in); block != null; block = RecordingBlocks.read(in)) {
            playing.play(ByteBuffer.wrap(block), listener::ticked);
        }
    }

    private Stretch stretchFor(RecordingHeader header, Path file) {
        if (stretch != null && stretch.isContinuedBy(header)) {
            stretch.startFile();
            return stretch;
        }
        endStretch();
        try {
            return new Stretch("the site in " + file, header);
        } catch (IOException e) {
            throw new BadInputException(file + ": " + e.getMessage() + ". Replay it with the cvmp that made it.");
        }
    }

    private void endStretch() {
        if (stretch != null && stretch.ticks() > 0) {
            listener.ended(stretch);
        }
        stretch = null;
    }
}
