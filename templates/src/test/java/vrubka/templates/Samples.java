package vrubka.templates;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import vrubka.generator.Dealer;
import vrubka.generator.PrintedRows;
import vrubka.solver.Solver;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/** Tasks for tests: generated variants and the printed rows. */
final class Samples {
    private static final int GENERATED = 36;
    private static final Map<String, List<Worksheet>> SOLVED = new ConcurrentHashMap<>();

    private Samples() {}

    /** Every type, or those that {@code -Dtypes=a,b} names. */
    static List<String> types() {
        return Stream.of(System.getProperty("types", "all").split(",", -1))
                .flatMap(name -> TaskTypes.select(name).stream())
                .map(TaskType::name)
                .toList();
    }

    static List<Worksheet> of(String type) {
        return SOLVED.computeIfAbsent(type, name -> {
            var dealer = new Dealer(TaskTypes.named(name), "samples");
            return Stream.concat(
                            Stream.generate(dealer::dealNext).limit(GENERATED),
                            PrintedRows.of(TaskTypes.named(name)).stream())
                    .map(Solver::solve)
                    .toList();
        });
    }

    /** The fewest samples that show every scheme in every form. */
    static List<Worksheet> ofEachKind(String type) {
        var seen = new HashSet<List<Object>>();
        return of(type).stream()
                .filter(sheet -> seen.add(List.of(
                        Stream.of("scheme", "fastener", "planes", "kind")
                                .map(sheet.task().given()::find)
                                .toList(),
                        sheet.questions().stream().map(Question::key).toList())))
                .toList();
    }

    static Variant variant(Task... tasks) {
        return new Variant("Образцов Пётр", Optional.of("СТ-31"), List.of(tasks));
    }
}
