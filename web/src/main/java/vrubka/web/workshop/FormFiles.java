package vrubka.web.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.io.InputFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.web.served.Refusal;

/** The files sent with one open form. A browser cannot fill a file's field again, so they wait here until it is taken. */
public record FormFiles(Path folder) {
    private static final Duration KEPT = Duration.ofDays(2);
    private static final int MOST_BYTES = 16 * InputFile.MEGABYTE;

    /** Those of the form with this token. */
    public static FormFiles of(Path root, String token) {
        if (!token.matches("\\w{1,64}")) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return new FormFiles(all(root).resolve(token));
    }

    public List<Path> files() {
        return FolderTrees.children(folder);
    }

    /** By their names. */
    public Map<String, byte[]> read() {
        var contents = new TreeMap<String, byte[]>();
        files().forEach(file -> contents.put(
                String.valueOf(file.getFileName()),
                InputFile.of(file, MOST_BYTES).parse(bytes -> bytes)));
        return contents;
    }

    /** The names must be safe ones. */
    public void replace(Map<String, byte[]> contents) {
        files().stream()
                .filter(file -> !contents.containsKey(String.valueOf(file.getFileName())))
                .forEach(FolderTrees::discard);
        contents.forEach((name, bytes) -> {
            try {
                Files.write(Files.createDirectories(folder).resolve(name), bytes);
            } catch (IOException e) {
                throw FileFaults.writing(folder, e);
            }
        });
    }

    public void keepOnly(Path file) {
        files().stream().filter(other -> !other.equals(file)).forEach(FolderTrees::discard);
    }

    /** Deletes the files of forms that were abandoned long ago. */
    static void sweep(Path root) {
        long oldest = Instant.now().minus(KEPT).toEpochMilli();
        FolderTrees.children(all(root)).stream()
                .filter(other -> other.toFile().lastModified() < oldest)
                .forEach(FolderTrees::discard);
    }

    private static Path all(Path root) {
        return new AssignmentFolder(root).workFile("forms");
    }
}
