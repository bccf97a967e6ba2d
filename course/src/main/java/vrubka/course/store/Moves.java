package vrubka.course.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Moving files and trees of them on a system where another program can hold any file. */
public final class Moves {
    /** A virus scanner, a cloud drive or our own server holds a file only for a moment. */
    private static final int TRIES = 40;

    private static final Duration PAUSE = Duration.ofMillis(25);

    /** Something done to files. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    private Moves() {}

    public static void rename(Path source, Path target) throws IOException {
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Repeats a step for about a second while the system refuses it. */
    public static void patiently(Step step) throws IOException {
        for (int left = TRIES; ; left--) {
            try {
                step.run();
                return;
            } catch (FileSystemException refused) {
                if (left == 0 || refused instanceof NoSuchFileException) {
                    throw refused;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Fails if the file is write-protected or, on Windows, is held by another program. It changes nothing. */
    public static void requireFree(Path file) throws IOException {
        FileChannel.open(file, StandardOpenOption.WRITE).close();
        // A mere reader lets others write, but not rename.
        rename(file, file);
    }

    public static void delete(Path path) throws IOException {
        if (isFolder(path)) {
            for (Path child : children(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }

    /** Deletes the folders of a tree that hold no file, and says whether the whole of it is gone. */
    static boolean prune(Path path) throws IOException {
        if (!isFolder(path)) {
            return !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
        }
        boolean empty = true;
        for (Path child : children(path)) {
            empty &= prune(child);
        }
        if (empty) {
            Files.delete(path);
        }
        return empty;
    }

    /** The files of a tree, by their paths within it; none if it is absent. */
    static List<Path> filesIn(Path tree) throws IOException {
        var files = new ArrayList<Path>();
        for (Path child : isFolder(tree) ? children(tree) : List.<Path>of()) {
            Path name = child.getFileName();
            if (isFolder(child)) {
                filesIn(child).forEach(file -> files.add(name.resolve(file)));
            } else {
                files.add(name);
            }
        }
        return files;
    }

    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }
}
