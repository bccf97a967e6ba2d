package vrubka.templates;

import java.util.List;
import java.util.function.Function;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.OwnUnit;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.solution.Wording;
import vrubka.templates.typeset.Html;
import vrubka.templates.typeset.Numerals;

/** Builds the view of a student's marked work. */
record FeedbackViews(Language language, Function<Task, Worksheet> solver) {
    Views.Feedback of(Variant variant, WorkMark mark, Text grade, List<Text> notes) {
        return new Views.Feedback(
                variant.student(),
                variant.group(),
                Double.isNaN(mark.score()) ? "—" : percent(mark.score()),
                mark.mark(),
                grade.in(language),
                plain(notes),
                mark.tasks().stream().map(this::task).toList());
    }

    Views.MarkedTask task(TaskMark task) {
        var words = new Wording(task.worked(), language);
        return new Views.MarkedTask(
                Html.of(words.title()),
                percent(task.score()),
                task.mark(),
                plain(task.warnings()),
                task.steps().stream()
                        .map(step -> step(step, right(step, task, words), words))
                        .toList());
    }

    /** Beside a design that lost credit stands a sound one, not the student's own sizes again. */
    private String right(StepMark step, TaskMark task, Wording words) {
        if (isChoice(step) && task.steps().stream().anyMatch(other -> isChoice(other) && other.credit() < 1)) {
            return solver.apply(task.task()).questions().stream()
                    .filter(best -> best.key().equals(step.key()))
                    .findFirst()
                    .map(best -> words.say("feedback.example", words.answer(best.answer())))
                    .orElse("—");
        }
        Value right = step.question().answer();
        if (!(right instanceof Value.Amount amount)) {
            return words.answer(right);
        }
        return !Double.isFinite(amount.number())
                ? "—"
                : words.answer(right)
                        + step.ownUnit()
                                .filter(unit -> unit.size() != 1)
                                .map(unit -> " (" + words.numerals().rounded(amount.number() / unit.size()) + " "
                                        + unit.symbol() + ")")
                                .orElse("");
    }

    private static boolean isChoice(StepMark step) {
        return step.question().kind() == Question.Kind.CHOICE;
    }

    private Views.MarkedStep step(StepMark step, String right, Wording words) {
        return new Views.MarkedStep(
                TaskViews.field(step.question(), words),
                step.ownUnit().map(OwnUnit::typed).orElseGet(() -> typed(step.reading(), words)),
                Words.of(step.status()),
                percent(100 * step.credit()),
                right,
                step.mistakes().stream()
                        .map(mistake -> Html.of(
                                Wording.capital(words.glossary().name(mistake).in(language))))
                        .toList(),
                step.hint().map(hint -> Html.of(Wording.capital(hint.in(language)))));
    }

    private static String typed(Reading reading, Wording words) {
        if (reading instanceof Reading.Amount amount) {
            return words.numerals().rounded(amount.number(), 7);
        }
        if (reading instanceof Reading.Picked picked) {
            return picked.text();
        }
        if (reading instanceof Reading.Verdict verdict) {
            return words.answer(new Value.Flag(verdict.holds()));
        }
        return reading instanceof Reading.Unreadable unreadable ? unreadable.typed() : "—";
    }

    /** These quote the student's file, so nothing in them is markup. */
    private List<String> plain(List<Text> texts) {
        return texts.stream().map(text -> text.in(language)).toList();
    }

    private String percent(double score) {
        return new Numerals(language).quantity(Math.round(score * 10) / 10.0, Unit.PERCENT);
    }
}
