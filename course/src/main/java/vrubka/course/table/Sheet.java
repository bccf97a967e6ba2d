package vrubka.course.table;

import java.util.List;

/**
 * A sheet of a workbook, a table of a document with the lines above it, or a whole text file.
 *
 * @param name empty unless it is a workbook's sheet
 * @param rows those that are not empty
 * @param cut whether it has more than {@link TableFile#MAX_ROWS} of them, and the rest were left unread
 */
public record Sheet(String name, boolean hidden, List<Row> rows, boolean cut) {
    public Sheet {
        rows = List.copyOf(rows);
    }
}
