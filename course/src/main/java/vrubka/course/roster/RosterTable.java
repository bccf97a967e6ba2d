package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vrubka.course.table.Row;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Finds the people among the rows of a sheet. A row that might be a student is never passed over without a warning. */
final class RosterTable {
    private static final int MOST_NAMELESS = 5;

    /**
     * What one sheet lists.
     *
     * @param titleGroup the group that the lines above the list speak of, unless a column gives the groups
     */
    record Listed(List<Person> people, Optional<String> titleGroup, List<Text> warnings) {}

    private record Line(Row row, WrittenName name, Person person) {}

    /** What holds for most rows, against which an odd one is judged. */
    private record Habits(boolean fullNames, boolean numbered, boolean codes) {
        static Habits of(List<ListRow> rows) {
            List<ListRow> named = rows.stream()
                    .filter(row -> !row.written().isEmpty() && !Remarks.isRemarkWithoutName(row.written()))
                    .toList();
            List<ListRow> full = named.stream()
                    .filter(row -> NameForms.isFull(row.name().bare()))
                    .toList();
            return new Habits(
                    2 * full.size() >= named.size(),
                    NameForms.most(full, ListRow::isNumbered),
                    NameForms.most(named, row -> !row.namesPerson()));
        }
    }

    private final Optional<Header> header;
    private final Habits habits;
    private final List<Text> warnings = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> nameless = new ArrayList<>();
    private Optional<String> section = Optional.empty();
    private Optional<String> titleGroup = Optional.empty();

    /** Whether a signature has closed the list. */
    private boolean signed;

    private RosterTable(Optional<Header> header, Habits habits) {
        this.header = header;
        this.habits = habits;
    }

    static Listed read(List<Row> rows) {
        Optional<Header> header = Header.find(rows);
        int start = header.map(Header::end).orElseGet(() -> PlainList.start(rows));
        List<Row> below = rows.subList(start, rows.size());
        ColumnRoles layout =
                header.map(found -> ColumnRoles.of(found, below)).orElseGet(() -> PlainList.layout(rows, start));
        List<ListRow> body = body(below, layout);

        var table = new RosterTable(header, Habits.of(body));
        rows.subList(0, header.map(Header::start).orElse(start)).forEach(table::readTitle);
        body.forEach(table::read);
        table.reportNameless();
        boolean byColumn = layout.places().containsKey(Column.GROUP);
        return new Listed(table.people(), byColumn ? Optional.empty() : table.titleGroup, table.warnings);
    }

    /** The next group's table on the same sheet may have other columns. */
    private static List<ListRow> body(List<Row> rows, ColumnRoles first) {
        var body = new ArrayList<ListRow>();
        ColumnRoles layout = first;
        for (int index = 0; index < rows.size(); index++) {
            if (Header.opensTable(rows.get(index))) {
                Header next = Header.at(rows, index);
                layout = ColumnRoles.of(next, rows.subList(next.end(), rows.size()));
            } else {
                body.add(ListRow.of(rows.get(index), layout));
            }
        }
        return body;
    }

    /** Above a header only what looks like a name is worth a warning; with no header any line may be one. */
    private void readTitle(Row row) {
        section = Remarks.group(row.text()).or(() -> section);
        String first = row.filled().get(0);
        Optional<String> mentioned = Remarks.mentionedGroup(row.text());
        if (mentioned.isPresent()) {
            titleGroup = mentioned;
        } else if ((header.isEmpty() || NameForms.isCapitalised(first)) && !Remarks.isRemark(first)) {
            warnings.add(Roster.about(row, "skipped"));
        }
    }

    private void read(ListRow line) {
        Row row = line.row();
        if (line.saysNothingNew() || opensSection(line)) {
            return;
        }
        if (NameForms.isLost(line.written())) {
            throw new InputException(Roster.about(row, "letters-lost"));
        }
        if (line.written().isEmpty() && !Remarks.isRemark(row.filled().get(0))) {
            nameless.add(row);
        } else if (row.hidden()) {
            warnings.add(Roster.about(row, "skipped.hidden"));
        } else if (line.isStruck()) {
            warnings.add(Roster.about(row, "skipped.struck"));
        } else if (!isStudent(line)) {
            warnings.add(Roster.about(row, "skipped"));
            signed |= !lines.isEmpty() && Remarks.isSigner(row.filled().get(0));
        } else {
            doubt(line).ifPresent(key -> warnings.add(Roster.about(row, key)));
            lines.add(new Line(row, line.name(), line.person(section)));
        }
    }

    private boolean opensSection(ListRow line) {
        Row row = line.row();
        Optional<String> group = Remarks.group(row.text());
        if (group.isEmpty() && !habits.codes() && !line.isNumbered() && !line.hasDetails() && !line.namesPerson()) {
            String text = line.written().isEmpty() && row.filled().size() == 1 ? row.text() : line.written();
            group = Remarks.mentionedGroup(text);
            if (group.isPresent() && lines.isEmpty() && !NameForms.isGroupCode(text)) {
                titleGroup = group;
                return true;
            }
        }
        if (group.isPresent()) {
            section = group;
        }
        return group.isPresent();
    }

    private boolean isStudent(ListRow line) {
        if (line.cannotBeName()) {
            return false;
        }
        // A title may begin with a number too, as «3 курс» does.
        boolean mayBeTitle = lines.isEmpty() && WrittenName.isNumbered(line.written());
        if (line.email().isPresent() || (line.isNumbered() && !mayBeTitle)) {
            return true;
        }
        // Where students are numbered, or after a gap, words that look like no name are a footer.
        boolean apart = habits.numbered()
                || (!lines.isEmpty()
                        && line.row().line() > lines.get(lines.size() - 1).row().line() + 1);
        return !Remarks.isRemarkWithoutName(line.written())
                && !line.isSignature()
                && !(apart && !line.isNumbered() && isUnlikeTheRest(line));
    }

    private boolean isUnnumberedExtra(ListRow line) {
        return habits.numbered() && !line.isNumbered() && !line.hasDetails();
    }

    private boolean isUnlikeTheRest(ListRow line) {
        return habits.fullNames()
                && !line.hasDetails()
                && !NameForms.mayBeName(line.name().bare());
    }

    /** The warning, if any, with which a row is taken for a student. */
    private Optional<String> doubt(ListRow line) {
        String name = line.name().bare();
        if (NameForms.isGarbled(name)) {
            return Optional.of("garbled");
        }
        if (line.isSaidToHaveLeft()) {
            return Optional.of("left");
        }
        if (signed && isUnnumberedExtra(line)) {
            return Optional.of("below-signature");
        }
        if (isUnlikeTheRest(line) || (isUnnumberedExtra(line) && !NameForms.hasEnding(name))) {
            return Optional.of("odd-name");
        }
        int lastRead =
                line.layout().places().values().stream().max(Integer::compare).orElse(0);
        return header.filter(found -> !NameForms.isFull(name)
                        && line.row().filled().size()
                                > Math.max(found.headings().size(), lastRead + 1))
                .map(found -> "extra-cells");
    }

    private void reportNameless() {
        nameless.stream().limit(MOST_NAMELESS).forEach(row -> warnings.add(Roster.about(row, "skipped.nameless")));
        if (nameless.size() > MOST_NAMELESS) {
            warnings.add(Roster.MESSAGES.message("skipped.more", nameless.size() - MOST_NAMELESS));
        }
    }

    /** Notes leave the names, unless they are all that tells two people apart, as «(мл.)» may be. */
    private List<Person> people() {
        Map<Person, Long> spellings = lines.stream()
                .collect(Collectors.groupingBy(
                        Line::person,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                same -> same.stream().map(Line::name).distinct().count())));
        var people = new ArrayList<Person>();
        for (Line line : lines) {
            boolean needed = spellings.getOrDefault(line.person(), 0L) > 1;
            people.add(needed ? line.person().withName(line.name().whole()) : line.person());
            if (!needed && !line.name().notes().isEmpty()) {
                warnings.add(Roster.MESSAGES.message(
                        "note",
                        line.row().line(),
                        line.name().bare(),
                        line.name().notes()));
            }
        }
        return people;
    }
}
