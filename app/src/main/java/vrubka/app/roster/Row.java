package vrubka.app.roster;

import java.util.List;
import vrubka.solver.text.Text;

/**
 * A line of a file or a row of a sheet, with its cells tidied.
 *
 * @param line counted from 1, as an editor shows it
 */
record Row(int line, List<String> cells) {
    private static final int MOST_QUOTED = 80;

    Row {
        cells = cells.stream().map(Names::tidy).toList();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    String text() {
        return String.join(" ", filled());
    }

    /** A message whose first two arguments are this row's number and text. */
    Text say(String key) {
        String text = text();
        return Roster.MESSAGES.message(
                key, line, text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text);
    }
}
