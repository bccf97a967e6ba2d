package vrubka.course.inbox;

import java.nio.file.Path;
import java.util.List;

/** Files that have been read from folders and zips, and are not yet anybody's. */
public final class UnsortedFiles {
    private final List<Found> files;

    UnsortedFiles(List<Found> files) {
        this.files = List.copyOf(files);
    }

    /**
     * Reads them.
     *
     * @throws InputException if a path does not exist, or the folders hold too many files
     */
    public static UnsortedFiles read(List<Path> filesFoldersZips) {
        return new UnsortedFiles(Folders.read(filesFoldersZips));
    }

    List<Found> files() {
        return files;
    }
}
