package vrubka.course.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** A web page or Excel 2003's XML. Universities' systems export both, and call them xls. */
final class MarkupTables {
    private static final Pattern EXCEL_XML = Pattern.compile("<(ss:)?Workbook[\\s>]");
    private static final Pattern NOT_SHOWN = Pattern.compile("display\\s*:\\s*none");

    private final Grid grid = new Grid();
    private int row;

    private MarkupTables() {}

    static List<Sheet> read(String text) {
        if (text.contains("<office:document")) {
            return OpenDocumentTables.read(text);
        }
        var tables = new MarkupTables();
        if (EXCEL_XML.matcher(text).find()) {
            if (!text.contains("Workbook>")) {
                throw TableFile.refusal("damaged");
            }
            tables.readWorkbook(Jsoup.parse(text, Parser.xmlParser()));
        } else {
            tables.readPage(Jsoup.parse(text));
        }
        return tables.grid.sheets();
    }

    private void readPage(Document page) {
        if (page.selectFirst("table") == null) {
            throw TableFile.foreign("kind.page");
        }
        // A table that holds others only lays out the page.
        for (Element block : page.select("h1, h2, h3, h4, p, table:not(:has(table))")) {
            if (block.nameIs("table")) {
                readTable(block);
            } else if (block.closest("table") == null) {
                grid.put(row++, 0, Elements.cell(block, MarkupTables::strikesOut));
            }
        }
    }

    private void readTable(Element table) {
        int[] freeFrom = new int[Grid.MAX_COLUMNS];
        table.select("caption").forEach(caption -> grid.put(row++, 0, CellText.of(caption.text())));
        for (Element line : table.select("tr")) {
            int column = 0;
            for (Element cell : line.children()) {
                while (column < freeFrom.length && freeFrom[column] > row) {
                    column++;
                }
                int height = Elements.count(cell, "rowspan", 1);
                grid.put(row, column, Elements.cell(cell, part -> strikesOut(line) || strikesOut(part)));
                grid.merge(row, row + height - 1, column);
                for (int end = column + Elements.count(cell, "colspan", 1);
                        column < Math.min(end, freeFrom.length);
                        column++) {
                    freeFrom[column] = row + height;
                }
            }
            if (line.hasAttr("hidden") || NOT_SHOWN.matcher(line.attr("style")).find()) {
                grid.hide(row);
            }
            row++;
        }
        grid.endSheet("", false);
    }

    private static boolean strikesOut(Element element) {
        return element.normalName().matches("s|strike|del")
                || element.attr("style").contains("line-through");
    }

    private void readWorkbook(Document workbook) {
        Set<String> struck = workbook.select("*|Style:has([ss:StrikeThrough=1])").stream()
                .map(style -> style.attr("ss:ID"))
                .collect(Collectors.toSet());
        for (Element sheet : workbook.select("*|Worksheet")) {
            row = 0;
            for (Element line : sheet.select("*|Row")) {
                row = Elements.count(line, "ss:Index", row + 1);
                readCells(line, struck);
            }
            grid.endSheet(
                    sheet.attr("ss:Name"), sheet.select("*|Visible").text().contains("Hidden"));
        }
    }

    /** Excel counts rows and columns from 1. */
    private void readCells(Element line, Set<String> struck) {
        int column = 0;
        for (Element cell : line.children()) {
            column = Math.min(Elements.count(cell, "ss:Index", column + 1), Grid.MAX_COLUMNS + 1);
            grid.put(row - 1, column - 1, Elements.cell(cell, part -> struck.contains(part.attr("ss:StyleID"))));
            grid.merge(row - 1, row - 1 + Elements.count(cell, "ss:MergeDown", 0), column - 1);
            column += Elements.count(cell, "ss:MergeAcross", 0);
        }
        if (line.attr("ss:Hidden").equals("1")) {
            grid.hide(row - 1);
        }
    }
}
