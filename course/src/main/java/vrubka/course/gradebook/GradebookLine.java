package vrubka.course.gradebook;

import java.util.List;
import java.util.Optional;
import vrubka.course.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Text;

/**
 * One student's line of the gradebook.
 *
 * @param work with the teacher's scores for tasks and steps in it; empty if there are none and no hand-in counts
 * @param counted empty if no hand-in counts
 */
public record GradebookLine(
        Student student,
        Optional<WorkMark> work,
        Optional<Counted> counted,
        Rulings rulings,
        Assessment assessment,
        List<Text> notes) {
    public GradebookLine {
        notes = List.copyOf(notes);
    }

    /** In an assignment with no parts that the teacher marks. */
    public GradebookLine(
            Student student, Optional<WorkMark> work, Optional<Counted> counted, Rulings rulings, List<Text> notes) {
        this(student, work, counted, rulings, Assessment.NONE, notes);
    }

    /** What the tasks and the parts that the teacher marks add up to. */
    public Optional<Double> earned() {
        return assessment.total(work.map(WorkMark::score));
    }

    /** What they added up to before a penalty for late work, if one has lowered that. */
    public Optional<Double> beforePenalty() {
        return counted.flatMap(Counted::beforePenalty).flatMap(score -> assessment.total(Optional.of(score)));
    }

    /** The teacher's score for the whole work. */
    public Optional<ScoreOverride> override() {
        return rulings.total();
    }

    /** The score that counts. A student who was only given a mark has none. */
    public Optional<Double> score() {
        return override().map(ScoreOverride::score).or(this::earned);
    }

    /** The mark that counts. A teacher's score has no count of errors, so it always goes by percentage. */
    public Optional<Mark> mark(GradeScale scale) {
        return rulings.mark()
                .map(MarkOverride::mark)
                .or(() -> score().filter(any -> override().isPresent()
                                || !assessment.rubric().parts().isEmpty())
                        .map(score -> Mark.of(Scoring.byPercent(scale, score))))
                .or(() -> work.map(done -> Mark.of(done.mark())));
    }

    /** What the teacher has set. A step goes by its symbol on the sheet, or by its meaning if it has none. */
    public Text describe(Ruling ruling) {
        if (!(ruling instanceof PartOverride part)) {
            return ruling.description();
        }
        return work.stream()
                .flatMap(done -> done.tasks().stream().skip(part.task() - 1L).limit(1))
                .flatMap(task -> task.steps().stream()
                        .filter(step -> part.step().equals(Optional.of(step.key())))
                        .map(step -> part.description(StepNames.brief(Glossary.of(task.worked()), step.key()))))
                .findFirst()
                .orElseGet(part::description);
    }

    /** Whether there is a score or a mark. */
    public boolean isGraded() {
        return work.isPresent() || !rulings.isEmpty() || assessment.isBegun();
    }
}
