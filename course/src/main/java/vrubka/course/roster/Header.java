package vrubka.course.roster;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.table.Row;

/**
 * The headings of a list's columns, which may take two rows.
 *
 * @param row the one that heads the names
 * @param start the index of its first row
 * @param end the index of the first row below it
 */
record Header(Row row, int start, int end, List<String> headings) {
    private static final int MOST_TITLE_ROWS = 30;

    /** The first «ФИО» with a name beneath; failing that, the topmost of the rows with the most headings. */
    static Optional<Header> find(List<Row> rows) {
        return IntStream.range(0, rows.size() - 1)
                .filter(index -> headsNames(rows.get(index), rows.get(index + 1)))
                .boxed()
                .findFirst()
                .filter(first -> candidates(rows).noneMatch(index -> index < first && isListBelow(rows, index, first)))
                .or(() -> candidates(rows)
                        .max(Comparator.comparingInt((Integer index) -> known(texts(rows.get(index))))
                                .thenComparingInt(index -> -index)))
                .map(index -> at(rows, index));
    }

    /** A row such as «1; Иванов Иван; студент» is no header: the word there is somebody's role. */
    static boolean isHeader(Row row) {
        List<String> cells = row.filled();
        List<String> ofNames = cells.stream()
                .filter(cell -> Column.headed(cell).filter(Column::isName).isPresent())
                .toList();
        return !ofNames.isEmpty()
                && (!ofNames.stream().allMatch(Column::isRole)
                        || known(cells) > 1
                        || Column.headed(cells.get(0)).isPresent()
                        || cells.stream()
                                .takeWhile(cell -> !Column.isRole(cell))
                                .noneMatch(cell -> cell.matches("\\d.*")
                                        || NameForms.holdsFull(cell)
                                        || NameForms.hasEnding(cell)));
    }

    /** Whether a row in the midst of a list has both «№» and «ФИО», which no signature has. */
    static boolean opensTable(Row row) {
        List<String> cells = row.filled();
        return cells.stream().anyMatch(cell -> Column.sureness(cell) > 0)
                && cells.stream().anyMatch(cell -> Column.headed(cell).equals(Optional.of(Column.NUMBER)));
    }

    static int known(List<String> cells) {
        return (int)
                cells.stream().flatMap(cell -> Column.headed(cell).stream()).count();
    }

    /** How many of the headings are known. */
    int known() {
        return known(headings);
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    static Header at(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (index + 1 < rows.size() && continues(row, rows.get(index + 1))) {
            return new Header(row, index, index + 2, joined(row, rows.get(index + 1)));
        }
        if (index > 0
                && continues(rows.get(index - 1), row)
                && rows.get(index - 1).filled().size() > 1) {
            return new Header(row, index - 1, index + 1, joined(rows.get(index - 1), row));
        }
        return new Header(row, index, index + 1, texts(row));
    }

    private static Stream<Integer> candidates(List<Row> rows) {
        return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .filter(index -> isHeader(rows.get(index)))
                .boxed();
    }

    /** Whether a higher header is that of the list, as when «ФИО» comes again above the signatures. */
    private static boolean isListBelow(List<Row> rows, int index, int end) {
        Row row = rows.get(index);
        return IntStream.range(0, row.cells().size())
                .filter(column ->
                        Column.headed(row.text(column)).filter(Column::isName).isPresent())
                .anyMatch(column -> rows.subList(index + 1, end).stream()
                        .map(below -> below.text(column))
                        .anyMatch(cell -> Column.headed(cell).isEmpty() && NameForms.hasEnding(cell)));
    }

    private static boolean headsNames(Row row, Row below) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> Column.sureness(row.text(column)) > 0
                        && Column.headed(below.text(column)).isEmpty()
                        && NameForms.holdsFull(below.text(column)));
    }

    /** Whether two rows make one header: each has a known heading, and the lower has none but headings for names. */
    private static boolean continues(Row upper, Row lower) {
        return known(upper.filled()) > 0
                && known(lower.filled()) > 0
                && Stream.of(upper, lower)
                        .allMatch(row -> Remarks.group(row.text()).isEmpty())
                && lower.filled().stream().noneMatch(Column::isRole)
                && IntStream.range(0, upper.cells().size())
                        .filter(column -> Column.headed(upper.text(column))
                                .filter(Column::isName)
                                .isPresent())
                        .allMatch(column -> lower.text(column).isEmpty()
                                || Column.headed(lower.text(column)).isPresent()
                                || Column.headed(upper.text(column) + lower.text(column))
                                        .isPresent());
    }

    private static List<String> joined(Row upper, Row lower) {
        return IntStream.range(0, Math.max(upper.cells().size(), lower.cells().size()))
                .mapToObj(column -> Stream.of(upper.text(column) + " " + lower.text(column), lower.text(column))
                        .filter(heading -> Column.headed(heading).isPresent())
                        .findFirst()
                        .orElseGet(() -> lower.text(column).isEmpty() ? upper.text(column) : lower.text(column)))
                .toList();
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(cell -> cell.text()).toList();
    }
}
