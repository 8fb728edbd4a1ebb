package cvmp.hal.disk;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words why a file could not be used. */
public final class FileErrors {
    private FileErrors() {}

    /** The error's message, with the cause added for the three that give only a path. */
    public static String describe(Throwable error) {
        String message = Objects.requireNonNullElse(error.getMessage(), error.toString());
        if (error instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (error instanceof FileAlreadyExistsException) {
            return message + ": a file of that name is in the way";
        }
        return error instanceof AccessDeniedException ? message + ": permission denied" : message;
    }
}
