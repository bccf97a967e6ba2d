package vrubka.app.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

/** The folder that holds a teacher's courses, one in each sub-folder. */
public record CoursesFolder(Path root) {
    /** What is hidden, and what a restore has set aside. */
    private static final Pattern NO_COURSE = Pattern.compile("^\\.|-before-restore-\\d+$");

    /**
     * The one that exists, in either language and either place, so that courses never seem to vanish. A new one goes
     * among the documents, or beside them if they are no place for a database.
     */
    public static CoursesFolder find(UserFolders user, Language language) {
        List<CoursesFolder> existing = Stream.of(user.home(), user.documents())
                .flatMap(place -> Stream.of(Language.values()).map(any -> in(place, any)))
                .filter(shelf -> Files.isDirectory(shelf.root()))
                .toList();
        return Stream.concat(existing.stream().filter(shelf -> !shelf.courses().isEmpty()), existing.stream())
                .findFirst()
                .orElseGet(() ->
                        in(user.isUnsafeForDatabase(user.documents()) ? user.home() : user.documents(), language));
    }

    /** The shelf that this folder would hold. */
    public static CoursesFolder in(Path place, Language language) {
        return new CoursesFolder(
                place.resolve(new Bundle("window").message("shelf").in(language)));
    }

    /** The courses, assignments and empty folders; the one last opened comes first. */
    public List<Path> courses() {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(root)) {
            return children.filter(child ->
                            !NO_COURSE.matcher(child.getFileName().toString()).find())
                    .filter(child -> Files.isDirectory(child) && canBeServed(child))
                    .sorted(Comparator.comparingLong(DesktopStart::lastOpened)
                            .reversed()
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw FileFaults.reading(language -> root.toString(), e);
        }
    }

    /** A folder for the first course, under this name unless the teacher's own files have it. */
    public Path vacant(String name) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> root.resolve(number == 1 ? name : name + " (" + number + ")"))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
    }

    private static boolean canBeServed(Path folder) {
        try {
            DesktopStart.requireServable(new AssignmentFolder(folder));
            return true;
        } catch (InputException foreign) {
            return false;
        }
    }
}
