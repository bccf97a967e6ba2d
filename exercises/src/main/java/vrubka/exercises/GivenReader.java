package vrubka.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import vrubka.exercises.formula.DataTable;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.formula.Variable.Role;
import vrubka.exercises.source.Letters;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Function;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.exercises.syntax.Tokens;
import vrubka.generator.draw.Draw;
import vrubka.solver.expr.Unit;

/** Reads the lines of «Дано». */
record GivenReader(FileSoFar draft) {
    private static final int MOST_DIGITS = 12;

    void read(Tokens line) {
        Token first = line.peek();
        boolean defines = Head.comesNext(line);
        if (!defines && first.is(Keyword.REQUIRE)) {
            new CheckReader(draft).read(line);
        } else if (first.is("?") || (!defines && Lines.OPENING.stream().anyMatch(first::is))) {
            throw new Typo(first.at(), "given.of-solution", first.at().text());
        } else if (!defines && line.take(Keyword.FROM)) {
            DataTable table = table(line);
            String heading = table.first().name();
            row(
                    new Head(
                            heading.matches("\\p{L}\\S*") && !draft.names.has(heading) ? heading : table.name(),
                            first.at(),
                            Unit.ONE),
                    table,
                    line);
        } else {
            definition(line.peek(1).is(Keyword.FROM) ? Head.read(line) : Head.readWithSign(line), line);
        }
    }

    private void definition(Head head, Tokens line) {
        if (line.take(Keyword.FROM)) {
            row(head, table(line), line);
        } else if (line.peek().kind() == Kind.NAME
                && !draft.names.mentions(line.peek().text())
                && draft.names.hasTable(line.peek().text())) {
            draft.names.loseRow();
            throw new Typo(
                    line.peek().at(), "given.from", head.name(), line.peek().text());
        } else if (head.unit() == Unit.ONE && listsWords(line)) {
            row(head, DataTable.ofWords(head.at(), words(line)), line);
        } else {
            Values values = draft.valueOf(head, Role.DATUM, () -> Values.read(line, head, draft));
            draft.lexicon.key(head.name(), Head.meaning(line));
            draft.data.add(
                    new Datum.Amount(draft.names.define(head.name(), head.at(), Role.DATUM, head.unit()), values));
        }
    }

    private DataTable table(Tokens line) {
        if (line.peek().text().matches("(?iu)таблицы|table")
                && !draft.names.hasTable(line.peek().text())) {
            line.take();
        }
        Token name = line.take();
        return draft.names.table(
                name.kind() == Kind.QUOTED ? name.text() : name.at().text(), name.at());
    }

    private void row(Head head, DataTable table, Tokens line) {
        Optional<ToIntFunction<Draw>> assigned = line.take(Keyword.BY)
                ? Optional.of(assignment(line, table.labels().size()))
                : Optional.empty();
        Variable row = Rows.define(draft, head, Role.DATUM, table, Head.meaning(line));
        draft.data.add(new Datum.Row(row, table.labels(), assigned));
    }

    private static ToIntFunction<Draw> assignment(Tokens line, int rows) {
        if (line.take(Keyword.CIPHER)) {
            return draw -> draw.byCipher(rows);
        }
        if (line.take(Keyword.LIST)) {
            return draw -> draw.byList(rows);
        }
        Token place = line.peek();
        int digit = switch (Letters.loose(place.text())) {
            case "последней" -> 1;
            case "предпоследней" -> 2;
            default -> 0;
        };
        if (digit > 0) {
            line.take();
        }
        if (!line.take(Keyword.DIGIT)) {
            throw new Typo(place.at(), "given.by");
        }
        int fromEnd = digit > 0 ? digit : number(line.take());
        return draw -> draw.byDigit(fromEnd, rows);
    }

    private static int number(Token digit) {
        int number =
                digit.kind() == Kind.NUMBER && digit.text().matches("\\d\\d?") ? Integer.parseInt(digit.text()) : 0;
        if (number < 1 || number > MOST_DIGITS) {
            throw new Typo(digit.at(), "given.digit", MOST_DIGITS);
        }
        return number;
    }

    /** «гвоздь; шуруп», or one word that is too long to be a mistyped symbol. */
    private boolean listsWords(Tokens line) {
        Token first = line.peek();
        Token second = line.peek(1);
        if (first.kind() == Kind.QUOTED) {
            return second.is(";") || second.kind() == Kind.QUOTED;
        }
        boolean word = first.kind() == Kind.NAME
                && !draft.names.defines(first.text())
                && Function.named(first.text()).isEmpty()
                && !first.is(Keyword.IF)
                && !first.is(Keyword.SINCE)
                && !second.is("(");
        boolean alone = second.kind() == Kind.QUOTED || second.kind() == Kind.END;
        return word
                && (alone
                        ? first.text().matches("[^_]{4,}")
                        : line.rest().stream().anyMatch(token -> token.is(";")));
    }

    private static List<String> words(Tokens line) {
        var words = new ArrayList<String>();
        do {
            Token first = line.peek();
            int start = line.position();
            if (line.take(Kind.QUOTED).isEmpty()) {
                while (!line.ended() && !line.peek().is(";") && line.peek().kind() != Kind.QUOTED) {
                    line.take();
                }
            }
            String word = Letters.unquoted(Tokens.text(line.since(start)));
            if (word.isEmpty() || words.contains(word)) {
                throw new Typo(first.at(), "given.words");
            }
            words.add(word);
        } while (line.take(";") && !line.ended());
        return words;
    }
}
