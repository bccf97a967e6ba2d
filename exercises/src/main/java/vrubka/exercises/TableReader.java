package vrubka.exercises;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vrubka.exercises.formula.DataTable;
import vrubka.exercises.formula.DataTable.Column;
import vrubka.exercises.source.Letters;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Section;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Numerals;
import vrubka.exercises.syntax.UnitNames;
import vrubka.solver.calc.Lexicon;
import vrubka.solver.calc.OwnTable;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;

/** Reads a table as it is typed with bars, or pasted from Excel, Word or Markdown. */
record TableReader(FileSoFar draft) {
    private static final Pattern RULED = Pattern.compile("(?=.*[-=─—]{2})[-=─—|:+\\s]+");
    private static final Pattern BRACKETED = Pattern.compile("(.+?),?\\s*+\\[([^\\[\\]]*+)]");

    /** As books have it: «W_x, см3» or «W_x (см3)». */
    private static final Pattern BOOKISH = Pattern.compile("(.+?)(?:,\\s*+([^,]++)|\\s*+\\((.+)\\))");

    private static final int LONGEST_HEADING = 200;

    void read(Section section) {
        Span title = section.heading();
        int start = 0;
        while (start < title.text().length() && Character.isLetter(title.text().charAt(start))) {
            start++;
        }
        int quote = start;
        while (quote < title.text().length() && !Letters.opensQuote(title.text().charAt(quote))) {
            quote++;
        }
        Span name = title.sub(start, quote).strip();
        try {
            if (!name.text().matches("[\\p{L}\\d_.]{1,40}")) {
                List.of(name.text().split(" ", -1)).forEach(draft.names::giveUpTable);
                throw new Typo(name, "table.name");
            }
            String source = Letters.unquoted(title.text().substring(quote));
            boolean sourceAfterColon = !section.rest().isEmpty()
                    && Letters.opensQuote(section.rest().text().charAt(0));
            List<Span> lines = section.content().stream()
                    .skip(sourceAfterColon ? 1 : 0)
                    .filter(line -> !RULED.matcher(line.text()).matches())
                    .toList();
            draft.names.add(new DataTable(
                    name.text(),
                    name,
                    sourceAfterColon ? Letters.unquoted(section.rest().text()) : source,
                    columns(title, lines)));
        } catch (Typo typo) {
            draft.problems.add(typo);
            draft.names.giveUpTable(name.text());
        }
    }

    private List<Column> columns(Span title, List<Span> lines) {
        if (lines.size() < 2) {
            throw new Typo(title, "table.empty");
        }
        if (lines.size() > Limits.ROWS + 1) {
            throw new Typo(lines.get(Limits.ROWS + 1), "limit.rows", Limits.ROWS);
        }
        List<Span> header = cells(lines.get(0), 0);
        if (header.size() > Limits.COLUMNS) {
            throw new Typo(header.get(Limits.COLUMNS), "limit.columns", Limits.COLUMNS);
        }
        if (header.size() == 1 && looksRunTogether(lines)) {
            throw new Typo(lines.get(0), "table.separators");
        }
        var rows = new ArrayList<List<Span>>();
        for (Span line : lines.subList(1, lines.size())) {
            List<Span> cells = cells(line, header.size());
            if (cells.size() == header.size()) {
                rows.add(cells);
            } else {
                Span place = cells.size() < header.size() ? line.end() : cells.get(header.size());
                draft.problems.add(new Typo(place, "table.cells", cells.size(), header.size()));
            }
        }
        if (rows.isEmpty()) {
            throw Typo.following(title);
        }
        List<Column> columns = IntStream.range(0, header.size())
                .mapToObj(i -> column(
                        header.get(i), rows.stream().map(row -> row.get(i)).toList(), i == 0))
                .toList();
        refuseRepeats(
                columns.stream()
                        .map(column -> new Span(column.at().line(), column.at().column(), column.name()))
                        .toList(),
                "table.column-twice");
        refuseRepeats(rows.stream().map(row -> row.get(0)).toList(), "table.row-twice");
        return columns;
    }

    /** Cells parted by spaces or semicolons, or each on a line of its own, as Word gives them to some editors. */
    private static boolean looksRunTogether(List<Span> lines) {
        return lines.stream().skip(1).anyMatch(line -> line.text().matches(".*(\\[.*|;.*|\\S\\s+[\\d,.]+)"));
    }

    /** Tabs may be doubled to line the columns up. */
    private static List<Span> cells(Span line, int expected) {
        boolean barred = line.text().contains("|");
        var cells = new ArrayList<>(line.split(barred ? '|' : '\t'));
        if (barred && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        if (barred
                && cells.size() > Math.max(1, expected)
                && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (!barred && cells.size() != expected) {
            cells.removeIf(Span::isEmpty);
        }
        return cells;
    }

    private Column column(Span heading, List<Span> cells, boolean first) {
        if (heading.isEmpty() || heading.text().length() > LONGEST_HEADING) {
            throw new Typo(heading, "table.heading");
        }
        String name = heading.text();
        AnyUnit unit = Unit.ONE;
        Matcher bracketed = BRACKETED.matcher(name);
        Matcher bookish = BOOKISH.matcher(name);
        if (bracketed.matches()) {
            name = bracketed.group(1);
            unit = UnitNames.read(bracketed.group(2).strip(), heading.from(bracketed.start(2) - 1));
        } else if (bookish.matches() && (!name.contains("_") || name.contains(" "))) {
            Optional<AnyUnit> named = UnitNames.find(bookish.group(bookish.group(2) == null ? 3 : 2));
            name = named.isPresent() ? bookish.group(1) : name;
            unit = named.orElse(unit);
        }
        List<Optional<Double>> numbers =
                cells.stream().map(cell -> Numerals.read(cell.text())).toList();
        long count = numbers.stream().filter(Optional::isPresent).count();
        long written = cells.stream().filter(cell -> !isDash(cell)).count();
        // The first column may hold «24» beside «24а»; in any other, a word among numbers is a slip.
        boolean numeric = first ? unit != Unit.ONE || count == cells.size() : unit != Unit.ONE || 2 * count >= written;
        for (int i = 0; i < cells.size(); i++) {
            Span cell = cells.get(i);
            if (cell.isEmpty()) {
                draft.problems.add(new Typo(cell, "table.blank", name));
            } else if (numeric && numbers.get(i).isEmpty() && (first || !isDash(cell))) {
                draft.problems.add(new Typo(cell, "table.number", cell.text(), name));
            }
        }
        return new Column(
                name.replaceAll("[{}]", "").replaceAll("[′’]", "'"),
                heading,
                unit,
                cells.stream().map(cell -> Letters.unquoted(cell.text())).toList(),
                numeric
                        ? numbers.stream()
                                .map(number -> number.orElse(Double.NaN))
                                .toList()
                        : List.of());
    }

    private static boolean isDash(Span cell) {
        return cell.text().length() == 1 && Letters.isDash(cell.text().charAt(0));
    }

    private void refuseRepeats(List<Span> names, String otherwise) {
        var seen = new HashSet<String>();
        for (Span name : names) {
            if (!seen.add(Letters.shape(name.text()))) {
                draft.problems.add(new Typo(name, otherwise, name.text()));
            }
        }
    }

    /** The table as a sheet prints it. */
    static OwnTable printed(DataTable table) {
        return new OwnTable(
                table.name(),
                table.source(),
                table.columns().stream()
                        .map(column -> new OwnTable.Column(Lexicon.symbol(column.name()), column.unit()))
                        .toList(),
                IntStream.range(0, table.labels().size())
                        .mapToObj(row -> table.columns().stream()
                                .map(column -> cell(column, row, column.equals(table.first())))
                                .toList())
                        .toList());
    }

    private static Value cell(Column column, int row, boolean label) {
        return column.numeric() && !label && !column.numbers().get(row).isNaN()
                ? new Value.Amount(column.numbers().get(row))
                : new Value.Word(column.cells().get(row));
    }
}
