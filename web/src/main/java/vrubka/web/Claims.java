package vrubka.web;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** What only one server can have at a time: a port and a folder. Each method throws {@code InputException} if it is taken. */
final class Claims {
    private static final Bundle MESSAGES = new Bundle("serve");
    private static final int LAST_PORT = 65_535;

    /** Room for a whole year of students connecting in the same instant. */
    private static final int BACKLOG = 2048;

    private Claims() {}

    static ServerSocketChannel port(String host, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException(MESSAGES.message("port", port));
        }
        var address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new InputException(MESSAGES.message("host", host));
        }
        try {
            ServerSocketChannel socket = ServerSocketChannel.open();
            try {
                return socket.bind(address, BACKLOG);
            } catch (IOException refused) {
                socket.close();
                throw refused;
            }
        } catch (IOException refused) {
            throw new InputException(MESSAGES.message("cannot-listen", host, port, FileFaults.cause(refused)));
        }
    }

    /** Not the lock of a transaction: {@code grade} and {@code issue} go on working beside a server. */
    static FileChannel folder(AssignmentFolder folder) {
        return folderIfFree(folder)
                .orElseThrow(() -> new InputException(MESSAGES.message("already-served", folder.root())));
    }

    /** Empty if it is served. */
    static Optional<FileChannel> folderIfFree(AssignmentFolder folder) {
        // Refuses a foreign folder, makes a missing one, and finishes what a killed run had committed.
        (folder.holdsAssignment() ? folder.begin() : folder.beginNew()).close();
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
