package vrubka.course.table;

import java.util.List;

/**
 * A line of a file or a row of a sheet.
 *
 * @param line counted from 1, as an editor shows it
 */
public record Row(int line, List<CellText> cells, boolean hidden) {
    public Row {
        cells = List.copyOf(cells);
    }

    public static Row of(int line, List<String> texts) {
        return new Row(line, texts.stream().map(CellText::of).toList(), false);
    }

    /** An empty one past the row's end. */
    public CellText cell(int column) {
        return column < cells.size() ? cells.get(column) : CellText.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** All that is written in this row itself, on one line. */
    public String text() {
        return String.join(" ", filled());
    }

    /** The texts that are written in this row itself. */
    public List<String> filled() {
        return cells.stream()
                .filter(cell -> !cell.inherited() && !cell.text().isEmpty())
                .map(CellText::text)
                .toList();
    }

    public boolean isEmpty() {
        return filled().isEmpty();
    }
}
