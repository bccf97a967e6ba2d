package vrubka.course.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Folders and all that is in them. Links are never followed. */
public final class FolderTrees {
    private FolderTrees() {}

    /** In the order of names; none if it is no folder. */
    public static List<Path> children(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw FileFaults.reading(language -> folder.toString(), e);
        }
    }

    /** Deletes temporary files, as far as the system allows: what is held now is left for another time. */
    public static void discard(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            children(path).forEach(FolderTrees::discard);
        }
        path.toFile().delete();
    }
}
