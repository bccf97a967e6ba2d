package vrubka.web.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.store.Transaction;

/** Moves all that a folder holds aside and another's files in, by renaming alone, and can move them back. */
final class FolderSwap {
    private record Move(Path from, Path to) {}

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final String SUFFIX = "-before-restore-";

    private final Deque<Move> made = new ArrayDeque<>();
    private final Path root;
    private final Path incoming;
    private final Path kept;
    private final boolean inSight;

    private FolderSwap(Path root, Path incoming, Path kept, boolean inSight) {
        this.root = root;
        this.incoming = incoming;
        this.kept = kept;
        this.inSight = inSight;
    }

    /**
     * Makes a place for what is there: beside the folder, or in its work folder if nothing can be moved beside it.
     *
     * @param unused whether it has no class yet, so that a folder beside it would be litter
     */
    static FolderSwap beside(Path served, Path incoming, boolean unused) throws IOException {
        Path root = served.toRealPath();
        boolean worthSeeing = !unused || Files.exists(root.resolve(ExerciseShelf.FOLDER));
        Path parent = root.getParent();
        if (worthSeeing
                && parent != null
                && Files.isWritable(parent)
                && Files.getFileStore(parent).equals(Files.getFileStore(root))) {
            return new FolderSwap(root, incoming, numbered(parent, root.getFileName() + SUFFIX), true);
        }
        return new FolderSwap(
                root, incoming, numbered(root.resolve(Backup.WORK_FOLDER), "before-restore-"), worthSeeing);
    }

    Path kept() {
        return kept;
    }

    /** Whether the teacher is to be told where the earlier files are. */
    boolean isInSight() {
        return inSight;
    }

    /** If a move fails, those before it are taken back. */
    @SuppressWarnings("try") // The lock is only held, once it has finished what a killed run had committed.
    void make() {
        try (Transaction lock = Transaction.begin(root, PATIENCE)) {
            moveChildren(root, kept);
            // New versions of files that were held open belong to the earlier state.
            Path waiting = Path.of(Backup.WORK_FOLDER, "waiting");
            if (Files.exists(root.resolve(waiting))) {
                Files.createDirectories(kept.resolve(Backup.WORK_FOLDER));
                move(root.resolve(waiting), kept.resolve(waiting));
            }
            moveChildren(incoming, root);
        } catch (IOException e) {
            undo();
            throw FileFaults.writing(root, e);
        }
    }

    void undo() {
        try {
            while (!made.isEmpty()) {
                Files.move(made.element().to(), made.element().from(), StandardCopyOption.ATOMIC_MOVE);
                made.pop();
            }
            kept.toFile().delete();
        } catch (IOException e) {
            throw FileFaults.writing(kept, e);
        }
    }

    private void moveChildren(Path from, Path to) throws IOException {
        for (Path child : FolderTrees.children(from)) {
            if (!child.endsWith(Backup.WORK_FOLDER)) {
                move(child, to.resolve(child.getFileName()));
            }
        }
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        made.push(new Move(from, to));
    }

    private static Path numbered(Path parent, String prefix) throws IOException {
        int number = 1;
        while (Files.exists(parent.resolve(prefix + number))) {
            number++;
        }
        return Files.createDirectory(parent.resolve(prefix + number));
    }
}
