package vrubka.templates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.solution.Data;
import vrubka.templates.solution.Wording;
import vrubka.templates.typeset.Html;

/** One table for each task type, with a row for each student. */
final class ClassTables {
    private ClassTables() {}

    /** What one task puts in the column with this key. */
    record Cell(String key, Unit unit, String text) {}

    private record Row(Variant variant, Worksheet sheet, Wording words, List<Cell> cells) {}

    /** What the tables list. */
    enum Subject {
        ANSWERS,
        DATA;

        private List<Cell> cells(Worksheet sheet, Wording words) {
            return this == ANSWERS
                    ? sheet.questions().stream()
                            .map(asked -> new Cell(asked.key(), asked.unit(), words.answer(asked.answer())))
                            .toList()
                    : Data.of(sheet).stream()
                            .map(datum -> new Cell(datum.key(), datum.unit(), words.datum(datum.key(), datum.value())))
                            .toList();
        }
    }

    static List<Views.ClassTable> of(
            Subject subject, List<Variant> variants, Function<Task, Worksheet> solver, Language language) {
        var byType = new LinkedHashMap<String, List<Row>>();
        for (Variant variant : variants) {
            for (Task task : variant.tasks()) {
                Worksheet sheet = solver.apply(task);
                var words = new Wording(sheet, language);
                byType.computeIfAbsent(sheet.type().name(), type -> new ArrayList<>())
                        .add(new Row(variant, sheet, words, subject.cells(sheet, words)));
            }
        }
        return byType.values().stream().map(ClassTables::table).toList();
    }

    private static Views.ClassTable table(List<Row> rows) {
        var keys = new ArrayList<String>();
        for (Row row : rows) {
            // Schemes and forms differ in their keys; a new key goes after the one that precedes it in its own task.
            int next = 0;
            for (Cell cell : row.cells()) {
                if (!keys.contains(cell.key())) {
                    keys.add(next, cell.key());
                }
                next = Math.max(next, keys.indexOf(cell.key()) + 1);
            }
        }
        List<Views.Column> columns = keys.stream().map(key -> column(key, rows)).toList();
        return new Views.ClassTable(
                Html.of(rows.get(0).words().title()),
                columns,
                rows.stream().map(row -> row(row, keys)).toList());
    }

    /** One key may mean different things in different schemes; the legend then gives them all. */
    private static Views.Column column(String key, List<Row> rows) {
        var symbols = new LinkedHashSet<String>();
        var meanings = new LinkedHashSet<String>();
        var units = new LinkedHashSet<String>();
        for (Row row : rows) {
            row.cells().stream().filter(cell -> cell.key().equals(key)).forEach(cell -> {
                symbols.add(row.words().symbol(key));
                meanings.add(row.words().meaning(key));
                units.add(row.words().unit(cell.unit()));
            });
        }
        String symbol = String.join(" / ", symbols);
        String meaning = String.join(" / ", meanings);
        return new Views.Column(
                Html.of(symbol.isEmpty() ? Wording.capital(meaning) : symbol),
                String.join(" / ", units),
                Html.of(symbol.isEmpty() ? "" : meaning));
    }

    private static Views.ClassRow row(Row row, List<String> keys) {
        Map<String, String> texts = row.cells().stream().collect(Collectors.toMap(Cell::key, Cell::text));
        return new Views.ClassRow(
                row.variant().student(),
                row.variant().group(),
                TaskViews.origin(row.sheet().task(), row.words()),
                keys.stream().map(key -> Html.of(texts.getOrDefault(key, "—"))).toList(),
                Views.Grid.cells(row.words().cautions(row.sheet())));
    }
}
