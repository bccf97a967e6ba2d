package vrubka.course.io;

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
        // Windows ends its reasons with a full stop, and gives them in its own language.
        return switch (reason.strip().replaceFirst("\\.$", "")) {
            case "No space left on device", "There is not enough space on the disk", "Disk full" ->
                MESSAGES.message("cause.full");
            case "Read-only file system", "The media is write protected" -> MESSAGES.message("cause.read-only");
            case "The process cannot access the file because it is being used by another process",
                    "Sharing violation" -> MESSAGES.message("cause.held");
            default -> language -> reason;
        };
    }
}
