package vrubka.app.roster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** The rows of a workbook: of its first visible sheet with a header, or else of the first that is not empty. */
final class ExcelRows {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;
    private static final int MAX_COLUMNS = 100;
    private static final int SIGNATURE_BYTES = 8;

    private record Page(String name, List<Row> rows) {}

    private ExcelRows() {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= SIGNATURE_BYTES
                && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static List<Row> read(byte[] bytes, List<Text> warnings) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw Roster.refusal("old-excel");
        }
        List<Page> pages = pages(bytes);
        if (pages.isEmpty()) {
            return List.of();
        }
        Page chosen = pages.stream()
                .filter(page -> Layout.header(page.rows()).isPresent())
                .findFirst()
                .orElse(pages.get(0));
        pages.remove(chosen);
        if (!pages.isEmpty()) {
            warnings.add(Roster.MESSAGES.message(
                    "other-sheets",
                    chosen.name(),
                    pages.stream().map(Page::name).toList()));
        }
        return chosen.rows();
    }

    private static List<Page> pages(byte[] bytes) {
        try {
            checkUnpackedSize(bytes);
            try (var workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
                var pages = new ArrayList<Page>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    List<Row> rows = sheet.getVisibility() == SheetVisibility.VISIBLE ? rows(sheet) : List.of();
                    if (!rows.isEmpty()) {
                        pages.add(new Page(sheet.getName(), rows));
                    }
                }
                return pages;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged or foreign file by unchecked exceptions of many kinds.
            throw Roster.refusal("not-a-workbook");
        }
    }

    /** By unpacking, since the sizes that a zip declares may be false. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int left = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.readNBytes(left + 1).length;
                }
                if (left < 0) {
                    throw Roster.refusal("too-large-unpacked", MAX_UNPACKED_BYTES >> 20);
                }
            }
        }
    }

    private static List<Row> rows(Sheet sheet) throws IOException {
        var rows = new ArrayList<Row>();
        try (var stream = sheet.openStream()) {
            for (var source = stream.iterator(); source.hasNext(); ) {
                var next = source.next();
                var row = new Row(
                        next.getRowNum(),
                        next.stream().limit(MAX_COLUMNS).map(ExcelRows::text).toList());
                if (!row.isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() > Roster.MAX_ROWS) {
                    throw Roster.refusal("too-many-rows", Roster.MAX_ROWS);
                }
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 20
                ? number.stripTrailingZeros().toPlainString()
                : cell.getText();
    }
}
