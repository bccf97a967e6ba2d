package vrubka.grader.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Answers;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Text;

/** Marks one task of any type: the steps for the student's own design, then that design. */
public final class TaskMarker {
    private TaskMarker() {}

    /**
     * Marks the answers.
     *
     * @param reference the task's reference solution
     */
    public static TaskMark mark(Worksheet reference, Answers answers, MarkingRules rules) {
        AnswerForm form = AnswerForm.read(reference.form(), answers);
        OwnReadings readings = OwnReadings.of(reference, form);
        Worksheet best = readings.solved();
        OwnDesign design = OwnDesign.of(best, form);
        Worksheet worked = design.worked();
        List<Question> questions = worked.questions();
        if (questions.size() > reference.form().size()) {
            form = AnswerForm.read(questions, answers);
        }

        var steps = new StepMarker(worked, form, rules);
        var marks = new HashMap<String, StepMark>();
        for (Question question : questions) {
            if (question.kind() == Question.Kind.STEP) {
                marks.put(question.key(), steps.markStep(question));
            } else if (question.kind() == Question.Kind.VERDICT) {
                marks.put(question.key(), steps.markVerdict(question));
            }
        }
        var choices = new DesignMarker(best, design, form, steps);
        List<StepMark> ordered = questions.stream()
                .map(question -> marks.containsKey(question.key()) ? marks.get(question.key()) : choices.mark(question))
                .toList();

        var warnings = new ArrayList<>(form.warnings());
        if (rules.ownDataRequired() && steps.looksForeign()) {
            ordered = ordered.stream().map(TaskMarker::withoutBorrowedCredit).toList();
            warnings.add(Hints.say("foreign"));
        }
        return total(
                worked,
                Stream.concat(ordered.stream(), readings.unmarkable().stream()).toList(),
                warnings,
                rules);
    }

    /** In work on other data, following through shows nothing, nor does a design or a verdict that happens to be right. */
    private static StepMark withoutBorrowedCredit(StepMark mark) {
        boolean borrowed = mark.status() == Status.FOLLOW_THROUGH
                || (mark.status() == Status.CORRECT && mark.question().kind() != Question.Kind.STEP);
        return borrowed
                ? StepMark.hinted(mark.question(), mark.reading(), mark.status(), 0, Hints.say("foreign.step"))
                : mark;
    }

    private static TaskMark total(Worksheet worked, List<StepMark> marks, List<Text> warnings, MarkingRules rules) {
        double earned = 0;
        double possible = 0;
        int errors = 0;
        for (StepMark mark : marks) {
            double weight = rules.weight(worked.type(), mark.key());
            earned += weight * mark.credit();
            possible += weight;
            errors += mark.isError() && weight > 0 ? 1 : 0;
        }
        double score = GradeScale.score(earned, possible);
        return new TaskMark(worked, marks, score, errors, rules.scale().mark(score, errors), List.copyOf(warnings));
    }
}
