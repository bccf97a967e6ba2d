package vrubka.course.gradebook;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Writes a table as CSV that a spreadsheet never runs. */
final class Csv {
    private static final CsvFactory FACTORY = new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
    private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@＝＋－＠]");
    // An Excel set to the other separator splits the line anywhere, quotes or not.
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("(?<=[;,])(?=[\" ]{0,9}[=+@])");

    private Csv() {}

    /** With the separator and the decimal sign that Excel expects in that language. */
    static String write(GradebookTable table, Language dialect) {
        var text = new StringWriter();
        try (CsvGenerator csv = FACTORY.createGenerator(text)) {
            csv.setSchema(CsvSchema.emptySchema()
                    .withColumnSeparator(dialect == Language.RU ? ';' : ',')
                    .withLineSeparator("\r\n"));
            writeRow(csv, table.headings().stream().map(heading -> inert(heading.text())));
            for (List<GradebookTable.Cell> row : table.rows()) {
                writeRow(csv, row.stream().map(cell -> text(cell, dialect)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The text on one line, behind an apostrophe if it could be taken for a formula. */
    static String inert(String text) {
        String line = FORMULA_AFTER_SEPARATOR
                .matcher(text.replaceAll("\\p{Cc}+", " "))
                .replaceAll("'");
        return FORMULA.matcher(line).find() ? "'" + line : line;
    }

    private static String text(GradebookTable.Cell cell, Language dialect) {
        if (cell instanceof GradebookTable.Amount amount) {
            return Numbers.exact(amount.number(), dialect);
        }
        if (cell instanceof GradebookTable.Time time) {
            return Times.print(time.time(), dialect);
        }
        return cell instanceof GradebookTable.Label label ? inert(label.text()) : "";
    }

    private static void writeRow(CsvGenerator csv, Stream<String> cells) throws IOException {
        String[] row = cells.toArray(String[]::new);
        csv.writeArray(row, 0, row.length);
    }
}
