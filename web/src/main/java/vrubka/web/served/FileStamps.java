package vrubka.web.served;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Tells whether files have changed, without reading them. */
final class FileStamps {
    private static final int COARSEST_CLOCK_MILLISECONDS = 3000;

    private FileStamps() {}

    static List<String> of(List<Path> files) {
        return files.stream().map(FileStamps::stamp).toList();
    }

    /** Empty for a file so fresh that a disk with a coarse clock might give its next change the same stamp. */
    static Optional<String> settled(Path file) {
        String stamp = stamp(file);
        return Optional.of(stamp)
                .filter(any -> file.toFile().lastModified() < System.currentTimeMillis() - COARSEST_CLOCK_MILLISECONDS);
    }

    private static String stamp(Path file) {
        // Most of these files are optional, and an exception for each costs a request more than all else here.
        if (!file.toFile().exists()) {
            return "";
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.size() + " "
                    + attributes.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }
}
