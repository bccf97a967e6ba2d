package vrubka.course.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that cannot be replaced for a while. Only Windows lets a program hold one, so here a folder stands in its place. */
public record HeldFile(Path place, Path aside) {
    public static HeldFile hold(Path file) throws IOException {
        Path aside = Files.move(file, file.resolveSibling(file.getFileName() + ".held"));
        return new HeldFile(Files.createDirectory(file), aside);
    }

    /** Puts the file back as it was. */
    public void release() throws IOException {
        Files.delete(place);
        Files.move(aside, place);
    }
}
