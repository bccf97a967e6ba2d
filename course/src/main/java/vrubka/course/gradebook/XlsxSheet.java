package vrubka.course.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes one sheet of a workbook row by row, so that a sheet of any length fits in memory. */
final class XlsxSheet {
    private static final int MOST_ROWS = 1 << 20;
    private static final int BLOCK = 1 << 16;

    /** Two lines, since LibreOffice does not fit a row to its text. */
    private static final int HEADING_POINTS = 32;

    private final List<GradebookTable.Heading> headings;
    private final XlsxCells cells;
    private final OutputStream out;
    private final String[] openings;
    private final StringBuilder xml = new StringBuilder(2 * BLOCK);

    XlsxSheet(List<GradebookTable.Heading> headings, XlsxCells cells, OutputStream out) {
        this.headings = headings;
        this.cells = cells;
        this.out = out;
        this.openings = IntStream.range(0, headings.size())
                .mapToObj(column -> "<c r=\"" + letters(column))
                .toArray(String[]::new);
    }

    /** Takes as many rows as a sheet holds, and gives its last cell as {@code $K$70001}. */
    String write(Iterator<List<GradebookTable.Cell>> rows) throws IOException {
        writeTop();
        int written = 1;
        while (written < MOST_ROWS && rows.hasNext()) {
            writeRow(Integer.toString(++written), rows.next());
            if (xml.length() > BLOCK) {
                flush();
            }
        }
        String last = letters(headings.size() - 1);
        xml.append("</sheetData><autoFilter ref=\"A1:" + last + written + "\"/>")
                .append(
                        "<pageMargins left=\"0.7\" right=\"0.7\" top=\"0.75\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>")
                .append("<pageSetup paperSize=\"9\" fitToHeight=\"0\" orientation=\"landscape\"/></worksheet>");
        flush();
        return "$" + last + "$" + written;
    }

    private void writeTop() {
        xml.append(Xlsx.DECLARATION + "<worksheet xmlns=\"" + Xlsx.MAIN + "\">")
                .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\">")
                .append(
                        "<pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/>")
                .append("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\"/><cols>");
        for (int column = 1; column <= headings.size(); column++) {
            xml.append("<col min=\"" + column + "\" max=\"" + column + "\" width=\""
                    + headings.get(column - 1).width() + "\" customWidth=\"1\"/>");
        }
        xml.append("</cols><sheetData><row r=\"1\" ht=\"" + HEADING_POINTS + "\" customHeight=\"1\">");
        for (int column = 0; column < openings.length; column++) {
            xml.append(openings[column])
                    .append(1)
                    .append(cells.heading(headings.get(column).text()));
        }
        xml.append("</row>");
    }

    private void writeRow(String number, List<GradebookTable.Cell> row) {
        xml.append("<row r=\"").append(number).append("\">");
        for (int column = 0; column < openings.length; column++) {
            String rest = cells.of(row.get(column));
            if (!rest.isEmpty()) {
                xml.append(openings[column]).append(number).append(rest);
            }
        }
        xml.append("</row>");
    }

    private void flush() throws IOException {
        // The texts are elsewhere, so all of it is ASCII.
        out.write(xml.toString().getBytes(StandardCharsets.ISO_8859_1));
        xml.setLength(0);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
