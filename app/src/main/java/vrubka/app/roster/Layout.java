package vrubka.app.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.solver.text.InputException;

/** Which column holds what: from the header, or from the cells themselves when a list has none. */
record Layout(Map<Column, Integer> places) {
    private static final int MOST_TITLE_ROWS = 30;
    private static final List<Column> NAME_PARTS = List.of(Column.LAST_NAME, Column.FIRST_NAME, Column.MIDDLE_NAME);
    private static final Pattern NOTHING = Pattern.compile("[-–—]*|(?iu:нет|n/a)");

    /** The topmost of the rows with the most headings, one of which must be for names. */
    static Optional<Row> header(List<Row> rows) {
        return rows.stream()
                .limit(MOST_TITLE_ROWS)
                .filter(Layout::isHeader)
                .max(Comparator.comparingInt(Layout::headingsIn).thenComparingInt(row -> -row.line()));
    }

    /** A row such as «1; Иванов Иван; студент» is no header: the word there is somebody's role. */
    static boolean isHeader(Row row) {
        return headings(row).anyMatch(Column::isName)
                && (headingsIn(row) > 1 || Column.headed(row.filled().get(0)).isPresent());
    }

    static int headingsIn(Row row) {
        return (int) headings(row).count();
    }

    private static Stream<Column> headings(Row row) {
        return row.cells().stream().flatMap(cell -> Column.headed(cell).stream());
    }

    static Layout of(Row header) {
        var places = new EnumMap<Column, Integer>(Column.class);
        for (int place = 0; place < header.cells().size(); place++) {
            Optional<Column> column = Column.headed(header.cell(place));
            if (column.isPresent()
                    && places.putIfAbsent(column.get(), place) != null
                    && column.get().isName()) {
                throw new InputException(header.say("two-name-columns"));
            }
        }
        return new Layout(places);
    }

    /** For rows without a header. */
    static Layout guess(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        var places = new EnumMap<Column, Integer>(Column.class);
        var wordy = new ArrayList<Integer>();
        for (int place = 0; place < width; place++) {
            List<String> cells = column(rows, place);
            if (cells.isEmpty()) {
                continue;
            }
            if (width == 1 || mostly(cells, "(\\d+[.)]? ?)?[^\\d@]*\\p{L}[^\\d@]*")) {
                wordy.add(place);
            } else if (mostly(cells, "[^@]+@[^@]+")) {
                places.putIfAbsent(Column.EMAIL, place);
            } else if (wordy.isEmpty() && mostly(cells, "\\d{1,4}[.)]?")) {
                places.putIfAbsent(Column.NUMBER, place);
            } else if (mostly(cells, "(?=.*\\p{L}).{2,20}")) {
                places.putIfAbsent(Column.GROUP, place);
            }
        }
        // Past the group, a column of single words holds remarks such as «бюджет».
        int group = places.getOrDefault(Column.GROUP, width);
        if (!wordy.isEmpty() && wordy.get(0) < group) {
            wordy.removeIf(place -> place > group && mostly(column(rows, place), "\\S+"));
        }
        if (wordy.size() == 1) {
            places.put(Column.FULL_NAME, wordy.get(0));
        } else if (!wordy.isEmpty()
                && wordy.size() <= NAME_PARTS.size()
                && mostly(column(rows, wordy.get(0)), "\\S+")) {
            IntStream.range(0, wordy.size()).forEach(i -> places.put(NAME_PARTS.get(i), wordy.get(i)));
        } else {
            throw new InputException(rows.get(0).say("no-name-column"));
        }
        return new Layout(places);
    }

    private static List<String> column(List<Row> rows, int place) {
        return rows.stream()
                .map(row -> row.cell(place))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean mostly(List<String> cells, String form) {
        Predicate<String> fits = Pattern.compile(form).asMatchPredicate();
        return 2
                        * cells.stream()
                                .filter(cell -> cell.length() < 200 && fits.test(cell))
                                .count()
                > cells.size();
    }

    Optional<String> cell(Row row, Column column) {
        return Optional.ofNullable(places.get(column))
                .map(row::cell)
                .filter(cell -> !NOTHING.matcher(cell).matches());
    }

    /** Surname first, whatever the order of the columns. */
    String name(Row row) {
        Optional<String> full = cell(row, Column.FULL_NAME);
        Optional<String> last = cell(row, Column.LAST_NAME);
        if (full.isPresent() && last.map(full.get()::contains).orElse(true) && !isFirstName(row, full.get())) {
            return full.get();
        }
        // Beside «Surname», a column headed «Name» holds first names.
        return Stream.of(last, cell(row, Column.FIRST_NAME).or(() -> full), cell(row, Column.MIDDLE_NAME))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private boolean isFirstName(Row row, String name) {
        return !name.contains(" ") && cell(row, Column.LAST_NAME).isPresent();
    }
}
