package vrubka.course.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps other processes and other threads out. The system's lock tells only processes apart, and closing any channel
 * to its file would drop it, so threads take turns before they open the file.
 */
record FolderLock(Path place, FileChannel channel) {
    private static final Duration RETRY = Duration.ofMillis(20);
    private static final Map<Path, Thread> HOLDERS = new ConcurrentHashMap<>();

    /** Empty if it stays taken for so long, or this very thread has it. */
    static Optional<FolderLock> take(Path workFolder, Duration patience) throws IOException {
        Path place = Files.createDirectories(workFolder).toRealPath();
        for (long tries = patience.dividedBy(RETRY); ; tries--) {
            Thread holder = HOLDERS.putIfAbsent(place, Thread.currentThread());
            Optional<FolderLock> lock = holder == null ? ofSystem(place) : Optional.empty();
            if (lock.isPresent() || tries <= 0 || Thread.currentThread().equals(holder)) {
                return lock;
            }
            LockSupport.parkNanos(RETRY.toNanos());
        }
    }

    void release() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HOLDERS.remove(place);
        }
    }

    private static Optional<FolderLock> ofSystem(Path place) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(place.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            HOLDERS.remove(place);
            throw e;
        }
        var lock = new FolderLock(place, channel);
        boolean taken = false;
        try {
            taken = channel.tryLock() != null;
            return taken ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!taken) {
                lock.release();
            }
        }
    }
}
