package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import vrubka.course.table.Delimited;
import vrubka.course.table.Row;

/** Splits CSV or a plain list into rows, finding the separator by itself. */
final class TextRows {
    // Not so a cell of a number column: its heading #, a number #1, or Excel's #N/A.
    private static final Pattern COMMENT = Pattern.compile("(?m)^ *+(#(?![\\p{Lu}\\d/!?]* *[;,\\t|])|```).*$");

    private TextRows() {}

    static List<Row> read(String file) {
        String text = COMMENT.matcher(file).replaceAll("");
        return Delimited.asDeclared(text).orElseGet(() -> bestSplit(text)).whole();
    }

    /** The separator that shows the most headings; failing that, one that divides most lines; failing that, none. */
    private static Delimited bestSplit(String text) {
        var best = new Delimited(lines(text), Optional.empty());
        int mostHeadings = headings(best);
        boolean bestDivides = false;
        for (char separator : Delimited.SEPARATORS) {
            Delimited split = Delimited.by(separator, text);
            int headings = headings(split);
            boolean divides = dividesMost(split, separator);
            // «Фамилия, имя, отчество» alone is one heading, unless the lines below have commas too.
            if (headings > mostHeadings
                    ? mostHeadings == 0 || divides
                    : mostHeadings <= 1 && headings == mostHeadings && !bestDivides && divides) {
                best = split;
                mostHeadings = headings;
                bestDivides = divides;
            }
        }
        return best;
    }

    private static int headings(Delimited split) {
        return Header.find(split.rows()).map(Header::known).orElse(0);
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
            Row row = Row.of(++number, List.of(cell));
            if (!row.isEmpty()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A comma may stand inside a name, so it must divide the header too. */
    private static boolean dividesMost(Delimited split, char separator) {
        Optional<Header> header = Header.find(split.rows());
        List<Row> body = split.rows().stream()
                .skip(header.map(Header::end).orElse(0))
                .filter(row -> !Remarks.isRemark(row.filled().get(0)))
                .toList();
        return header.map(found -> separator != ',' || found.headings().size() > 1)
                        .orElse(true)
                && (body.isEmpty()
                        ? header.isPresent()
                        : NameForms.most(body, row -> row.cells().size() > 1));
    }
}
