package vrubka.app.gradebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of a workbook. The same tables give the same bytes. */
final class Xlsx {
    /** Excel's limit is 32 767. */
    private static final int LONGEST_TEXT = 32_000;

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Xlsx() {}

    static byte[] write(String title, List<Table> tables) {
        var bytes = new ByteArrayOutputStream();
        try {
            try (var workbook = new Workbook(bytes, "vrubka", "1.0")) {
                workbook.properties().setTitle(storable(title));
                tables.forEach(table -> fill(workbook.newWorksheet(table.name()), table));
            }
            return withoutTimes(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Worksheet sheet, Table table) {
        int last = table.headings().size() - 1;
        for (int column = 0; column <= last; column++) {
            Table.Heading heading = table.headings().get(column);
            sheet.value(0, column, heading.text());
            sheet.width(column, heading.width());
            sheet.style(0, column)
                    .bold()
                    .fillColor("E8E8E8")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
        int row = 0;
        for (List<Table.Cell> cells : table.rows()) {
            row++;
            for (int column = 0; column <= last; column++) {
                put(sheet, row, column, cells.get(column));
            }
        }
        sheet.freezePane(1, 1);
        sheet.setAutoFilter(0, 0, row, last);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static void put(Worksheet sheet, int row, int column, Table.Cell cell) {
        if (cell instanceof Table.Amount amount) {
            sheet.value(row, column, amount.number());
            sheet.style(row, column).verticalAlignment("top").set();
        } else if (cell instanceof Table.Label label && !label.text().isEmpty()) {
            sheet.value(row, column, storable(label.text()));
            // The text format keeps «=1+1» text even after the cell is edited; long text shows as ### under it.
            String format = label.text().length() < 255 ? "@" : "General";
            sheet.style(row, column)
                    .format(format)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
    }

    private static String storable(String text) {
        String clipped = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        return clipped.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** The library stamps the workbook with the present moment. */
    private static byte[] withoutTimes(byte[] workbook) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                var out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                var entry = new ZipEntry(part.getName());
                entry.setTimeLocal(NO_TIME);
                out.putNextEntry(entry);
                try (InputStream content = in.getInputStream(part)) {
                    out.write(new String(content.readAllBytes(), StandardCharsets.UTF_8)
                            .replaceFirst("<dcterms:created[^>]*>[^<]*</dcterms:created>", "")
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }
}
