package vrubka.course.exercise;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrubka.course.io.InputFile;
import vrubka.course.table.Row;
import vrubka.course.table.Sheet;
import vrubka.course.table.TableFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

/** A table from a file, as the section of an exercise's text that its author would paste. */
public final class PastedTable {
    private static final Bundle MESSAGES = new Bundle("shelf");
    private static final int LONGEST_NAME = 40;

    private PastedTable() {}

    /**
     * The first visible sheet that is not empty, named after the file.
     *
     * @throws InputException if there is none
     */
    public static String section(InputFile file, Language language) {
        List<Row> rows = file.parse(bytes -> {
            Sheet sheet = TableFile.read(bytes).stream()
                    .filter(each -> !each.hidden() && !each.rows().stream().allMatch(Row::isEmpty))
                    .findFirst()
                    .orElseThrow(() -> new InputException(MESSAGES.message("no-table")));
            TableFile.requireWhole(sheet);
            return sheet.rows().stream().filter(row -> !row.isEmpty()).toList();
        });
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int[] columns = IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.text(column).isBlank()))
                .toArray();
        String name = file.name().in(language).replaceFirst("\\.\\w+$", "").replaceAll("[^\\p{L}\\d]+", "_");
        return MESSAGES.message("table", name.substring(0, Math.min(LONGEST_NAME, name.length())))
                        .in(language)
                + rows.stream()
                        .map(row -> IntStream.of(columns)
                                .mapToObj(column -> row.text(column).replaceAll("\\s+", " "))
                                .collect(Collectors.joining(" | ", "\n  ", "")))
                        .collect(Collectors.joining())
                + "\n";
    }
}
