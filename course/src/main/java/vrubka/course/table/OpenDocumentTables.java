package vrubka.course.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * The tables of an ods or odt file. Each cell carries its text as shown, which the spreadsheet libraries pass over for
 * the bare value, so the markup is read directly.
 */
final class OpenDocumentTables {
    private final Grid grid = new Grid();
    private final Set<String> struckStyles = new HashSet<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private int row;

    private OpenDocumentTables() {}

    static List<Sheet> read(String xml) {
        // The parser mends what it can, and would pass a file that breaks off for a shorter one.
        if (!xml.stripTrailing().matches("(?s).*</office:document(-content)?>")) {
            throw TableFile.refusal("damaged");
        }
        Document document = Jsoup.parse(xml, Parser.xmlParser());
        var tables = new OpenDocumentTables();
        document.select("style|style").forEach(tables::learn);
        document.select("office|spreadsheet > table|table").forEach(tables::readSheet);
        document.select("office|text").forEach(tables::readText);
        return tables.grid.sheets();
    }

    private void learn(Element style) {
        for (Element properties : style.children()) {
            if (!properties.attr("style:text-line-through-style").matches("|none")) {
                struckStyles.add(style.attr("style:name"));
            }
            if (properties.attr("table:display").equals("false")) {
                hiddenStyles.add(style.attr("style:name"));
            }
        }
    }

    private void readSheet(Element table) {
        row = 0;
        readRows(table);
        grid.endSheet(table.attr("table:name"), hiddenStyles.contains(table.attr("table:style-name")));
    }

    private void readText(Element body) {
        for (Element block : body.select("text|p, text|h, table|table")) {
            if (block.parents().stream().anyMatch(parent -> parent.nameIs("table:table"))) {
                continue;
            }
            if (block.nameIs("table:table")) {
                readRows(block);
                grid.endSheet("", false);
            } else {
                grid.put(row++, 0, Elements.cell(block, this::strikesOut));
            }
        }
        grid.endSheet("", false);
    }

    private void readRows(Element table) {
        for (Element line : table.select("table|table-row")) {
            int repeats = Elements.count(line, "table:number-rows-repeated", 1);
            boolean hidden = line.attr("table:visibility").matches("collapse|filter");
            boolean filled = line.hasText();
            for (int copy = 0; filled && copy < repeats && !grid.isFull(); copy++) {
                filled = readCells(line, row + copy);
                if (hidden) {
                    grid.hide(row + copy);
                }
            }
            row += repeats;
        }
    }

    /** Tells whether the row has any text. */
    private boolean readCells(Element line, int at) {
        boolean filled = false;
        int column = 0;
        for (Element element : line.children()) {
            int end = Math.min(Grid.MAX_COLUMNS, column + Elements.count(element, "table:number-columns-repeated", 1));
            CellText cell =
                    element.nameIs("table:table-cell") ? Elements.cell(element, this::strikesOut) : CellText.EMPTY;
            for (; column < end && !cell.text().isEmpty(); column++) {
                grid.put(at, column, cell);
                grid.merge(at, at + Elements.count(element, "table:number-rows-spanned", 1) - 1, column);
                filled = true;
            }
            column = end;
        }
        return filled;
    }

    private boolean strikesOut(Element element) {
        return struckStyles.contains(element.attr("table:style-name"))
                || struckStyles.contains(element.attr("text:style-name"));
    }
}
