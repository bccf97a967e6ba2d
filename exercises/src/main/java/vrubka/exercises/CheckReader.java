package vrubka.exercises;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.exercises.formula.Checker;
import vrubka.exercises.formula.Conditions;
import vrubka.exercises.formula.Run;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Term;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Tokens;
import vrubka.solver.expr.Condition;
import vrubka.solver.expr.Unit;

/** Reads a check, a limit, a rule or a requirement, which «если … то» may put under a condition. */
record CheckReader(FileSoFar draft) {
    static boolean opens(Token token) {
        return token.is(Keyword.CHECK)
                || token.is(Keyword.LIMIT)
                || token.is(Keyword.RULE)
                || token.is(Keyword.REQUIRE);
    }

    void read(Tokens line) {
        Span at = line.peek().at();
        var checker = new Checker(draft.names, Unit.ONE);
        Optional<Conditions.Test> guard = Optional.empty();
        if (line.take(Keyword.IF)) {
            Term condition = draft.parser(line).condition();
            if (!line.take(Keyword.THEN) || !opens(line.peek())) {
                throw new Typo(at, "if.line");
            }
            guard = Optional.of(checker.conditions().test(condition));
        }
        Token keyword = line.take();
        line.take(":");
        int start = line.position();
        Term condition = draft.parser(line).condition();
        String typed = Tokens.printed(line.since(start));
        String meaning = Head.meaning(line);
        FileType.Action action = keyword.is(Keyword.REQUIRE)
                ? requirement(condition, meaning.isEmpty() ? typed : meaning, at)
                : check(keyword, checker.conditions().inequalities(condition), meaning.isEmpty() ? typed : meaning);
        draft.account(checker, at);
        draft.actions.add(guard.map(test -> guarded(test, action)).orElse(action));
    }

    private static FileType.Action guarded(Conditions.Test guard, FileType.Action action) {
        return (calc, run) -> {
            if (guard.holds(run)) {
                action.perform(calc, run);
            }
        };
    }

    private FileType.Action requirement(Term condition, String words, Span at) {
        var checker = new Checker(draft.names, Unit.ONE);
        Conditions.Test test = checker.conditions().test(condition);
        draft.work(checker.operations(), at);
        String name = "require-" + at.line();
        draft.lexicon.error(name, FileSoFar.MESSAGES.message("required", words));
        return (calc, run) -> calc.require(test.holds(run.aside()), name);
    }

    private FileType.Action check(Token keyword, List<Function<Run, Condition>> inequalities, String words) {
        boolean rule = keyword.is(Keyword.RULE);
        boolean limit = keyword.is(Keyword.LIMIT);
        draft.asksSomething |= !rule;
        var names = new String[inequalities.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = (rule ? "rule-" : "check-") + keyword.at().line() + (i == 0 ? "" : "-" + (i + 1));
            if (rule) {
                draft.lexicon.rule(names[i], words);
            } else {
                draft.lexicon.check(names[i], words);
            }
        }
        return (calc, run) -> {
            for (int i = 0; i < names.length; i++) {
                Condition condition = inequalities.get(i).apply(run);
                if (rule) {
                    calc.rule(names[i], condition);
                } else if (limit) {
                    calc.limit(names[i], condition);
                } else {
                    calc.check(names[i], condition);
                }
            }
        };
    }
}
