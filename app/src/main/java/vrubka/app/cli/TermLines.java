package vrubka.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.term.TermGradebook;
import vrubka.course.term.TermLine;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/** Tells a term's gradebook in the terminal. */
record TermLines(TermGradebook book, Terminal terminal) {
    private static final Bundle MESSAGES = new Bundle("term-cli");

    /** The assignments go by their folders, which are short and are what the teacher types. */
    void printTable() {
        var rows = new ArrayList<List<String>>();
        var headings = new ArrayList<>(List.of(say(MESSAGES.message("column.student"))));
        book.columns()
                .forEach(column -> headings.add(say(MESSAGES.message(
                        "column.assignment",
                        column.listed().folder(),
                        column.listed().weight()))));
        Stream.of("total", "mark", "credit").forEach(key -> headings.add(say(MESSAGES.message("column." + key))));
        rows.add(headings);
        book.lines().forEach(line -> rows.add(row(line)));
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            String padded = IntStream.range(0, row.size())
                    .mapToObj(
                            i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "));
            terminal.print(language -> padded.stripTrailing());
        }
    }

    private List<String> row(TermLine line) {
        var row = new ArrayList<>(List.of(line.student().student().label()));
        line.cells().forEach(cell -> row.add(say(cell)));
        row.add(line.total()
                .map(total -> Numbers.exact(total, terminal.language()))
                .orElse("—"));
        row.add(line.mark().map(this::say).orElse("—"));
        row.add(line.verdict().map(this::say).orElse("—"));
        return row;
    }

    private String say(Text text) {
        return text.in(terminal.language());
    }
}
