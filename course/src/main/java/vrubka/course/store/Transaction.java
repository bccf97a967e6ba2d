package vrubka.course.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.course.io.Parallel;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * The sole right to change a folder, and changes that take effect together or not at all. Files are written under
 * {@code .vrubka/staged}; renaming that to {@code committed} is the commit point, and they are then moved into place.
 * Whoever takes the lock next throws away what was only staged and finishes what was committed.
 * A record that is held refuses the whole commit; one of the {@link DerivedFiles} that is held is replaced later.
 */
public final class Transaction implements AutoCloseable {
    static final String WORK_FOLDER = ".vrubka";

    /** Tells a commit that has stuck from one that is under way. */
    static final String UNFINISHED = WORK_FOLDER + "/unfinished";

    private static final String REPLACED = "replaced";
    private static final Bundle MESSAGES = new Bundle("store");

    private final Path root;
    private final Path staged;
    private final Path committed;
    private final DerivedFiles derived;
    private final FolderLock lock;

    private Transaction(Path root, FolderLock lock) {
        this.root = root;
        this.staged = root.resolve(WORK_FOLDER).resolve("staged");
        this.committed = staged.resolveSibling("committed");
        this.derived = new DerivedFiles(root);
        this.lock = lock;
    }

    /**
     * Locks the folder, making it if need be.
     *
     * @throws InputException if another run holds it for longer than this one will wait, or it cannot be written
     */
    public static Transaction begin(Path root, Duration patience) {
        Transaction transaction;
        try {
            transaction = new Transaction(
                    root,
                    FolderLock.take(root.resolve(WORK_FOLDER), patience)
                            .orElseThrow(() -> new InputException(MESSAGES.message("busy", root))));
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
        try {
            transaction.recover();
            return transaction;
        } catch (RuntimeException refusal) {
            transaction.lock.release();
            throw refusal;
        }
    }

    /** What goes into a file that is too large to hold in memory. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Stages a file, given by its path within the folder. Several threads may call it. */
    public void write(String path, byte[] content) {
        stream(path, out -> out.write(content));
    }

    public void write(String path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public void stream(String path, Content content) {
        try {
            Path file = staged.resolve(path);
            Files.createDirectories(file.getParent());
            try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw FileFaults.writing(root.resolve(path), e);
        }
    }

    /** Stages the deletion of a derived file, if there is one. */
    public void remove(String path) {
        if (!DerivedFiles.includes(Path.of(path).getName(0))) {
            throw new IllegalArgumentException("Records are never deleted: " + path);
        }
        if (derived.has(path)) {
            write(path, DerivedFiles.REMOVAL);
        }
    }

    /**
     * Puts every staged file in its place. {@link AssignmentFolder#outOfDate} then names those that have to wait.
     *
     * @throws InputException if a record cannot be replaced; then nothing has changed
     */
    public void commit() {
        try {
            requireWritableFolder(root);
            for (Path record : records(Files.createDirectories(staged))) {
                requireReplaceable(record, root.resolve(record.getFileName()));
            }
            Moves.patiently(() -> Moves.rename(staged, committed));
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
        try {
            finish();
        } catch (IOException | InputException e) {
            // Past the commit point the change stands, and the next run finishes it.
            markUnfinished();
        }
    }

    /** Commits, and returns only when the disk itself holds the files, so that a power cut loses none. */
    public void commitDurably() {
        try {
            List<Path> written;
            try (Stream<Path> paths = Files.walk(Files.createDirectories(staged))) {
                written = paths.toList();
            }
            Parallel.forEach(written, Transaction::flush);
            List<Path> folders = written.stream()
                    .filter(Files::isDirectory)
                    .map(folder -> root.resolve(staged.relativize(folder)))
                    .toList();
            commit();
            Parallel.forEach(folders.stream().filter(Files::isDirectory).toList(), Transaction::flush);
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    @Override
    public void close() {
        try {
            Moves.delete(staged);
            Moves.delete(staged.resolveSibling(REPLACED));
        } catch (IOException e) {
            // The next run clears it.
        } finally {
            lock.release();
        }
    }

    private void recover() {
        try {
            Moves.patiently(() -> Moves.delete(staged));
            if (Files.exists(committed)) {
                finish();
            }
            derived.catchUp();
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    private static void flush(Path path) {
        boolean folder = Files.isDirectory(path);
        try (FileChannel channel =
                FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network drives cannot flush a folder.
            if (!folder) {
                throw FileFaults.writing(path, e);
            }
        }
    }

    private void finish() throws IOException {
        for (Path record : records(committed)) {
            moveIntoPlace(record, root.resolve(record.getFileName()));
        }
        derived.deliver(committed);
        Moves.patiently(() -> Moves.delete(committed));
        Files.deleteIfExists(root.resolve(UNFINISHED));
    }

    private void markUnfinished() {
        try {
            Files.write(root.resolve(UNFINISHED), new byte[0]);
        } catch (IOException e) {
            throw new InputException(MESSAGES.message("unfinished", root));
        }
    }

    private static List<Path> records(Path tree) throws IOException {
        return Moves.children(tree).stream()
                .filter(entry -> !DerivedFiles.includes(entry))
                .toList();
    }

    private static void requireReplaceable(Path source, Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(source)) {
            requireWritableFolder(target);
            for (Path child : Moves.children(source)) {
                requireReplaceable(child, target.resolve(child.getFileName()));
            }
            return;
        }
        try {
            Moves.patiently(() -> Moves.requireFree(target));
        } catch (IOException e) {
            throw cannotReplace(target, e);
        }
    }

    private static void requireWritableFolder(Path folder) {
        try {
            // On a network share the system may say no where it means yes.
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                Files.delete(Files.createTempFile(folder, WORK_FOLDER, null));
            }
        } catch (IOException e) {
            throw FileFaults.writing(folder, e);
        }
    }

    private void moveIntoPlace(Path source, Path target) throws IOException {
        if (Files.isDirectory(source) && Files.isDirectory(target)) {
            for (Path child : Moves.children(source)) {
                moveIntoPlace(child, target.resolve(child.getFileName()));
            }
            Moves.patiently(() -> Files.delete(source));
            return;
        }
        try {
            Moves.patiently(() -> Moves.rename(source, target));
        } catch (IOException refused) {
            replaceOpenFile(source, target, refused);
        }
    }

    /** Windows replaces no file that is open, even when its reader allows it to be moved away. */
    private void replaceOpenFile(Path source, Path target, IOException refused) {
        if (!Files.isRegularFile(target)) {
            throw cannotReplace(target, refused);
        }
        try {
            Moves.requireFree(source);
            Path replaced = Files.createDirectories(staged.resolveSibling(REPLACED));
            Moves.rename(target, replaced.resolve(UUID.randomUUID().toString()));
            Moves.patiently(() -> Moves.rename(source, target));
        } catch (IOException e) {
            throw cannotReplace(target, e);
        }
    }

    private static InputException cannotReplace(Path file, IOException fault) {
        return new InputException(MESSAGES.message("cannot-replace", file, FileFaults.cause(fault)));
    }
}
