package vrubka.course.table;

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

/** The rows that one separator makes of a text, up to the line where quotes do not pair. */
public record Delimited(List<Row> rows, Optional<Integer> brokenAt) {
    /** The comma comes late, since it is the decimal sign too. */
    public static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?[;,\\t ]*$", Pattern.MULTILINE);

    public static Delimited by(char separator, String text) {
        var rows = new ArrayList<Row>();
        var cells = new ArrayList<String>();
        int line = 1;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText());
                } else if (token == JsonToken.END_ARRAY) {
                    Row row = Row.of(line, cells.subList(0, Math.min(cells.size(), Grid.MAX_COLUMNS)));
                    if (!row.isEmpty()) {
                        rows.add(row);
                    }
                    line += 1
                            + (int) String.join("", cells)
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count();
                    cells.clear();
                }
            }
            return new Delimited(rows, Optional.empty());
        } catch (IOException strayQuote) {
            return new Delimited(rows, Optional.of(line));
        }
    }

    /** By the separator that Excel's first line, as in {@code sep=;}, declares. */
    public static Optional<Delimited> asDeclared(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.find()
                ? Optional.of(by(declared.group(1).charAt(0), text.substring(declared.end())))
                : Optional.empty();
    }

    /** By the separator that gives the most cells in rows of one width: decimal commas make ragged ones. */
    static List<Row> widest(String text) {
        return asDeclared(text)
                .orElseGet(() -> SEPARATORS.stream()
                        .map(separator -> by(separator, text))
                        .reduce((best, next) -> next.evenCells() > best.evenCells() ? next : best)
                        .orElseThrow())
                .whole();
    }

    /**
     * The rows, if they are all there.
     *
     * @throws vrubka.solver.text.InputException if a quote is astray
     */
    public List<Row> whole() {
        if (brokenAt.isPresent()) {
            throw TableFile.refusal("stray-quote", brokenAt.get());
        }
        return rows;
    }

    private int evenCells() {
        int[] separatorsByWidth = new int[Grid.MAX_COLUMNS + 1];
        int most = 0;
        for (Row row : rows) {
            int width = row.cells().size();
            separatorsByWidth[width] += width - 1;
            most = Math.max(most, separatorsByWidth[width]);
        }
        return most;
    }
}
