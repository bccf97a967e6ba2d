package vrubka.exercises;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.source.Span;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.templates.typeset.Numerals;

/** One worked example of the author's, to be compared with the calculation at the marking tolerance. */
record ControlLine(Span at, List<Entry> data, List<Entry> results) {
    /** What is left of a result that is meant to be zero, in its own unit. */
    private static final double NOISE = 1e-9;

    /** One {@code name = value}; the verdict has no variable. */
    record Entry(String key, Span at, Optional<Variable> variable, Value value) {}

    Control work(FileType type, FileSoFar draft) {
        Optional<Task> task = Optional.empty();
        try {
            var typed = new LinkedHashMap<String, Value>();
            data.forEach(entry -> typed.put(entry.key, entry.value));
            task = Optional.of(
                    new Task(type.name() + "-" + at.line(), type.name(), type.completed(typed)).in(Revision.NEWEST));
            Worksheet sheet = Worksheet.of(type, task.get(), Scenario.NONE);
            var figures = new ArrayList<Control.Figure>();
            var disagreements = new ArrayList<Text>();
            for (Entry expected : results) {
                Control.Figure figure = compare(expected, sheet);
                figures.add(figure);
                if (!figure.agrees()) {
                    disagreements.add(draft.problems.describe(
                            expected.at,
                            FileSoFar.MESSAGES.message(
                                    "control.differs", figure.key(), figure.expected(), figure.computed())));
                }
            }
            return new Control(at.line(), task, figures, Optional.empty(), disagreements);
        } catch (InputException senseless) {
            Text told = draft.problems.describe(at, FileSoFar.MESSAGES.message("control.failed", senseless.reason()));
            return new Control(at.line(), task, List.of(), Optional.of(senseless.reason()), List.of(told));
        }
    }

    private static Control.Figure compare(Entry expected, Worksheet sheet) {
        Value computed = computed(expected.key, sheet);
        boolean agrees = computed.equals(expected.value);
        if (computed instanceof Value.Amount result && expected.value instanceof Value.Amount written) {
            boolean exact = sheet.questions().stream()
                    .anyMatch(question -> question.key().equals(expected.key)
                            && question.accuracy().equals(Accuracy.EXACT));
            double share = exact ? NOISE : MarkingRules.DEFAULT.tolerance() + NOISE;
            agrees = Math.abs(result.number() - written.number())
                    <= (written.number() == 0 ? NOISE : share * Math.abs(result.number()));
        }
        return new Control.Figure(expected.key, printed(expected.value, expected), printed(computed, expected), agrees);
    }

    private static Value computed(String key, Worksheet sheet) {
        if (key.equals(Question.HOLDS)) {
            return new Value.Flag(sheet.holds());
        }
        return sheet.all(Line.Choice.class).stream()
                .filter(choice -> choice.quantity().key().equals(key))
                .map(Line.Choice::value)
                .findFirst()
                .or(() -> sheet.step(key).map(step -> new Value.Amount(step.result())))
                .or(() -> sheet.task().given().find(key))
                .orElseThrow();
    }

    private static Text printed(Value value, Entry entry) {
        if (value instanceof Value.Amount amount) {
            return language -> new Numerals(language)
                    .quantity(amount.number(), entry.variable.orElseThrow().unit());
        }
        return value instanceof Value.Flag flag
                ? FileSoFar.MESSAGES.message(flag.set() ? "yes" : "no")
                : language -> value.plain().toString();
    }
}
