package vrubka.course.roster;

import java.util.List;
import java.util.Map;
import vrubka.course.table.Row;
import vrubka.solver.text.InputException;

/** Where the people begin in a list that has no header, and which columns they are in. */
final class PlainList {
    private PlainList() {}

    /** Whatever stands above number 1 of a numbered list is its title, and so is a lone cell above wider rows. */
    static int start(List<Row> rows) {
        if (rows.size() > 2
                && rows.get(0).filled().size() == 1
                && !NameForms.isCapitalised(rows.get(0).text())
                && rows.stream().skip(1).allMatch(row -> row.filled().size() > 1)) {
            return 1;
        }
        List<Row> numbered = rows.stream()
                .filter(row -> WrittenName.isNumbered(row.text()) && !Remarks.isRemarkWithoutName(row.text()))
                .toList();
        return 2 * numbered.size() > rows.size() && numbered.get(0).text().matches("1\\D.*")
                ? rows.indexOf(numbered.get(0))
                : 0;
    }

    static ColumnRoles layout(List<Row> rows, int start) {
        for (Row row : rows.subList(0, Math.min(rows.size(), start + 1))) {
            if (Header.known(row.filled()) > 0 && Remarks.group(row.text()).isEmpty()) {
                throw new InputException(Roster.about(row, "no-name-column"));
            }
        }
        List<Row> body = rows.stream()
                .skip(start)
                .filter(row -> !Remarks.isRemarkWithoutName(row.filled().get(0)))
                .toList();
        return body.isEmpty() ? new ColumnRoles(Map.of(Column.FULL_NAME, 0)) : ColumnRoles.guess(body);
    }
}
