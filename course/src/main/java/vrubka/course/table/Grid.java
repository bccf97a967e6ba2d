package vrubka.course.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Gathers one file's cells into sheets, within the limits. Rows and columns are counted from 0. */
final class Grid {
    static final int MAX_COLUMNS = 1000;

    private static final int MAX_CELLS = 2_000_000;

    private record Merge(int firstRow, int lastRow, int column) {}

    private final List<Sheet> sheets = new ArrayList<>();
    private final NavigableMap<Integer, List<CellText>> rows = new TreeMap<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final List<Merge> merges = new ArrayList<>();
    private int cells;

    void put(int row, int column, CellText cell) {
        if (!cell.text().isEmpty() && column < MAX_COLUMNS && !isFull()) {
            set(rows.computeIfAbsent(row, absent -> new ArrayList<>()), column, cell);
        }
    }

    /** Call it once the row's cells are in. */
    void hide(int row) {
        if (rows.containsKey(row)) {
            hiddenRows.add(row);
        }
    }

    /** A merged cell counts for each of its rows, in its first column. */
    void merge(int firstRow, int lastRow, int column) {
        if (lastRow > firstRow) {
            merges.add(new Merge(firstRow, lastRow, column));
        }
    }

    /** Whether the sheet has passed the limit, so that reading on is of no use. */
    boolean isFull() {
        return rows.size() > TableFile.MAX_ROWS;
    }

    void endSheet(String name, boolean hidden) {
        merges.forEach(this::fill);
        List<Row> finished = rows.entrySet().stream()
                .map(row -> new Row(row.getKey() + 1, row.getValue(), hiddenRows.contains(row.getKey())))
                .toList();
        sheets.add(new Sheet(CellText.tidy(name), hidden, finished, isFull()));
        rows.clear();
        hiddenRows.clear();
        merges.clear();
    }

    List<Sheet> sheets() {
        return sheets;
    }

    private void fill(Merge merge) {
        List<CellText> top = rows.getOrDefault(merge.firstRow(), List.of());
        if (merge.column() < top.size()) {
            CellText first = top.get(merge.column());
            var inherited = new CellText(first.text(), first.struck(), true);
            rows.subMap(merge.firstRow(), false, merge.lastRow(), true)
                    .values()
                    .forEach(row -> set(row, merge.column(), inherited));
        }
    }

    private void set(List<CellText> row, int column, CellText cell) {
        cells += Math.max(1, column + 1 - row.size());
        if (cells > MAX_CELLS) {
            throw TableFile.refusal("too-many-cells");
        }
        while (row.size() <= column) {
            row.add(CellText.EMPTY);
        }
        row.set(column, cell);
    }
}
