package vrubka.grader.marking;

import java.util.List;
import java.util.stream.Stream;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Answers;
import vrubka.solver.calc.Worksheet;

/** Marks one task of any type, by whichever right way its student took. */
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
        Judgement judged = new WaySearch(readings.solved(), answers, form, rules).best();
        Worksheet worked = judged.worked();
        List<StepMark> marks = Stream.concat(judged.marks().stream(), readings.unmarkable().stream())
                .toList();
        double score = score(worked, marks, rules);
        int errors = rules.errors(worked.type(), marks);
        return new TaskMark(
                worked, marks, score, errors, rules.scale().mark(score, errors), List.copyOf(judged.warnings()));
    }

    static double score(Worksheet worked, List<StepMark> marks, MarkingRules rules) {
        return GradeScale.score(rules.share(worked.type(), marks), 1);
    }
}
