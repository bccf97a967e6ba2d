package vrubka.course.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import vrubka.course.io.Scratch;

/** Writes tables as the sheets of a workbook. The same tables give the same bytes. */
final class Xlsx {
    /** Excel's limit is 32 767. */
    private static final int LONGEST_TEXT = 32_000;

    /** Rows are styled and written out so many at a time, so that a sheet of any length fits in memory. */
    private static final int BLOCK = 1000;

    /** Two lines, since LibreOffice does not fit a row to its text. */
    private static final int HEADING_POINTS = 32;

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private enum Look {
        NONE,
        NUMBER,
        TEXT,
        LONG_TEXT;

        void apply(Range cells) {
            StyleSetter style = cells.style().verticalAlignment("top");
            if (this != NUMBER) {
                // The text format keeps «=1+1» text even after the cell is edited; long text shows as ### under it.
                style.format(this == TEXT ? "@" : "General").wrapText(true);
            }
            style.set();
        }
    }

    private Xlsx() {}

    static void write(String title, List<GradebookTable> tables, OutputStream out) throws IOException {
        // The steps of a large class come to tens of megabytes even when packed.
        try (SeekableByteChannel stamped = Scratch.holding(scratch -> {
            try (var workbook = new Workbook(scratch, "vrubka", "1.0")) {
                workbook.properties().setTitle(storable(title));
                workbook.setCompressionLevel(Deflater.BEST_SPEED);
                for (GradebookTable table : tables) {
                    fill(workbook.newWorksheet(table.name()), table);
                }
            }
        })) {
            copyWithoutTimes(stamped, out);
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

    private static void fill(Worksheet sheet, GradebookTable table) throws IOException {
        int last = table.headings().size() - 1;
        for (int column = 0; column <= last; column++) {
            GradebookTable.Heading heading = table.headings().get(column);
            sheet.value(0, column, heading.text());
            sheet.width(column, heading.width());
            sheet.style(0, column)
                    .bold()
                    .fillColor("E8E8E8")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
        sheet.rowHeight(0, HEADING_POINTS);
        sheet.freezePane(1, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        int written = 1;
        var block = new ArrayList<List<GradebookTable.Cell>>();
        for (Iterator<List<GradebookTable.Cell>> rows = table.rows().iterator(); rows.hasNext(); ) {
            block.add(rows.next());
            if (block.size() == BLOCK || !rows.hasNext()) {
                for (int column = 0; column <= last; column++) {
                    put(sheet, written, column, block);
                }
                sheet.flush();
                written += block.size();
                block.clear();
            }
        }
        sheet.setAutoFilter(0, 0, written - 1, last);
        sheet.finish();
    }

    /** One column of a block. Like cells are styled together, which is many times quicker. */
    private static void put(Worksheet sheet, int top, int column, List<List<GradebookTable.Cell>> block) {
        int start = top;
        Look look = Look.NONE;
        for (int row = top; row <= top + block.size(); row++) {
            Look next = row < top + block.size()
                    ? put(sheet, row, column, block.get(row - top).get(column))
                    : Look.NONE;
            if (next != look) {
                if (look != Look.NONE) {
                    look.apply(sheet.range(start, column, row - 1, column));
                }
                start = row;
                look = next;
            }
        }
    }

    private static Look put(Worksheet sheet, int row, int column, GradebookTable.Cell cell) {
        if (cell instanceof GradebookTable.Amount amount) {
            sheet.value(row, column, amount.number());
            return Look.NUMBER;
        }
        if (cell instanceof GradebookTable.Time time) {
            sheet.value(row, column, time.time());
            sheet.style(row, column)
                    .format(Times.pattern(time.language()).toLowerCase(Locale.ROOT))
                    .verticalAlignment("top")
                    .set();
            return Look.NONE;
        }
        if (cell instanceof GradebookTable.Field) {
            return Look.TEXT;
        }
        if (cell instanceof GradebookTable.Label label && !label.text().isEmpty()) {
            sheet.value(row, column, storable(label.text()));
            return label.text().length() < 255 ? Look.TEXT : Look.LONG_TEXT;
        }
        return Look.NONE;
    }

    private static String storable(String text) {
        String clipped = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        // Hardly any text needs the pattern, which is dear to run on every cell.
        for (int i = 0; i < clipped.length(); i++) {
            if (Character.isISOControl(clipped.charAt(i)) || clipped.charAt(i) >= Character.MIN_SURROGATE) {
                return clipped.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
            }
        }
        return clipped;
    }

    /** The library stamps the workbook with the present moment. */
    private static void copyWithoutTimes(SeekableByteChannel workbook, OutputStream target) throws IOException {
        try (ZipFile in = ZipFile.builder().setSeekableByteChannel(workbook).get();
                var out = new ZipArchiveOutputStream(target)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                var entry = new ZipArchiveEntry(part.getName());
                entry.setTime(NO_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                entry.setMethod(part.getMethod());
                if (part.getName().equals("docProps/core.xml")) {
                    out.putArchiveEntry(entry);
                    out.write(new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8)
                            .replaceFirst("<dcterms:created[^>]*>[^<]*</dcterms:created>", "")
                            .getBytes(StandardCharsets.UTF_8));
                    out.closeArchiveEntry();
                } else {
                    entry.setCrc(part.getCrc());
                    entry.setSize(part.getSize());
                    entry.setCompressedSize(part.getCompressedSize());
                    out.addRawArchiveEntry(entry, in.getRawInputStream(part));
                }
            }
        }
    }
}
