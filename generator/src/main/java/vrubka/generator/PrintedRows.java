package vrubka.generator;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.calc.TaskType;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Given;
import vrubka.solver.task.PrintedRow;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Resources;
import vrubka.solver.text.Text;

/**
 * The rows of the practicum's tables of variants: {@code /vrubka/printed/<type>.jsonl}. A row that had to be mended has
 * the message {@code row.<number>} in the bundle {@code printed/<type>}.
 */
public final class PrintedRows {
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Row(int row, Map<String, Object> given) {}

    private PrintedRows() {}

    /** In the table's order; empty for a type that has no table. */
    public static List<Task> of(TaskType type) {
        return Resources.text("printed/" + type.name() + ".jsonl").stream()
                .flatMap(String::lines)
                .map(line -> task(type, parse(line)))
                .toList();
    }

    /** How the row was mended, if it was. */
    public static Optional<Text> note(TaskType type, int row) {
        var notes = new Bundle("printed/" + type.name());
        return notes.has("row." + row) ? Optional.of(notes.message("row." + row)) : Optional.empty();
    }

    private static Task task(TaskType type, Row row) {
        String table = type.table().orElseThrow();
        return new Task(
                type.name() + "-row-" + row.row(),
                type.name(),
                Given.of(row.given()),
                Norms.COURSE,
                Optional.empty(),
                Optional.of(new PrintedRow(table, row.row(), note(type, row.row()))));
    }

    private static Row parse(String line) {
        try {
            return JSON.readValue(line, Row.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
