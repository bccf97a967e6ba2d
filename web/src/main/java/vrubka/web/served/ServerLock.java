package vrubka.web.served;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** One server to a folder. Not the lock of a transaction: {@code grade} and {@code issue} go on working beside a server. */
public final class ServerLock {
    private static final Bundle MESSAGES = new Bundle("serve");

    private ServerLock() {}

    static FileChannel take(AssignmentFolder folder) {
        return takeIfFree(folder)
                .orElseThrow(() -> new InputException(MESSAGES.message("already-served", folder.root())));
    }

    /** Empty if it is served. */
    public static Optional<FileChannel> takeIfFree(AssignmentFolder folder) {
        // Refuses a foreign folder, makes a missing one, and finishes what a killed run had committed.
        (folder.holdsCourse()
                        ? new CourseFolder(folder.root()).begin()
                        : folder.holdsAssignment() ? folder.begin() : folder.beginNew())
                .close();
        Path file = folder.workFile("server.lock");
        try {
            FileChannel lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                return Optional.empty();
            }
            return Optional.of(lock);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
