package vrubka.course.exercise;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Text;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/** The teacher's files in an assignment or a command, and the catalogue that they make with the course's types. */
public record OwnExercises(List<ExerciseFile> files, Catalogue catalogue) {
    public static final OwnExercises NONE = new OwnExercises(List.of(), Catalogue.BUILT_IN);

    public static OwnExercises of(List<ExerciseFile> files) {
        return files.isEmpty()
                ? NONE
                : new OwnExercises(
                        List.copyOf(files),
                        Catalogue.BUILT_IN.with(
                                files.stream().map(ExerciseFile::exercise).toList()));
    }

    /** With this file in place of any namesake. */
    public OwnExercises with(ExerciseFile added) {
        return of(Stream.concat(files.stream().filter(file -> !file.isNamed(added.fileName())), Stream.of(added))
                .toList());
    }

    /** Those among these types. */
    public OwnExercises among(List<TaskType> types) {
        return of(files.stream()
                .filter(file -> types.contains(file.exercise().type()))
                .toList());
    }

    /** By the name of the file or of its type. */
    public Optional<ExerciseFile> find(String name) {
        return files.stream().filter(file -> file.isNamed(name)).findFirst();
    }

    /** By the name of the file alone, which no built-in type has. */
    public Optional<ExerciseFile> file(String fileName) {
        return ExerciseFile.hasEnding(fileName) ? find(fileName) : Optional.empty();
    }

    /**
     * What a teacher means by the name of a file or a type, a table's number or {@code all}.
     *
     * @throws vrubka.solver.text.InputException if that is nothing
     */
    public List<Exercise> select(String name) {
        return find(name)
                .map(file -> List.of(file.exercise()))
                .orElseGet(() ->
                        catalogue.select(name).stream().map(catalogue::exercise).toList());
    }

    /** A warning for each file that has been edited where it was read from. */
    public List<Text> edits() {
        return files.stream()
                .flatMap(file -> edit(file, file.origin()).stream())
                .toList();
    }

    static Optional<Text> edit(ExerciseFile kept, Path file) {
        return Files.isRegularFile(file) && kept.differsFrom(file)
                ? Optional.of(ExerciseFile.MESSAGES.message("edited", file))
                : Optional.empty();
    }
}
