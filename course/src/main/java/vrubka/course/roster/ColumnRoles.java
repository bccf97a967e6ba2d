package vrubka.course.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.table.CellText;
import vrubka.course.table.Row;
import vrubka.solver.text.InputException;

/** Which column holds what: from the header, or from the cells themselves when a list has none. */
record ColumnRoles(Map<Column, Integer> places) {
    private static final List<Column> NAME_PARTS = List.of(Column.LAST_NAME, Column.FIRST_NAME, Column.MIDDLE_NAME);

    /** A dash, or one of Excel's errors, such as #N/A and #ССЫЛКА!. */
    private static final Pattern NOTHING = Pattern.compile("[-–—]*|(?iu:нет|n/a)|#\\p{Lu}[\\p{Lu}/\\d]+[!?]?");

    static ColumnRoles of(Header header, List<Row> body) {
        var places = new EnumMap<Column, Integer>(Column.class);
        for (Column column : Column.values()) {
            List<Integer> headed = IntStream.range(0, header.headings().size())
                    .filter(place -> Column.headed(header.heading(place)).equals(Optional.of(column)))
                    .boxed()
                    .toList();
            if (headed.isEmpty()) {
                continue;
            }
            boolean settled = !column.isName() || (column != Column.FULL_NAME && hasWholeNames(places, header, body));
            places.put(column, settled ? headed.get(0) : likeliest(headed, header, body));
        }
        if (hasWholeNames(places, header, body) && !partsAgree(places, body)) {
            NAME_PARTS.forEach(places::remove);
        }
        spreadName(places, header, body);
        return new ColumnRoles(places);
    }

    /** Of several columns headed as names: the one with names in it, and then the one with the surest heading. */
    private static int likeliest(List<Integer> headed, Header header, List<Row> body) {
        Comparator<Integer> byLikelihood = Comparator.comparing(
                        (Integer place) -> !column(body, place).isEmpty())
                .thenComparing(place -> Column.sureness(header.heading(place)))
                .thenComparing(place -> NameForms.most(column(body, place), NameForms::holdsFull));
        int best = headed.stream().max(byLikelihood).orElseThrow();
        if (headed.stream()
                .anyMatch(rival -> byLikelihood.compare(rival, best) == 0
                        && !column(body, rival).equals(column(body, best)))) {
            throw new InputException(Roster.about(header.row(), "two-name-columns"));
        }
        return best;
    }

    private static boolean hasWholeNames(Map<Column, Integer> places, Header header, List<Row> body) {
        Integer full = places.get(Column.FULL_NAME);
        return full != null
                && Column.sureness(header.heading(full)) > 0
                && NameForms.most(column(body, full), cell -> cell.contains(" "));
    }

    /** Beside «ФИО», a column of surnames may be about other people. */
    private static boolean partsAgree(Map<Column, Integer> places, List<Row> body) {
        var layout = new ColumnRoles(places);
        return NameForms.most(
                body.stream()
                        .filter(row -> layout.cell(row, Column.FULL_NAME).isPresent())
                        .toList(),
                row -> layout.cell(row, Column.LAST_NAME)
                        .filter(layout.cell(row, Column.FULL_NAME).orElseThrow()::contains)
                        .isPresent());
    }

    /** One heading may stand over the three columns of a name. */
    private static void spreadName(Map<Column, Integer> places, Header header, List<Row> body) {
        Integer first = places.getOrDefault(Column.LAST_NAME, places.get(Column.FULL_NAME));
        if (first == null || places.keySet().stream().filter(Column::isName).count() > 1) {
            return;
        }
        List<Row> wide = body.stream()
                .filter(row -> !row.text(first).isEmpty() && row.filled().size() > 1)
                .toList();
        boolean surnames = NameForms.most(wide, row -> !NameForms.holdsFull(row.text(first)));
        for (int part = 1; surnames && part < NAME_PARTS.size(); part++) {
            if (!header.heading(first + part).isEmpty()
                    || !NameForms.most(
                            column(wide, first + part),
                            cell -> NameForms.isPart(WrittenName.of(cell).bare()))) {
                return;
            }
            places.remove(Column.FULL_NAME);
            places.put(Column.LAST_NAME, first);
            places.put(NAME_PARTS.get(part), first + part);
        }
    }

    /** For rows without a header. */
    static ColumnRoles guess(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        var places = new EnumMap<Column, Integer>(Column.class);
        var wordy = new ArrayList<Integer>();
        for (int place = 0; place < width; place++) {
            List<String> cells = column(rows, place);
            if (cells.isEmpty()) {
                continue;
            }
            if (width == 1
                    || NameForms.most(cells, NameForms::holdsFull)
                    || mostly(cells, "(\\d+[.)]? ?)?[^\\d@]*\\p{L}[^\\d@]*")) {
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
        // So does a column of small letters after the full names, such as «староста».
        if (!wordy.isEmpty() && NameForms.most(column(rows, wordy.get(0)), NameForms::holdsFull)) {
            wordy.subList(1, wordy.size()).removeIf(place -> mostly(column(rows, place), "\\p{Ll}.*"));
        }
        if (wordy.size() == 1) {
            places.put(Column.FULL_NAME, wordy.get(0));
        } else if (!wordy.isEmpty()
                && wordy.size() <= NAME_PARTS.size()
                && mostly(column(rows, wordy.get(0)), "\\S+")) {
            IntStream.range(0, wordy.size()).forEach(i -> places.put(NAME_PARTS.get(i), wordy.get(i)));
        } else {
            throw new InputException(Roster.about(rows.get(0), "no-name-column"));
        }
        return new ColumnRoles(places);
    }

    private static List<String> column(List<Row> rows, int place) {
        return rows.stream()
                .map(row -> row.text(place))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean mostly(List<String> cells, String form) {
        Predicate<String> fits = Pattern.compile(form).asMatchPredicate();
        return NameForms.most(cells, cell -> cell.length() < 200 && fits.test(cell));
    }

    Optional<String> cell(Row row, Column column) {
        return Optional.ofNullable(places.get(column))
                .map(row::text)
                .filter(cell -> !NOTHING.matcher(cell).matches());
    }

    /** The cells that the name is in. */
    List<CellText> nameCells(Row row) {
        return places.entrySet().stream()
                .filter(place -> place.getKey().isName())
                .map(place -> row.cell(place.getValue()))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }

    /** The name's parts, surname first, whatever the order of the columns. */
    List<String> name(Row row) {
        Optional<String> full = cell(row, Column.FULL_NAME);
        Optional<String> last = cell(row, Column.LAST_NAME);
        if (full.isPresent() && last.map(full.get()::contains).orElse(true) && !isFirstName(row, full.get())) {
            // «ФИО» may head the surnames alone, beside «Имя» and «Отчество».
            return full.get().contains(" ")
                    ? List.of(full.get())
                    : parts(full, cell(row, Column.FIRST_NAME).filter(first -> !first.equals(full.get())), row);
        }
        // Beside «Surname», a column headed «Name» holds first names.
        return parts(last, cell(row, Column.FIRST_NAME).or(() -> full), row);
    }

    private List<String> parts(Optional<String> last, Optional<String> first, Row row) {
        return Stream.of(last, first, cell(row, Column.MIDDLE_NAME))
                .flatMap(Optional::stream)
                .toList();
    }

    private boolean isFirstName(Row row, String name) {
        return !name.contains(" ") && cell(row, Column.LAST_NAME).isPresent();
    }
}
