package vrubka.grader.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Menu;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Way;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Text;

/**
 * The marks for a task on one guess at how its student works.
 *
 * @param ways the other right ways that they take
 * @param own the calculation on all that they wrote
 * @param misses by step, the share by which an answer is off the value or the mistake that it was taken for
 */
record Judgement(
        Set<Way> ways,
        Worksheet worked,
        Trail.Route own,
        List<StepMark> marks,
        List<Text> warnings,
        Map<String, Double> misses) {
    /**
     * Marks the steps for the student's own design, then that design.
     *
     * @param best the reference solution by these ways
     * @param reader lays the answers against some questions
     */
    static Judgement of(
            Worksheet best,
            Set<Way> ways,
            AnswerForm read,
            Function<List<Question>, AnswerForm> reader,
            MarkingRules rules) {
        OwnDesign design = OwnDesign.of(best, ways, read);
        Worksheet worked = design.worked();
        List<Question> questions = worked.questions();
        AnswerForm form = questions.size() > best.form().size() || !ways.isEmpty() ? reader.apply(worked.form()) : read;

        var steps = new StepMarker(worked, questions, form, rules);
        var marks = new HashMap<String, StepMark>();
        for (Question question : questions) {
            if (question.kind() == Question.Kind.STEP) {
                marks.put(question.key(), steps.markStep(question));
            } else if (question.kind() == Question.Kind.VERDICT) {
                marks.put(question.key(), steps.markVerdict(question));
            } else if (question.kind() == Question.Kind.SELECTION) {
                marks.put(question.key(), markSelection(question, form.reading(question.key())));
            }
        }
        marks.putAll(new DesignMarker(best, design, form, steps).mark(questions));
        Stream<StepMark> ordered =
                questions.stream().map(question -> Objects.requireNonNull(marks.get(question.key())));

        var warnings = new ArrayList<>(form.warnings());
        if (rules.ownDataRequired() && steps.looksForeign()) {
            ordered = ordered.map(Judgement::withoutBorrowedCredit);
            warnings.add(Hints.say("foreign"));
        }
        List<StepMark> asWritten = ordered.map(
                        mark -> Optional.ofNullable(form.units().get(mark.key()))
                                .map(mark::writtenIn)
                                .orElse(mark))
                .toList();
        return new Judgement(ways, worked, steps.ownRoute(), asWritten, warnings, steps.misses());
    }

    /** The marks that another way might raise: something was written, and it was not simply right. */
    List<StepMark> doubtful() {
        return marks.stream()
                .filter(mark -> mark.reading() instanceof Reading.Amount
                        || mark.reading() instanceof Reading.Verdict
                        || mark.reading() instanceof Reading.Picked)
                .filter(mark -> mark.status() != Status.CORRECT || mark.credit() < 1)
                .toList();
    }

    Optional<StepMark> mark(String key) {
        return marks.stream().filter(mark -> mark.key().equals(key)).findFirst();
    }

    double miss(String key) {
        return misses.getOrDefault(key, Double.POSITIVE_INFINITY);
    }

    private static StepMark markSelection(Question question, Reading reading) {
        if (!(reading instanceof Reading.Picked picked)) {
            return StepMark.unanswered(question, reading);
        }
        Menu menu = question.menu().orElseThrow();
        return menu.answer(Set.copyOf(picked.labels())).equals(question.answer())
                ? StepMark.correct(question, reading)
                : StepMark.wrong(
                        question, reading, Hints.say(menu.several() ? "selection.wrong-set" : "selection.wrong"));
    }

    /** In work on other data, following through shows nothing, nor does a design or a verdict that happens to be right. */
    private static StepMark withoutBorrowedCredit(StepMark mark) {
        boolean borrowed = mark.status() == Status.FOLLOW_THROUGH
                || (mark.status() == Status.CORRECT
                        && mark.question().kind() != Question.Kind.STEP
                        && mark.question().kind() != Question.Kind.SELECTION);
        return borrowed
                ? StepMark.hinted(mark.question(), mark.reading(), mark.status(), 0, Hints.say("foreign.step"))
                : mark;
    }
}
