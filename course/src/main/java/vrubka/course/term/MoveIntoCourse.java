package vrubka.course.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import vrubka.course.cache.CacheFolder;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Moves;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;

/**
 * Moves the files of a lone assignment down into a sub-folder of the course that its folder has become. A note is
 * committed together with the course, and whoever next locks the course goes on from wherever the move stopped.
 */
record MoveIntoCourse(CourseFolder folder) {
    private static final String NOTE = "descent";

    /** Begins with a dot, so that nobody takes it for an assignment while it fills. */
    private static final String LANDING = ".descending";

    private static final Pattern STAYS = Pattern.compile("\\.vrubka|" + Pattern.quote(LANDING) + "|"
            + Pattern.quote(AssignmentFolder.COURSE) + "|" + Pattern.quote(AssignmentFolder.LTI_DATABASE) + ".*");

    /** Stages the note. Windows moves nothing that is open, so that is found out while it can still be refused. */
    void plan(String name, Transaction transaction) {
        for (String child : moving(name)) {
            Path path = folder.root().resolve(child);
            try {
                Moves.patiently(() -> Moves.rename(path, path));
            } catch (IOException held) {
                throw FileFaults.writing(path, held);
            }
        }
        transaction.write(".vrubka/" + NOTE, name);
    }

    boolean isUnfinished() {
        return Files.exists(folder.workFile(NOTE));
    }

    /** Only under the course's lock. */
    void finish() {
        if (!isUnfinished()) {
            return;
        }
        try {
            String name = Files.readString(folder.workFile(NOTE));
            FolderNames.requireUsable(name);
            Path place = folder.root().resolve(name);
            if (!Files.exists(place)) {
                Path landing = Files.createDirectories(folder.root().resolve(LANDING));
                for (String child : moving(name)) {
                    move(folder.root().resolve(child), landing.resolve(child));
                }
                Path waiting = folder.workFile("waiting");
                if (Files.exists(waiting)) {
                    move(
                            waiting,
                            Files.createDirectories(landing.resolve(".vrubka")).resolve("waiting"));
                }
                move(landing, place);
            }
            FolderTrees.discard(folder.workFile(CacheFolder.NAME));
            Files.delete(folder.workFile(NOTE));
        } catch (IOException e) {
            throw new InputException(Course.MESSAGES.message("descent-stuck", folder.root(), FileFaults.cause(e)));
        }
    }

    private List<String> moving(String name) {
        return folder.children().stream()
                .filter(child -> !STAYS.matcher(child).matches() && !child.equals(name))
                .toList();
    }

    private static void move(Path source, Path target) throws IOException {
        Moves.patiently(() -> Moves.rename(source, target));
    }
}
