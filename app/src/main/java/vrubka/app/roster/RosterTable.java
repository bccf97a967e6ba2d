package vrubka.app.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Finds the people among the rows of a file. A row that might be a student is never passed over without a warning. */
final class RosterTable {
    private static final Pattern NUMBERED = Pattern.compile("^(\\d{1,4}(?:[.)] ?| - | )|[-–—•*] )(?=\\p{L})");
    private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\d .)=-]*");
    private static final Pattern LIKE_A_NAME = Pattern.compile("(\\d+\\W+)?\\p{Lu}\\S*+( \\p{Lu}\\S*+){1,2}");

    private final Layout layout;
    private final List<Text> warnings;
    private final List<Person> people = new ArrayList<>();
    private Optional<String> section = Optional.empty();

    private RosterTable(Layout layout, List<Text> warnings) {
        this.layout = layout;
        this.warnings = warnings;
    }

    static List<Person> people(List<Row> rows, List<Text> warnings) {
        Optional<Row> header = Layout.header(rows);
        int start = header.map(rows::indexOf).orElseGet(() -> firstOfPlainList(rows));
        var table = new RosterTable(header.map(Layout::of).orElseGet(() -> guess(rows, start)), warnings);
        rows.subList(0, start).forEach(row -> table.readTitle(row, header.isPresent()));
        for (Row row : rows.subList(start, rows.size())) {
            table.read(row);
            if (header.isPresent() && row.filled().size() > header.get().cells().size()) {
                warnings.add(row.say("extra-cells"));
            }
        }
        if (table.people.isEmpty()) {
            throw Roster.refusal("empty");
        }
        return table.people;
    }

    /** Whatever stands above number 1 of a numbered list is its title, and so is a lone cell above wider rows. */
    private static int firstOfPlainList(List<Row> rows) {
        if (rows.size() > 2
                && rows.get(0).filled().size() == 1
                && !LIKE_A_NAME.matcher(rows.get(0).text()).matches()
                && rows.stream().skip(1).allMatch(row -> row.filled().size() > 1)) {
            return 1;
        }
        List<Row> numbered = rows.stream()
                .filter(row -> NUMBERED.matcher(row.text()).find() && !Remarks.isRemark(row.text()))
                .toList();
        return 2 * numbered.size() > rows.size() && numbered.get(0).text().matches("1\\D.*")
                ? rows.indexOf(numbered.get(0))
                : 0;
    }

    private static Layout guess(List<Row> rows, int start) {
        for (Row row : rows.subList(0, Math.min(rows.size(), start + 1))) {
            if (Layout.headingsIn(row) > 0 && Remarks.group(row).isEmpty()) {
                throw new InputException(row.say("no-name-column"));
            }
        }
        List<Row> body = rows.stream()
                .skip(start)
                .filter(row -> !Remarks.isRemark(row.filled().get(0)))
                .toList();
        if (body.isEmpty()) {
            throw Roster.refusal("empty");
        }
        return Layout.guess(body);
    }

    /** Above a header only what looks like a name is worth a warning; with no header any line may be one. */
    private void readTitle(Row row, boolean aboveHeader) {
        section = Remarks.group(row).or(() -> section);
        String first = row.filled().get(0);
        if ((!aboveHeader || LIKE_A_NAME.matcher(first).matches()) && !Remarks.isRemark(first)) {
            warnings.add(row.say("skipped"));
        }
    }

    private void read(Row row) {
        if (isHeadingsOnly(row) || ONLY_NUMBERS.matcher(row.text()).matches()) {
            return;
        }
        if (Remarks.group(row).isPresent()) {
            section = Remarks.group(row);
            return;
        }
        String written = layout.name(row);
        String name = NUMBERED.matcher(written).replaceFirst("");
        Optional<String> email = layout.cell(row, Column.EMAIL).filter(address -> address.contains("@"));
        if (name.isEmpty() && email.isPresent()) {
            throw new InputException(row.say("no-name"));
        }
        boolean surelyStudent = email.isPresent()
                || (!name.equals(written) && !people.isEmpty())
                || layout.cell(row, Column.NUMBER)
                        .filter(ONLY_NUMBERS.asMatchPredicate())
                        .isPresent();
        String opening = row.filled().get(0);
        if (ONLY_NUMBERS.matcher(name).matches()
                || Remarks.isTotal(name)
                || (!surelyStudent && (Remarks.isRemark(written) || isRemarkBefore(opening, row)))) {
            warnings.add(row.say("skipped"));
            return;
        }
        people.add(new Person(
                name,
                layout.cell(row, Column.GROUP).or(() -> section),
                email,
                layout.cell(row, Column.USERNAME),
                layout.cell(row, Column.ID_NUMBER),
                layout.cell(row, Column.TEAM)));
    }

    /** As in «Декан; Петров П. П.», where the name column holds the one who signs. A group may be «Группа 1». */
    private boolean isRemarkBefore(String opening, Row row) {
        return Remarks.isRemark(opening)
                && Stream.of(Column.GROUP, Column.TEAM, Column.USERNAME)
                        .noneMatch(column -> layout.cell(row, column).equals(Optional.of(opening)));
    }

    /** The header itself, or its repetition on the next page. */
    private boolean isHeadingsOnly(Row row) {
        return Layout.isHeader(row)
                && layout.places().entrySet().stream()
                        .filter(place -> place.getKey().isName())
                        .map(place -> row.cell(place.getValue()))
                        .allMatch(cell -> cell.isEmpty() || Column.headed(cell).isPresent());
    }
}
