package vrubka.course.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Named files, each of which is given back only whole, to the build that wrote it, and under the key that it was written
 * with. So no lock is needed, and a fault of the disk only costs time.
 */
public record CacheFolder(Path root) {
    /** Within the folder that only the program uses. */
    public static final String NAME = "cache";

    private static final int MOST_BYTES = 16 << 20;

    public Optional<ByteBuffer> read(String name, String key) {
        try {
            Path file = root.resolve(name);
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            if (size == 0 || size > MOST_BYTES) {
                return Optional.empty();
            }
            var bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            ByteBuffer heading = heading(key);
            int start = heading.remaining() + Long.BYTES;
            if (bytes.limit() < start || !bytes.slice(0, heading.remaining()).equals(heading)) {
                return Optional.empty();
            }
            ByteBuffer content = bytes.slice(start, bytes.limit() - start);
            return bytes.getLong(heading.remaining()) == checksum(content) ? Optional.of(content) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public void write(String name, String key, ByteBuffer content) {
        ByteBuffer heading = heading(key);
        var bytes = ByteBuffer.allocate(heading.remaining() + Long.BYTES + content.remaining())
                .put(heading)
                .putLong(checksum(content))
                .put(content);
        try {
            // Not its parents, or a folder that has just been moved away would come back.
            root.toFile().mkdir();
            Files.write(root.resolve(name), bytes.array());
        } catch (IOException fullOrReadOnly) {
            root.resolve(name).toFile().delete();
        }
    }

    private static ByteBuffer heading(String key) {
        return ByteBuffer.wrap((Build.ID + " " + key + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static long checksum(ByteBuffer content) {
        var sum = new CRC32();
        sum.update(content.duplicate());
        return sum.getValue();
    }
}
