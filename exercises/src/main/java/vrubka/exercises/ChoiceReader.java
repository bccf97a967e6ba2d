package vrubka.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrubka.exercises.formula.Checked;
import vrubka.exercises.formula.Checker;
import vrubka.exercises.formula.DataTable;
import vrubka.exercises.formula.Run;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.formula.Variable.Role;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Term;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.exercises.syntax.Tokens;
import vrubka.solver.calc.ChosenRow;
import vrubka.solver.calc.Options;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Formulas;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/** Reads design choices. What one spends may name later lines, and is then counted once they are known. */
final class ChoiceReader {
    /** A range whose bounds vary was counted by a guess, which it may exceed only so many times. */
    private static final int MOST_BEYOND_GUESS = 10;

    private static final int MOST_LISTED = 4;

    private record Cost(Term term, List<Token> tokens, boolean greatest) {}

    private final FileSoFar draft;
    private final List<Cost> waiting = new ArrayList<>();

    ChoiceReader(FileSoFar draft) {
        this.draft = draft;
    }

    void read(Tokens line) {
        line.take(":");
        Head head = Head.read(line);
        boolean sign = line.take("=");
        boolean from = line.take(Keyword.FROM) || line.take(Keyword.IN);
        Token first = line.peek();
        if (!sign && !from && first.kind() != Kind.NUMBER) {
            throw new Typo(first.at(), "choice.form");
        }
        if (first.kind() == Kind.NAME
                && (draft.names.hasTable(first.text())
                        || (!draft.names.mentions(first.text())
                                && !first.is(Keyword.SINCE)
                                && !line.peek(1).is("(")))) {
            ofRows(head, draft.names.table(line.take().text(), first.at()), line);
        } else {
            ofNumbers(head, Values.read(line, head, draft), line);
        }
        draft.asked.add(head.name());
        draft.asksSomething = true;
    }

    private void ofRows(Head head, DataTable table, Tokens line) {
        Variable row = Rows.define(draft, head, Role.CHOICE, table, costAndMeaning(line));
        draft.offer(table.labels().size(), head.at());
        draft.actions.add((calc, run) -> {
            ChosenRow chosen = calc.chooseRow(row.key(), table.labels());
            run.set(row, new Run.Row(chosen.index(), chosen::cell));
        });
    }

    private void ofNumbers(Head head, Values values, Tokens line) {
        String meaning = costAndMeaning(line);
        Optional<Text> offer = values.fixed().map(ChoiceReader::offer);
        draft.lexicon.key(
                head.name(),
                language -> (meaning
                                + offer.map(text -> " (" + text.in(language) + ")")
                                        .orElse(""))
                        .strip());
        Variable size = draft.names.define(head.name(), head.at(), Role.CHOICE, head.unit());
        draft.offer(values.count(), head.at());
        Optional<Options> fixed = values.fixed().map(ChoiceReader::options);
        int most = MOST_BEYOND_GUESS * values.count();
        draft.actions.add((calc, run) -> {
            List<Value.Amount> offered = values.in(run);
            if (offered.size() > most) {
                throw new InputException(FileSoFar.MESSAGES.message("limit.options", size.key(), most));
            }
            run.set(size, calc.choice(size.key(), size.unit(), fixed.orElseGet(() -> options(offered))));
        });
    }

    /** No other value is accepted, so the sheet says which there are. */
    private static Text offer(List<Value.Amount> values) {
        double first = values.get(0).number();
        double last = values.get(values.size() - 1).number();
        double step = Numbers.tidy((last - first) / Math.max(1, values.size() - 1));
        if (values.size() > MOST_LISTED
                && IntStream.range(0, values.size())
                        .allMatch(i -> Math.abs(values.get(i).number() - first - i * step) < 1e-6 * step)) {
            return FileSoFar.MESSAGES.message("choice.range", first, last, step);
        }
        return language -> values.stream()
                .map(value -> Numbers.exact(value.number(), language))
                .collect(Collectors.joining("; "));
    }

    private static Options options(List<Value.Amount> values) {
        return Options.listed(values.stream().map(Value.Amount::number).toList());
    }

    private String costAndMeaning(Tokens line) {
        line.take(",");
        boolean greatest = line.take(Keyword.MOST);
        if (greatest || line.take(Keyword.LEAST) || isShortForLeast(line)) {
            int start = line.position();
            Term cost = draft.parser(line).formula();
            List<Token> tokens = line.since(start);
            String meaning = Head.meaning(line);
            waiting.add(new Cost(cost, tokens, greatest));
            return meaning;
        }
        if (line.peek().kind() == Kind.NAME) {
            throw new Typo(line.peek().at(), "choice.form");
        }
        return Head.meaning(line);
    }

    private static boolean isShortForLeast(Tokens line) {
        return line.peek().text().matches("(?iu)min|мин|minimum")
                && line.take(Kind.NAME).isPresent();
    }

    void spendWhatIsKnown() {
        List<Cost> known = waiting.stream()
                .filter(cost -> cost.tokens.stream()
                        .map(Token::name)
                        .allMatch(name -> draft.names.has(name) || !draft.names.mentions(name)))
                .toList();
        waiting.removeAll(known);
        known.forEach(this::spend);
    }

    void spendTheRest() {
        waiting.forEach(this::spend);
    }

    private void spend(Cost cost) {
        try {
            var checker = new Checker(draft.names, Unit.ONE);
            Checked amount = checker.check(cost.term);
            draft.work(checker.operations(), cost.term.at());
            draft.actions.add((calc, run) -> {
                Expr value = amount.in(run.aside());
                calc.spend(cost.greatest ? Formulas.number(1).over(value) : value);
            });
        } catch (Typo typo) {
            draft.problems.add(typo);
        }
    }
}
