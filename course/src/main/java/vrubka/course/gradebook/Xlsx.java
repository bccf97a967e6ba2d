package vrubka.course.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Writes tables as the sheets of a workbook. The same tables give the same bytes. A library that keeps a model of the
 * cells is too slow here: a class has some 70 000 rows of steps, which are written again at every change.
 */
final class Xlsx {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String CONTENT = "application/vnd.openxmlformats-";
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int LONGEST_NAME = 31;

    /** A sheet that has been written, with its last cell as {@code $K$70001}. */
    private record Sheet(String name, String corner) {}

    private final ZipOutputStream zip;
    private final XlsxCells cells = new XlsxCells();
    private final List<Sheet> sheets = new ArrayList<>();

    private Xlsx(ZipOutputStream zip) {
        this.zip = zip;
    }

    static void write(String title, List<GradebookTable> tables, OutputStream out) throws IOException {
        try (var zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            var workbook = new Xlsx(zip);
            for (GradebookTable table : tables) {
                workbook.add(table);
            }
            workbook.finish(title);
        }
    }

    /** Whether the file is a workbook that no spreadsheet has saved since it was written here. */
    static boolean isAsWritten(Path file) {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            long noTime = NO_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
            return Collections.list(zip.getEntries()).stream().allMatch(part -> part.getTime() == noTime);
        } catch (IOException | IllegalArgumentException notAWorkbook) {
            return false;
        }
    }

    /** A table that is too long for a sheet goes on in another. */
    private void add(GradebookTable table) throws IOException {
        Iterator<List<GradebookTable.Cell>> rows = table.rows().iterator();
        do {
            begin("xl/worksheets/sheet" + (sheets.size() + 1) + ".xml");
            String corner = new XlsxSheet(table.headings(), cells, zip).write(rows);
            sheets.add(new Sheet(freeName(table.name()), corner));
        } while (rows.hasNext());
    }

    private String freeName(String wanted) {
        String allowed = wanted.replaceAll("[/\\\\?*\\[\\]:]|^'|'$|^$", "-");
        for (int number = 1; ; number++) {
            String ending = number == 1 ? "" : " " + number;
            String name = allowed.substring(0, Math.min(allowed.length(), LONGEST_NAME - ending.length())) + ending;
            if (sheets.stream().noneMatch(sheet -> sheet.name().equalsIgnoreCase(name))) {
                return name;
            }
        }
    }

    private void finish(String title) throws IOException {
        var listed = new StringBuilder();
        var names = new StringBuilder();
        var relations = new StringBuilder();
        var types = new StringBuilder();
        for (int i = 0; i < sheets.size(); i++) {
            String name = XlsxCells.escaped(sheets.get(i).name());
            String quoted = "'" + name.replace("'", "''") + "'!";
            String id = "sheet" + (i + 1);
            listed.append("<sheet name=\"" + name + "\" sheetId=\"" + (i + 1) + "\" r:id=\"" + id + "\"/>");
            names.append("<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"" + i + "\" hidden=\"1\">" + quoted
                    + "$A$1:" + sheets.get(i).corner() + "</definedName>"
                    + "<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"" + i + "\">" + quoted
                    + "$1:$1</definedName>");
            relations.append(relation(id, RELATIONS + "/worksheet", "worksheets/" + id + ".xml"));
            types.append(type("worksheets/" + id, "worksheet"));
        }
        part("xl/sharedStrings.xml", cells.sharedStrings());
        part("xl/styles.xml", XlsxCells.styles());
        part(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\"><workbookPr date1904=\"false\"/>"
                        + "<bookViews><workbookView activeTab=\"0\"/></bookViews><sheets>" + listed
                        + "</sheets><definedNames>" + names + "</definedNames></workbook>");
        relations(
                "xl/_rels/workbook.xml.rels",
                relations
                        + relation("strings", RELATIONS + "/sharedStrings", "sharedStrings.xml")
                        + relation("styles", RELATIONS + "/styles", "styles.xml"));
        part(
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + PACKAGE + "/metadata/core-properties\""
                        + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>" + XlsxCells.escaped(title)
                        + "</dc:title><dc:creator>vrubka</dc:creator></cp:coreProperties>");
        relations(
                "_rels/.rels",
                relation("book", RELATIONS + "/officeDocument", "xl/workbook.xml")
                        + relation("core", PACKAGE + "/relationships/metadata/core-properties", "docProps/core.xml"));
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"" + CONTENT + "package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + "<Override PartName=\"/docProps/core.xml\" ContentType=\"" + CONTENT
                        + "package.core-properties+xml\"/>"
                        + type("workbook", "sheet.main") + type("sharedStrings", "sharedStrings")
                        + type("styles", "styles") + types + "</Types>");
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + CONTENT + "officedocument.spreadsheetml."
                + type + "+xml\"/>";
    }

    private void relations(String name, String relations) throws IOException {
        part(name, "<Relationships xmlns=\"" + PACKAGE + "/relationships\">" + relations + "</Relationships>");
    }

    private void part(String name, String xml) throws IOException {
        begin(name);
        zip.write((DECLARATION + xml).getBytes(StandardCharsets.UTF_8));
    }

    private void begin(String name) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }
}
