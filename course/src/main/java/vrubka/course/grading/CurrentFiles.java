package vrubka.course.grading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;

/**
 * Writes a derived file unless the folder has it already. The cache says what each was made from and what came out, so
 * one that has been deleted, edited or brought back from a copy is made again.
 */
final class CurrentFiles {
    private static final String NAME = "files";

    private record Made(String from, String checksum) {}

    private final AssignmentFolder folder;
    private final Transaction transaction;
    private final Map<String, Made> before = new HashMap<>();
    private final Map<String, Made> now = new ConcurrentSkipListMap<>();

    CurrentFiles(AssignmentFolder folder, Transaction transaction) {
        this.folder = folder;
        this.transaction = transaction;
        folder.cache().read(NAME, NAME).stream()
                .flatMap(
                        bytes -> StandardCharsets.UTF_8.decode(bytes).toString().lines())
                .map(line -> line.split(" ", 3))
                .filter(parts -> parts.length == 3)
                .forEach(parts -> before.put(parts[2], new Made(parts[0], parts[1])));
    }

    /**
     * Several threads may call it.
     *
     * @param from the fingerprint of all that the content depends on
     */
    void write(String path, String from, Transaction.Content content) {
        Made last = before.get(path);
        if (last != null && last.from().equals(from) && checksum(path).equals(Optional.of(last.checksum()))) {
            now.put(path, last);
            return;
        }
        var sum = new CRC32();
        transaction.stream(path, out -> content.writeTo(new CheckedOutputStream(out, sum)));
        now.put(path, new Made(from, Long.toString(sum.getValue())));
    }

    void keep() {
        if (!now.equals(before)) {
            String lines = now.entrySet().stream()
                    .map(file -> String.join(
                            " ", file.getValue().from(), file.getValue().checksum(), file.getKey()))
                    .collect(Collectors.joining("\n"));
            folder.cache().write(NAME, NAME, ByteBuffer.wrap(lines.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Empty if the file is not there, or another version is waiting to take its place. */
    private Optional<String> checksum(String path) {
        if (folder.isOutOfDate(path)) {
            return Optional.empty();
        }
        var sum = new CRC32();
        try (InputStream in =
                new CheckedInputStream(Files.newInputStream(folder.root().resolve(path)), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
            return Optional.of(Long.toString(sum.getValue()));
        } catch (IOException absentOrHeld) {
            return Optional.empty();
        }
    }
}
