package vrubka.course.roster;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.course.table.CellText;
import vrubka.course.table.Row;

/**
 * A row below a list's header, as its columns have it.
 *
 * @param written all that stands in the name's cells, with any number before it
 */
record ListRow(Row row, ColumnRoles layout, String written, WrittenName name) {
    private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\d .,:/%)=-]*");
    private static final Pattern LEFT = Pattern.compile(
            "(отчислена?|выбыла?|переведена?|(в )?академ(е|\\S* отпуске?)?|(в )?акад\\.? ?отпуске?|а/о)(?![\\p{L}-])");

    static ListRow of(Row row, ColumnRoles layout) {
        List<String> parts = layout.name(row);
        return new ListRow(
                row,
                layout,
                String.join(" ", parts),
                WrittenName.of(parts.stream().map(WrittenName::unnumbered).toList()));
    }

    Person person(Optional<String> section) {
        return new Person(
                name.bare(),
                layout.cell(row, Column.GROUP).or(name::group).or(() -> section),
                email().or(name::email),
                layout.cell(row, Column.USERNAME),
                layout.cell(row, Column.ID_NUMBER),
                layout.cell(row, Column.TEAM));
    }

    /** Bare numbers, the header again on the next page, or the second row of a student whose name is merged. */
    boolean saysNothingNew() {
        List<CellText> cells = layout.nameCells(row);
        return ONLY_NUMBERS.matcher(row.text()).matches()
                || (!cells.isEmpty() && cells.stream().allMatch(CellText::inherited))
                || (cells.stream().allMatch(cell -> Column.headed(cell.text()).isPresent()) && Header.isHeader(row));
    }

    /** Whether another cell says that the student has left or is on leave. */
    boolean isSaidToHaveLeft() {
        return row.filled().stream()
                .anyMatch(cell -> LEFT.matcher(Spellings.key(cell)).lookingAt());
    }

    boolean isStruck() {
        return layout.nameCells(row).stream().limit(1).anyMatch(CellText::struck);
    }

    boolean cannotBeName() {
        return ONLY_NUMBERS.matcher(name.whole()).matches() || Remarks.isTotal(name.bare());
    }

    boolean isNumbered() {
        return WrittenName.isNumbered(written)
                || layout.cell(row, Column.NUMBER)
                        .filter(ONLY_NUMBERS.asMatchPredicate())
                        .isPresent();
    }

    Optional<String> email() {
        return layout.cell(row, Column.EMAIL).filter(address -> address.contains("@"));
    }

    boolean hasDetails() {
        return Stream.of(Column.GROUP, Column.EMAIL, Column.USERNAME, Column.ID_NUMBER, Column.TEAM)
                .anyMatch(column -> layout.cell(row, column).isPresent());
    }

    /** As «Иванов Иван, гр. ПГС-31» does, and «Список группы ПГС-31» does not. */
    boolean namesPerson() {
        String bare = name.bare();
        return !NameForms.isGroupCode(bare)
                && !Remarks.isRemark(bare)
                && (NameForms.isFull(bare) || NameForms.hasEnding(bare));
    }

    /** As in «Декан; Петров П. П.», where the name column holds the one who signs. A monitor is a student too. */
    boolean isSignature() {
        String opening = row.filled().get(0);
        if (written.startsWith(opening) || !(Remarks.isSigner(opening) || opening.contains("___"))) {
            return false;
        }
        return !Spellings.key(opening).startsWith("староста")
                || name.bare().contains(".")
                || layout.cell(row, Column.NUMBER).isPresent();
    }
}
