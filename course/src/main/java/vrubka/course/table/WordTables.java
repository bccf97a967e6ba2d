package vrubka.course.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;

/** The tables of a Word document, each under the paragraphs that precede it, and then the paragraphs that are left. */
final class WordTables {
    private final Grid grid = new Grid();
    private int row;

    private WordTables() {}

    static List<Sheet> read(InputStream in) throws IOException {
        try (var document = new XWPFDocument(in)) {
            var tables = new WordTables();
            tables.read(document.getBodyElements());
            tables.grid.endSheet("", false);
            return tables.grid.sheets();
        }
    }

    private void read(List<IBodyElement> elements) {
        for (IBodyElement element : elements) {
            if (element instanceof XWPFParagraph paragraph) {
                grid.put(row++, 0, text(List.of(paragraph)));
            } else if (element instanceof XWPFTable table) {
                read(table);
            }
        }
    }

    private void read(XWPFTable table) {
        List<XWPFTableCell> cells = table.getRows().stream()
                .flatMap(line -> line.getTableCells().stream())
                .toList();
        // A table that holds others only lays out the page.
        if (cells.stream().anyMatch(cell -> !cell.getTables().isEmpty())) {
            cells.forEach(cell -> read(cell.getBodyElements()));
            return;
        }
        var mergedFrom = new HashMap<Integer, Integer>();
        for (XWPFTableRow line : table.getRows()) {
            int column = 0;
            for (XWPFTableCell cell : line.getTableCells()) {
                CTTcPr form = cell.getCTTc().getTcPr();
                if (form != null && form.isSetVMerge() && form.getVMerge().getVal() != STMerge.RESTART) {
                    grid.merge(mergedFrom.getOrDefault(column, row), row, column);
                } else {
                    mergedFrom.put(column, row);
                    grid.put(row, column, text(cell.getParagraphs()));
                }
                column += form != null && form.isSetGridSpan()
                        ? Math.max(1, form.getGridSpan().getVal().intValue())
                        : 1;
            }
            row++;
        }
        grid.endSheet("", false);
    }

    private static CellText text(List<XWPFParagraph> paragraphs) {
        var whole = new StringBuilder();
        var standing = new StringBuilder();
        for (XWPFParagraph paragraph : paragraphs) {
            for (XWPFRun run : paragraph.getRuns()) {
                if (run.getCTR().sizeOfDelTextArray() == 0) {
                    whole.append(run.text());
                    standing.append(run.isStrikeThrough() || run.isDoubleStrikeThrough() ? "" : run.text());
                }
            }
            whole.append(' ');
            standing.append(' ');
        }
        return CellText.of(whole.toString(), standing.toString());
    }
}
