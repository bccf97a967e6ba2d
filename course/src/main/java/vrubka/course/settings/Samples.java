package vrubka.course.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Method;
import vrubka.generator.draw.Draw;
import vrubka.generator.draw.Narrowing;
import vrubka.generator.draw.Ranges;
import vrubka.solver.TypeList;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Given;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Exercise;

/** What the variants of a type can hold. Neither data nor steps are declared, so they are found by trying. */
final class Samples {
    private static final int DRAWS = 6000;
    private static final int SOLUTIONS = 150;

    private static final List<Method> METHODS = Stream.of(Revision.values())
            .flatMap(revision -> Stream.of(Norms.values()).map(norms -> new Method(norms, revision)))
            .toList();

    private Samples() {}

    /** Data as the type draws them within these limits, under any edition and revision; lazily, so that a search can stop early. */
    static Stream<Given> data(Exercise exercise, Map<String, Narrowing> narrowings) {
        Ranges ranges = exercise.ranges();
        var random = new Random(0);
        return IntStream.range(0, DRAWS)
                .mapToObj(i -> draw(ranges, random, narrowings, i))
                .flatMap(Optional::stream);
    }

    /** The keys that students hand in, with repeats; lazily, and taking the types in turn. */
    static Stream<String> askedKeys(List<Exercise> types) {
        var random = new Random(0);
        return IntStream.range(0, SOLUTIONS * types.size()).boxed().flatMap(i -> {
            Exercise exercise = types.get(i % types.size());
            int turn = i / types.size();
            return draw(exercise.ranges(), random, Map.of(), turn).stream()
                    .flatMap(given -> asked(exercise.type(), given, METHODS.get(turn % METHODS.size())));
        });
    }

    private static Optional<Given> draw(Ranges ranges, Random random, Map<String, Narrowing> narrowings, int turn) {
        Method method = METHODS.get(turn % METHODS.size());
        var draw = new Draw(random, random, narrowings, method.norms(), method.revision());
        ranges.draw(draw);
        return draw.given();
    }

    private static Stream<String> asked(TaskType type, Given given, Method method) {
        try {
            return TypeList.of(type)
                    .solve(new Task("", type.name(), given)
                            .under(method.norms())
                            .in(method.revision()))
                    .questions()
                    .stream()
                    .map(Question::key);
        } catch (InputException senselessDraw) {
            return Stream.empty();
        }
    }
}
