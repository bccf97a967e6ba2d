package vrubka.app.desktop;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** One start from the desktop. The first on a folder serves it, and any other finds that server. */
public final class DesktopStart implements AutoCloseable {
    private static final String LOCK = "window.lock";
    private static final String PORT = "window.port";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final AssignmentFolder folder;
    private final FileChannel lock;

    /**
     * Makes the folder if need be.
     *
     * @throws InputException if it holds somebody's other files, or cannot be written
     */
    public DesktopStart(Path root) {
        this.folder = new AssignmentFolder(root);
        requireServable(folder);
        Path file = folder.workFile(LOCK);
        try {
            Files.createDirectories(file.getParent());
            this.lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    static void requireServable(AssignmentFolder folder) {
        if (!folder.holdsCourse() && !folder.holdsAssignment()) {
            folder.requireEmpty();
        }
    }

    /** In milliseconds; 0 if never. */
    static long lastOpened(Path root) {
        return new AssignmentFolder(root).workFile(PORT).toFile().lastModified();
    }

    /** The port of another window's server, waited for if that is still starting. Empty if this one is to serve. */
    public Optional<Integer> findOther() {
        Path port = folder.workFile(PORT);
        try {
            for (long tries = PATIENCE.dividedBy(PAUSE); tries > 0; tries--) {
                if (lock.tryLock() != null) {
                    Files.write(port, new byte[0]);
                    return Optional.empty();
                }
                // The holder may not have wiped yesterday's port yet.
                LockSupport.parkNanos(PAUSE.toNanos());
                String told = Files.exists(port) ? Files.readString(port) : "";
                if (told.matches("\\d{1,5}")) {
                    return Optional.of(Integer.valueOf(told));
                }
            }
        } catch (IOException e) {
            throw FileFaults.writing(port, e);
        }
        throw new InputException(new Bundle("window").message("no-answer", folder.root()));
    }

    /** Tells later windows where this one's server listens. */
    public void announce(int port) {
        Path file = folder.workFile(PORT);
        try {
            // In place, since Windows would not rename over a file that another window is reading.
            Files.writeString(file, String.valueOf(port));
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock ends with the process.
        }
    }
}
