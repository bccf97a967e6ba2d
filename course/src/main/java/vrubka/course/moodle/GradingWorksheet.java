package vrubka.course.moodle;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.course.roster.Spellings;
import vrubka.course.table.CellText;
import vrubka.course.table.Delimited;
import vrubka.course.table.Row;
import vrubka.course.table.Sheet;
import vrubka.course.table.TableFile;
import vrubka.solver.text.InputException;

/**
 * The offline grading worksheet of Moodle's assignment activity. Moodle finds its columns by their exact headings, and
 * takes any change in a comment for an edit, so every cell that is not filled in goes back as it came.
 */
final class GradingWorksheet {
    private static final CsvFactory CSV = new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].", Pattern.DOTALL);

    /** With the headings of the English and the Russian interface. */
    enum Column {
        PARTICIPANT("identifier|идентификатор"),
        NAME("full name|полное имя|фио"),
        EMAIL("email address|e-?mail|адрес электронной почты"),
        USERNAME("username|логин"),
        ID_NUMBER("id number|индивидуальный номер"),
        GRADE("grade|оценка"),
        MAXIMUM("maximum grade|максимальная оценка"),
        SCALE("scale|шкала"),
        CHANGEABLE("grade can be changed|оценка может быть изменена"),
        GRADED_AT("last modified \\(grade\\)|последнее изменение (\\(оценка\\)|оценки)"),
        COMMENT("feedback comments|отзыв в виде комментария");

        private final Pattern headings;

        Column(String headings) {
            this.headings = Pattern.compile(headings);
        }
    }

    /** One participant's row. */
    final class Line {
        private final List<String> cells;

        private Line(List<String> read) {
            cells = new ArrayList<>(read);
            while (cells.size() < headings.size()) {
                cells.add("");
            }
        }

        /** Empty if there is no such column. */
        String get(Column column) {
            Integer place = places.get(column);
            return place == null ? "" : cells.get(place).strip();
        }

        void set(Column column, String text) {
            Optional.ofNullable(places.get(column)).ifPresent(place -> cells.set(place, text));
        }

        /** What to call the row in a message. */
        String label() {
            return CellText.tidy(
                    get(Column.NAME).isEmpty()
                            ? get(Column.PARTICIPANT)
                            : get(Column.NAME) + " (" + get(Column.PARTICIPANT) + ")");
        }
    }

    private final List<String> headings;
    private final Map<Column, Integer> places;
    private final List<Line> lines;

    private GradingWorksheet(List<List<String>> rows) {
        headings = rows.get(0).stream().map(CellText::tidy).toList();
        places = places(headings);
        lines = rows.stream()
                .skip(1)
                .map(Line::new)
                .filter(line -> !line.get(Column.PARTICIPANT).isEmpty())
                .filter(line -> !places(line.cells).containsKey(Column.PARTICIPANT))
                .toList();
    }

    /**
     * As Moodle gave it, or as a spreadsheet saved it again.
     *
     * @throws InputException if it lacks a column that Moodle needs to take it back
     */
    static GradingWorksheet read(byte[] bytes) {
        var tables = new ArrayList<List<List<String>>>();
        List<Sheet> sheets = TableFile.read(bytes, text -> {
            Delimited.SEPARATORS.forEach(separator -> tables.add(verbatim(text, separator)));
            return List.of();
        });
        sheets.forEach(TableFile::requireWhole);
        sheets.forEach(sheet ->
                tables.add(sheet.rows().stream().map(GradingWorksheet::texts).toList()));
        GradingWorksheet sheet = tables.stream()
                .map(rows -> rows.stream().dropWhile(row -> !isHeader(row)).toList())
                .filter(rows -> !rows.isEmpty())
                .findFirst()
                .map(GradingWorksheet::new)
                .orElseThrow(() -> refusal("worksheet.not-one"));
        if (!sheet.has(Column.GRADED_AT) || !(sheet.has(Column.MAXIMUM) || sheet.has(Column.SCALE))) {
            throw refusal("worksheet.columns");
        }
        for (Line line : sheet.lines) {
            // A separator outside quotes has moved the cells, and the grade would go into another column.
            if (line.cells.stream().skip(sheet.headings.size()).anyMatch(cell -> !cell.isBlank())) {
                throw refusal("worksheet.wide-row", line.label());
            }
        }
        return sheet;
    }

    List<Line> lines() {
        return lines;
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** With a byte-order mark and commas, as Moodle writes it and by default reads it. */
    String csv() {
        var text = new StringWriter().append('\uFEFF');
        try (CsvGenerator csv = CSV.createGenerator(text)) {
            csv.setSchema(CsvSchema.emptySchema().withLineSeparator("\r\n"));
            for (List<String> row : Stream.concat(
                            Stream.of(headings), lines.stream().map(this::inert))
                    .toList()) {
                csv.writeArray(row.toArray(String[]::new), 0, row.size());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A student's name or online text is never a formula. Moodle reads back none of the cells that this changes. */
    private List<String> inert(Line line) {
        var cells = new ArrayList<String>();
        for (String cell : line.cells.subList(0, headings.size())) {
            boolean readBack = cells.size() == places.getOrDefault(Column.COMMENT, -1)
                    || cells.size() == places.getOrDefault(Column.GRADE, -1);
            cells.add(!readBack && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell);
        }
        return cells;
    }

    private static boolean isHeader(List<String> row) {
        return places(row).keySet().containsAll(List.of(Column.PARTICIPANT, Column.GRADE));
    }

    private static Map<Column, Integer> places(List<String> row) {
        var places = new EnumMap<Column, Integer>(Column.class);
        for (int place = 0; place < row.size(); place++) {
            String heading = Spellings.key(row.get(place));
            for (Column column : Column.values()) {
                if (column.headings.matcher(heading).matches()) {
                    places.putIfAbsent(column, place);
                }
            }
        }
        return places;
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(CellText::text).toList();
    }

    /** Not through {@link Delimited}, which tidies the cells: a scale is one item a line. Empty if it does not split so. */
    private static List<List<String>> verbatim(String text, char separator) {
        var rows = new ArrayList<List<String>>();
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    rows.add(new ArrayList<>());
                } else if (token == JsonToken.VALUE_STRING) {
                    rows.get(rows.size() - 1).add(parser.getText());
                }
            }
            return rows;
        } catch (IOException strayQuote) {
            if (rows.stream().anyMatch(GradingWorksheet::isHeader)) {
                throw refusal("worksheet.stray-quote", rows.size());
            }
            return List.of();
        }
    }

    private static InputException refusal(String key, Object... arguments) {
        return new InputException(Exporting.MESSAGES.message(key, arguments));
    }
}
