package vrubka.web.workshop;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import vrubka.course.io.Trees;
import vrubka.course.store.AssignmentFolder;
import vrubka.web.served.Refusal;

/** The files sent with one open form. A browser cannot fill a file's field again, so they wait here until it is taken. */
public record FormFiles(Path folder) {
    private static final Duration KEPT = Duration.ofDays(2);

    /** Those of the form with this token. */
    public static FormFiles of(Path root, String token) {
        if (!token.matches("\\w{1,64}")) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return new FormFiles(all(root).resolve(token));
    }

    public List<Path> files() {
        return Trees.children(folder);
    }

    public void keepOnly(Path file) {
        files().stream().filter(other -> !other.equals(file)).forEach(Trees::discard);
    }

    /** Deletes the files of forms that were abandoned long ago. */
    static void sweep(Path root) {
        long oldest = Instant.now().minus(KEPT).toEpochMilli();
        Trees.children(all(root)).stream()
                .filter(other -> other.toFile().lastModified() < oldest)
                .forEach(Trees::discard);
    }

    private static Path all(Path root) {
        return new AssignmentFolder(root).workFile("forms");
    }
}
