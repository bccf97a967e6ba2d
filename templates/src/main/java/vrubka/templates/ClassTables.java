package vrubka.templates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.solver.calc.Glossary;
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
        var columns = new ArrayList<Views.Column>();
        for (Row row : rows) {
            // Schemes and forms differ in their keys; a new key goes after the one that precedes it in its own task.
            int next = 0;
            for (Cell cell : row.cells()) {
                if (!keys.contains(cell.key())) {
                    keys.add(next, cell.key());
                    columns.add(next, column(cell, row));
                }
                next = Math.max(next, keys.indexOf(cell.key()) + 1);
            }
        }
        return new Views.ClassTable(
                Html.of(rows.get(0).words().title()),
                columns,
                rows.stream().map(row -> row(row, keys)).toList());
    }

    private static Views.Column column(Cell cell, Row row) {
        var general = new Wording(Glossary.of(row.sheet().type()), row.words().language());
        Wording words = general.glossary().has("key." + cell.key()) ? general : row.words();
        String symbol = words.symbol(cell.key());
        String meaning = words.meaning(cell.key());
        return new Views.Column(
                Html.of(symbol.isEmpty() ? Wording.capital(meaning) : symbol),
                words.unit(cell.unit()),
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
