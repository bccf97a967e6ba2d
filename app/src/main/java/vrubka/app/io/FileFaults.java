package vrubka.app.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Puts the file system's refusals into words. */
public final class FileFaults {
    private static final Bundle MESSAGES = new Bundle("files");

    private FileFaults() {}

    public static InputException reading(Text name, IOException fault) {
        return new InputException(MESSAGES.message("cannot-read", name, cause(fault)));
    }

    public static InputException writing(Path path, IOException fault) {
        return new InputException(MESSAGES.message("cannot-write", path, cause(fault)));
    }

    public static Text cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return MESSAGES.message("cause.absent");
        }
        if (fault instanceof AccessDeniedException) {
            return MESSAGES.message("cause.denied");
        }
        if (fault instanceof FileAlreadyExistsException) {
            return MESSAGES.message("cause.in-the-way");
        }
        String reason =
                String.valueOf(fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
        return switch (reason) {
            case "No space left on device" -> MESSAGES.message("cause.full");
            case "Read-only file system" -> MESSAGES.message("cause.read-only");
            default -> language -> reason;
        };
    }
}
