package vrubka.course.table;

import com.github.pjfanning.xlsx.SharedStringsImplementationType;
import com.github.pjfanning.xlsx.StreamingReader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/** The sheets of an Excel workbook. A formula stands for the value that was saved with it. */
final class ExcelSheets {
    /** As many digits as Excel keeps. */
    private static final MathContext DIGITS = new MathContext(15);

    /** What a style does to the text; looking that up is slow, and a workbook has few styles. */
    private record Style(boolean struck, int formatIndex, String format) {
        static final Style PLAIN = new Style(false, 0, "General");
    }

    private final Map<Short, Style> styles = new HashMap<>();
    private final Workbook workbook;
    private final Grid grid = new Grid();
    private @Nullable DataFormatter formats;

    private ExcelSheets(Workbook workbook) {
        this.workbook = workbook;
    }

    /** Row by row, since the whole of a large one would not fit in memory. */
    static List<Sheet> ofXlsx(InputStream in) throws IOException {
        try (Workbook workbook = StreamingReader.builder()
                .setAvoidTempFiles(true)
                .setSharedStringsImplementationType(SharedStringsImplementationType.POI_DEFAULT)
                .setFullFormatRichText(true)
                .open(in)) {
            return new ExcelSheets(workbook).sheets();
        }
    }

    static List<Sheet> ofXls(POIFSFileSystem file) throws IOException {
        try (var workbook = new HSSFWorkbook(file, false)) {
            return new ExcelSheets(workbook).sheets();
        }
    }

    private List<Sheet> sheets() {
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            var sheet = workbook.getSheetAt(index);
            for (Iterator<org.apache.poi.ss.usermodel.Row> rows = sheet.iterator();
                    rows.hasNext() && !grid.isFull(); ) {
                var row = rows.next();
                row.forEach(cell -> grid.put(row.getRowNum(), cell.getColumnIndex(), shown(cell)));
                if (row.getZeroHeight()) {
                    grid.hide(row.getRowNum());
                }
            }
            if (!grid.isFull()) {
                sheet.getMergedRegions()
                        .forEach(range -> grid.merge(range.getFirstRow(), range.getLastRow(), range.getFirstColumn()));
            }
            grid.endSheet(sheet.getSheetName(), workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index));
        }
        return grid.sheets();
    }

    private CellText shown(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            CellType type =
                    cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
            Style style = style(cell.getCellStyle());
            String text = switch (type) {
                case STRING -> cell.getStringCellValue();
                case NUMERIC -> number(cell.getNumericCellValue(), style);
                case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
                case ERROR -> FormulaError.NA.getString();
                default -> "";
            };
            if (text.isBlank()) {
                return CellText.EMPTY;
            }
            return type == CellType.STRING
                    ? withRuns(text, cell.getRichStringCellValue(), style.struck())
                    : new CellText(text, style.struck(), false);
        } catch (RuntimeException unreadable) {
            // One odd cell, in a column that may not matter, is no reason to refuse the rest.
            return CellText.of(FormulaError.VALUE.getString());
        }
    }

    /** With no format of its own a number keeps all its digits, which a narrow column would hide. */
    private String number(double value, Style style) {
        return style.format().equalsIgnoreCase("General") || style.format().equals("@")
                ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : formats().formatRawCellContents(value, style.formatIndex(), style.format());
    }

    private Style style(@Nullable CellStyle style) {
        return style == null
                ? Style.PLAIN
                : styles.computeIfAbsent(
                        style.getIndex(),
                        index -> new Style(
                                isStruck(font(style), false),
                                style.getDataFormat(),
                                Objects.requireNonNullElse(style.getDataFormatString(), Style.PLAIN.format())));
    }

    /** Slow to make, and most lists have no formatted number. */
    private DataFormatter formats() {
        if (formats == null) {
            formats = new DataFormatter(Locale.forLanguageTag("ru"));
        }
        return formats;
    }

    private CellText withRuns(String text, RichTextString runs, boolean struck) {
        int count = runs.numFormattingRuns();
        if (count == 0) {
            return new CellText(text, struck, false);
        }
        String whole = runs.getString();
        var standing = new StringBuilder(struck ? "" : whole.substring(0, start(runs, 0)));
        for (int run = 0; run < count; run++) {
            Font font = runs instanceof XSSFRichTextString xlsx
                    ? xlsx.getFontOfFormattingRun(run)
                    : workbook.getFontAt(((HSSFRichTextString) runs).getFontOfFormattingRun(run));
            if (!isStruck(font, struck)) {
                standing.append(whole, start(runs, run), start(runs, run + 1));
            }
        }
        return CellText.of(text, standing.toString());
    }

    private static int start(RichTextString runs, int run) {
        int length = runs.getString().length();
        return run < runs.numFormattingRuns() ? Math.min(length, runs.getIndexOfFormattingRun(run)) : length;
    }

    private @Nullable Font font(CellStyle style) {
        try {
            if (style instanceof XSSFCellStyle xlsx) {
                return xlsx.getFont();
            }
            return workbook.getFontAt(style.getFontIndex());
        } catch (IndexOutOfBoundsException unlisted) {
            return null;
        }
    }

    private static boolean isStruck(@Nullable Font font, boolean otherwise) {
        return font == null ? otherwise : font.getStrikeout();
    }
}
