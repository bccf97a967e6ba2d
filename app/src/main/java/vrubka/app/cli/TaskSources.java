package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.exercise.TaskNames;
import vrubka.course.io.InputFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.tasks.TaskFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/**
 * Reads a file of tasks, which only name their exercises. One is taken from the option, or from the assignment that the
 * file lies in, or from the path that the task gives: beside the file, then from the working folder.
 */
final class TaskSources {
    private static final Bundle MESSAGES = new Bundle("own-exercises");

    @Option(names = "--exercise", paramLabel = "FILE")
    List<Path> given = new ArrayList<>();

    private record Wanted(String type, Optional<String> file) {}

    TaskFile read(Path tasks, Terminal terminal) {
        InputFile source = terminal.read(tasks, TaskFile.MOST_BYTES);
        Path folder = Optional.ofNullable(tasks.getParent()).orElse(TaskNames.WORKING_FOLDER);
        OwnExercises named =
                OwnExercises.of(given.stream().map(ExerciseFile::read).toList());
        var found = new HashMap<Wanted, Supplier<Exercise>>();
        return TaskFile.read(
                source,
                (type, file) -> found.computeIfAbsent(new Wanted(type, file), wanted -> once(wanted, named, folder))
                        .get());
    }

    /** A file with errors is not read again for each of its tasks. */
    private static Supplier<Exercise> once(Wanted wanted, OwnExercises named, Path folder) {
        try {
            Exercise exercise = find(wanted, named, folder);
            return () -> exercise;
        } catch (InputException refusal) {
            return () -> {
                throw refusal;
            };
        }
    }

    private static Exercise find(Wanted wanted, OwnExercises named, Path folder) {
        String type = wanted.type();
        if (wanted.file().isEmpty()
                && named.find(type).isEmpty()
                && Catalogue.BUILT_IN.find(type).isPresent()) {
            return Catalogue.BUILT_IN.exercise(type);
        }
        return named.find(type)
                .or(() -> issued(type, folder))
                .or(() -> beside(wanted.file().orElse(type), folder))
                .map(ExerciseFile::exercise)
                .orElseGet(() -> {
                    if (wanted.file().isPresent()) {
                        throw new InputException(MESSAGES.message(
                                "no-source", type, wanted.file().get()));
                    }
                    return Catalogue.BUILT_IN.exercise(type);
                });
    }

    /** The class's tasks lie at the top of an assignment, and a student's two folders down. */
    private static Optional<ExerciseFile> issued(String type, Path folder) {
        return Stream.of(folder, folder.resolve("../..").normalize())
                .flatMap(root -> new AssignmentFolder(root).exercises().find(type).stream())
                .findFirst();
    }

    private static Optional<ExerciseFile> beside(String name, Path folder) {
        var names = new TaskNames();
        return Stream.of(folder, TaskNames.WORKING_FOLDER)
                .filter(start -> names.isFile(name, start))
                .findFirst()
                .map(start -> names.one(name, start))
                .flatMap(file -> names.own().find(file));
    }
}
