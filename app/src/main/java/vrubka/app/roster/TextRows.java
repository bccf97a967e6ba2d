package vrubka.app.roster;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.grader.reading.TextDecoder;

/** Splits CSV or a plain list into rows, finding the separator by itself. */
final class TextRows {
    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
    private static final char[] SEPARATORS = {'\t', ';', ',', '|'};
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[;,\\t ]*$", Pattern.MULTILINE);
    // Not so a cell of a number column: its heading #, a number #1, or Excel's #N/A.
    private static final Pattern COMMENT = Pattern.compile("(?m)^ *+(#(?![\\p{Lu}\\d/!?]* *[;,\\t|])|```).*$");
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?i)\\A[\\s\\[]*+(%PDF|\\{\\\\rtf|\\{\\s*\"|<\\?xml|<!doctype|<html|<table)");

    private TextRows() {}

    static List<Row> read(byte[] bytes) {
        String text = TextDecoder.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        if (OTHER_FORMAT.matcher(text).find()) {
            throw Roster.refusal("other-format");
        }
        if (text.lines().filter(line -> !line.matches("[;,\\s]*")).count() > Roster.MAX_ROWS) {
            throw Roster.refusal("too-many-rows", Roster.MAX_ROWS);
        }
        text = COMMENT.matcher(text).replaceAll("");
        Matcher declared = DECLARED.matcher(text);
        if (declared.find()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0))
                    .whole();
        }
        return bestSplit(text);
    }

    /** The separator that shows the most headings; failing that, one that divides most lines; failing that, none. */
    private static List<Row> bestSplit(String text) {
        List<Row> lines = lines(text);
        var best = new Split(lines, Optional.empty());
        int mostHeadings = headings(lines);
        for (char separator : SEPARATORS) {
            Split split = split(text, separator);
            int headings = headings(split.rows());
            // «Фамилия, имя, отчество» alone is one heading, unless the lines below have commas too.
            if (headings > mostHeadings && (mostHeadings == 0 || split.dividesMost())) {
                best = split;
                mostHeadings = headings;
            } else if (mostHeadings <= 1 && headings == mostHeadings && !best.dividesMost() && split.dividesMost()) {
                best = split;
            }
        }
        return best.whole();
    }

    private static int headings(List<Row> rows) {
        return Layout.header(rows).map(Layout::headingsIn).orElse(0);
    }

    private static List<Row> lines(String text) {
        var rows = new ArrayList<Row>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            String cell = line.strip().replaceFirst("(?<![;,])[;,]++$", "");
            if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
                String inside = cell.substring(1, cell.length() - 1);
                cell = inside.replace("\"\"", "").contains("\"") ? cell : inside.replace("\"\"", "\"");
            }
            keep(new Row(++number, List.of(cell)), rows);
        }
        return rows;
    }

    private static Split split(String text, char separator) {
        var rows = new ArrayList<Row>();
        var cells = new ArrayList<String>();
        int line = 1;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText());
                } else if (token == JsonToken.END_ARRAY) {
                    keep(new Row(line, cells), rows);
                    line += 1
                            + (int) String.join("", cells)
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count();
                    cells.clear();
                }
            }
            return new Split(rows, Optional.empty());
        } catch (IOException strayQuote) {
            return new Split(rows, Optional.of(line));
        }
    }

    private static void keep(Row row, List<Row> rows) {
        if (!row.isEmpty()) {
            rows.add(row);
        }
    }

    /** The rows that one separator gives, up to the line where quotes do not pair. */
    private record Split(List<Row> rows, Optional<Integer> brokenAt) {
        /** The header counts as one of the divided lines, so it must be divided itself. */
        boolean dividesMost() {
            Optional<Row> header = Layout.header(rows);
            List<Row> body = rows.stream()
                    .filter(row -> row.line() > header.map(Row::line).orElse(0)
                            && !Remarks.isRemark(row.filled().get(0)))
                    .toList();
            return header.map(row -> row.cells().size() > 1).orElse(true)
                    && (body.isEmpty()
                            ? header.isPresent()
                            : 2
                                            * body.stream()
                                                    .filter(row -> row.cells().size() > 1)
                                                    .count()
                                    > body.size());
        }

        List<Row> whole() {
            if (brokenAt.isPresent()) {
                throw Roster.refusal("stray-quote", brokenAt.get());
            }
            return rows;
        }
    }
}
