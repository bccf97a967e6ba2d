package vrubka.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.exercises.formula.Checked;
import vrubka.exercises.formula.Checker;
import vrubka.exercises.formula.Names;
import vrubka.exercises.formula.Run;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Replacement;
import vrubka.exercises.syntax.Term;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.exercises.syntax.Tokens;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Calc;
import vrubka.solver.calc.Way;
import vrubka.solver.expr.Expr;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Message;

/** A computed line of the solution, with the mistakes and the other right ways that are written under it. */
final class Step implements FileType.Action {
    private record Wrong(Mistake mistake, Checked formula) {}

    private record Other(Way way, Checked formula) {}

    private final FileSoFar draft;
    private final Variable variable;
    private final List<Token> written;
    private final Checked formula;
    private final Optional<Accuracy> asked;
    private final List<Wrong> mistakes = new ArrayList<>();
    private final List<Other> ways = new ArrayList<>();

    private Step(FileSoFar draft, Variable variable, List<Token> written, Checked formula, Optional<Accuracy> asked) {
        this.draft = draft;
        this.variable = variable;
        this.written = written;
        this.formula = formula;
        this.asked = asked;
    }

    static Step read(Tokens line, boolean asked, FileSoFar draft) {
        Head head = Head.readWithSign(line);
        Step step = draft.valueOf(head, Variable.Role.STEP, () -> read(head, line, asked, draft));
        if (asked) {
            draft.asked.add(head.name());
            draft.asksSomething = true;
        }
        draft.actions.add(step);
        return step;
    }

    private static Step read(Head head, Tokens line, boolean asked, FileSoFar draft) {
        int start = line.position();
        Token first = line.peek();
        Term term = draft.parser(line).formula();
        List<Token> written = line.since(start);
        if (line.peek().is("..")
                || (first.is(Keyword.FROM) && written.size() == 1)
                || (line.peek().is(";") && line.peek(1).kind() == Kind.NUMBER)) {
            throw new Typo(first.at(), "step.range");
        }
        draft.lexicon.key(head.name(), Head.meaning(line));
        var checker = new Checker(draft.names, head.unit());
        Names.Traced<Checked> formula = draft.names.trace(() -> checker.value(term, first.at()));
        HandConversions.doubt(head, written, formula.references()).ifPresent(draft.doubts::add);
        draft.account(checker, head.at());
        return new Step(
                draft,
                draft.names.define(head.name(), head.at(), Variable.Role.STEP, head.unit()),
                written,
                formula.result(),
                asked ? Optional.of(term.isCount() ? Accuracy.EXACT : Accuracy.USUAL) : Optional.empty());
    }

    /** Reads «ошибка» or «допустимо»: {@code X вместо Y} or {@code = X}, then a name and a hint. */
    void readAlternative(Tokens line) {
        Token keyword = line.take();
        line.take(":");
        if (Head.comesNext(line) && line.peek().name().equals(variable.key())) {
            Head.read(line);
        }
        boolean whole = line.take("=");
        int start = line.position();
        List<Token> other = part(line);
        if (!whole) {
            if (!line.take(Keyword.INSTEAD)) {
                throw line.ended() || line.peek().kind() == Kind.QUOTED
                        ? new Typo(line.peek().at(), "mistake.form", keyword.text())
                        : line.unexpected();
            }
            List<Token> usual = part(line);
            other = new Replacement(written, usual, other)
                    .result()
                    .orElseThrow(() -> new Typo(
                            usual.get(0).at(),
                            "mistake.absent",
                            Tokens.text(usual),
                            variable.key(),
                            Tokens.text(written)));
        }
        String typed = (whole ? variable.key() + " = " : "") + Tokens.text(line.since(start));
        String name = line.take(Kind.QUOTED)
                .map(Token::text)
                .filter(text -> !text.isEmpty())
                .orElse(typed);
        String hint = Head.meaning(line);
        Span at = line.since(start).get(0).at();
        if (keyword.is(Keyword.MISTAKE)) {
            addMistake(name, hint.isEmpty() ? name : hint, checked(other, at), at);
        } else {
            var way = Way.method("line-" + at.line());
            ways.add(new Other(way, checked(other, at)));
            draft.lexicon.way(way, name);
        }
    }

    private List<Token> part(Tokens line) {
        int start = line.position();
        draft.parser(line).formula();
        return line.since(start);
    }

    private Checked checked(List<Token> tokens, Span at) {
        var checker = new Checker(draft.names, variable.unit());
        try {
            var reading = new Tokens(tokens, at);
            Term term = draft.parser(reading).formula();
            reading.finish();
            Checked checked = draft.names.before(variable, () -> checker.value(term, at));
            draft.work(checker.operations(), at);
            return checked;
        } catch (Typo typo) {
            if (typo.cause() instanceof Message cause && cause.key().matches("dimension\\.(line|number|no-unit)")) {
                throw new Typo(
                        at,
                        "mistake.dimension",
                        cause.arguments().get(0),
                        cause.arguments().get(1));
            }
            // The tokens come from two lines, and it is this one that is wrong.
            throw typo.place().line() >= at.line() ? typo : new Typo(at, typo.cause());
        }
    }

    private void addMistake(String name, String hint, Checked wrong, Span at) {
        // One name and hint under several steps is one mistake; within a step each must be told from the others.
        var mistake = new Mistake(name);
        for (int number = 2;
                isHere(mistake) || !draft.hints.getOrDefault(mistake, hint).equals(hint);
                number++) {
            mistake = new Mistake(name + " " + number);
        }
        draft.hints.put(mistake, hint);
        mistakes.add(new Wrong(mistake, wrong));
        draft.lexicon.mistake(mistake, name, hint);
        draft.mistakes.add(new Outline.Declared(mistake, variable.key(), at.line(), name));
    }

    private boolean isHere(Mistake mistake) {
        return mistakes.stream().anyMatch(known -> known.mistake.equals(mistake));
    }

    @Override
    public void perform(Calc calc, Run run) {
        Optional<Checked> taken = Optional.empty();
        for (Other other : ways) {
            if (calc.takes(other.way) && taken.isEmpty()) {
                taken = Optional.of(other.formula);
            }
        }
        Expr right = taken.isPresent() ? taken.get().in(run.aside()) : formula.in(run);
        for (Wrong wrong : mistakes) {
            right = right.mistakes(wrong.mistake, () -> made(wrong, run.aside()));
        }
        run.set(
                variable,
                asked.isPresent()
                        ? calc.ask(variable.key(), variable.unit(), right, asked.get())
                        : calc.show(variable.key(), variable.unit(), right));
    }

    /** Nothing, if the mistake lies in a branch that this run does not take, or leads off a table. */
    private List<Expr> made(Wrong wrong, Run run) {
        try {
            return Stream.of(wrong.formula.in(run))
                    .filter(mistaken -> !mistaken.equals(formula.in(run)))
                    .toList();
        } catch (InputException offTheTable) {
            return List.of();
        }
    }
}
