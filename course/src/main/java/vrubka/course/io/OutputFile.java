package vrubka.course.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import vrubka.solver.text.InputException;

/** Writes a text file that appears whole or not at all. */
public final class OutputFile {
    /** What goes into it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    /**
     * Replaces the file, making its folder if need be.
     *
     * @throws InputException if it cannot be written; an earlier file then stays as it was
     */
    public static void write(Path file, Content content) {
        Path draft = file.toAbsolutePath()
                .resolveSibling("." + ProcessHandle.current().pid() + "-" + file.getFileName());
        draft.toFile().deleteOnExit();
        try {
            Files.createDirectories(draft.toAbsolutePath().getParent());
            try {
                try (Writer out = Files.newBufferedWriter(draft, StandardCharsets.UTF_8)) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
