package vrubka.app.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.generator.Dealer;
import vrubka.generator.PrintedRows;
import vrubka.solver.Solver;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;

/**
 * The types under contract, which are the course's and the files of the examples, and their variants.
 * {@code -Dtypes=bending,tie} narrows a run to some types.
 */
final class Samples {
    static final int CLASS_SIZE = 300;
    static final OwnExercises SHELF = shelf();
    private static final Map<String, List<Worksheet>> DEALT = new ConcurrentHashMap<>();

    private Samples() {}

    private static OwnExercises shelf() {
        try (Stream<Path> files = Files.list(Path.of("../examples/exercises"))) {
            return OwnExercises.of(files.filter(file -> ExerciseFile.hasEnding(file.toString()))
                    .sorted()
                    .map(ExerciseFile::read)
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Named<TaskType>> types() {
        String chosen = System.getProperty("types", "");
        Stream<TaskType> types = chosen.isEmpty()
                ? SHELF.catalogue().all().stream()
                : Stream.of(chosen.split(",")).flatMap(name -> SHELF.catalogue().select(name).stream());
        return types.map(type -> Named.of(type.name(), type));
    }

    /** Every type in every revision. A file is the same in all. */
    static Stream<Arguments> typesInRevisions() {
        return types().flatMap(type -> Stream.of(Revision.values())
                .filter(revision -> revision == Revision.NEWEST || isOfCourse(type.getPayload()))
                .map(revision -> Arguments.of(type, revision)));
    }

    static boolean isOfCourse(TaskType type) {
        return type.topic() != Topic.OWN;
    }

    /** A third of the variants will do for an earlier revision, which shares the newest one's code, and for a file. */
    static int share(TaskType type, Revision revision, int count) {
        return revision == Revision.NEWEST && isOfCourse(type) ? count : (count + 2) / 3;
    }

    static Dealer dealer(TaskType type, String seed, Norms norms, Revision revision) {
        return SHELF.catalogue().exercise(type).dealer(seed, norms, revision, Map.of());
    }

    /** The solved variants of a large class. */
    static List<Worksheet> dealt(TaskType type, Revision revision) {
        return DEALT.computeIfAbsent(type.name() + revision, name -> {
            Dealer dealer = dealer(type, "contract", Norms.COURSE, revision);
            return IntStream.range(0, share(type, revision, CLASS_SIZE))
                    .mapToObj(student -> SHELF.catalogue().solve(dealer.dealTo("student " + student)))
                    .toList();
        });
    }

    static List<Worksheet> dealt(TaskType type, Revision revision, int count) {
        return dealt(type, revision).subList(0, share(type, revision, count));
    }

    static List<Worksheet> printed(TaskType type, Revision revision) {
        return PrintedRows.of(type, revision).stream().map(Solver::solve).toList();
    }

    static List<Worksheet> dealtAndPrinted(TaskType type, Revision revision, int count) {
        return Stream.concat(dealt(type, revision, count).stream(), printed(type, revision).stream())
                .toList();
    }
}
