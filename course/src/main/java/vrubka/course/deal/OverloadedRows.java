package vrubka.course.deal;

import java.util.List;
import java.util.Optional;
import vrubka.solver.TypeList;
import vrubka.solver.task.PrintedRow;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** Warns of printed rows that fail their checks whatever a student chooses. */
final class OverloadedRows {
    private static final Bundle MESSAGES = new Bundle("method");

    private OverloadedRows() {}

    /** For the rows of one table. */
    static Optional<Text> among(List<Task> rows, TypeList types) {
        List<PrintedRow> failing = rows.stream()
                .distinct()
                .filter(row -> !types.solve(row).holds())
                .flatMap(row -> row.printed().stream())
                .toList();
        return failing.stream()
                .findFirst()
                .map(first -> MESSAGES.message(
                        "overloaded-rows",
                        first.table(),
                        failing.stream()
                                .map(PrintedRow::row)
                                .distinct()
                                .sorted()
                                .toList()));
    }
}
