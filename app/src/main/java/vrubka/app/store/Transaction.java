package vrubka.app.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import vrubka.app.io.FileFaults;
import vrubka.app.io.Parallel;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * The sole right to change a folder, and changes that take effect together or not at all. Files are written under
 * {@code .vrubka/staged}; renaming that to {@code committed} is the commit point, and they are then moved into place.
 * Whoever takes the lock next throws away what was only staged and finishes what was committed.
 */
public final class Transaction implements AutoCloseable {
    static final String WORK_FOLDER = ".vrubka";

    private static final Bundle MESSAGES = new Bundle("store");

    private static final Duration RETRY = Duration.ofMillis(20);

    private final Path root;
    private final Path staged;
    private final Path committed;
    private final FileChannel lock;

    private Transaction(Path root, FileChannel lock) {
        this.root = root;
        this.staged = root.resolve(WORK_FOLDER).resolve("staged");
        this.committed = staged.resolveSibling("committed");
        this.lock = lock;
    }

    /**
     * Locks the folder, making it if need be.
     *
     * @throws InputException if another run holds it for longer than this one will wait, or it cannot be written
     */
    static Transaction begin(Path root, Duration patience) {
        Transaction transaction;
        try {
            Path lockFile = Files.createDirectories(root.resolve(WORK_FOLDER)).resolve("lock");
            transaction = new Transaction(
                    root, FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
        try {
            transaction.lockAndRecover(patience);
            return transaction;
        } catch (InputException refusal) {
            transaction.unlock();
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

    /**
     * Puts every staged file in its place.
     *
     * @throws InputException if one of them cannot be replaced; then none is
     */
    public void commit() {
        try {
            Files.createDirectories(staged);
            requireReplaceable(staged, root);
            Files.move(staged, committed, StandardCopyOption.ATOMIC_MOVE);
            moveIntoPlace(committed, root);
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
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
            Parallel.forEach(folders, Transaction::flush);
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    @Override
    public void close() {
        try {
            delete(staged);
        } catch (IOException e) {
            // The next run clears it.
        } finally {
            unlock();
        }
    }

    private void lockAndRecover(Duration patience) {
        try {
            for (long tries = patience.dividedBy(RETRY); lock.tryLock() == null; tries--) {
                if (tries <= 0) {
                    throw new OverlappingFileLockException();
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
            delete(staged);
            if (Files.exists(committed)) {
                moveIntoPlace(committed, root);
            }
        } catch (OverlappingFileLockException held) {
            throw new InputException(MESSAGES.message("busy", root));
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    private void unlock() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

    private static void requireReplaceable(Path source, Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(source)) {
            if (!Files.isDirectory(target) || !Files.isWritable(target)) {
                throw FileFaults.writing(target, new AccessDeniedException(target.toString()));
            }
            for (Path child : children(source)) {
                requireReplaceable(child, target.resolve(child.getFileName()));
            }
            return;
        }
        try {
            // On Windows this fails while Excel has the file open.
            FileChannel.open(target, StandardOpenOption.WRITE).close();
        } catch (IOException e) {
            throw cannotReplace(target, e);
        }
    }

    private static void moveIntoPlace(Path source, Path target) throws IOException {
        if (Files.isDirectory(source) && Files.isDirectory(target)) {
            for (Path child : children(source)) {
                moveIntoPlace(child, target.resolve(child.getFileName()));
            }
            Files.delete(source);
            return;
        }
        try {
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw cannotReplace(target, e);
        }
    }

    private static InputException cannotReplace(Path file, IOException fault) {
        return new InputException(MESSAGES.message("cannot-replace", file, FileFaults.cause(fault)));
    }

    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }
}
