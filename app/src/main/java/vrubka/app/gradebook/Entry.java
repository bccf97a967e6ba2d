package vrubka.app.gradebook;

import java.util.List;
import java.util.Optional;
import vrubka.app.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.text.Text;

/**
 * One student's line of the gradebook.
 *
 * @param work empty if nothing of the student's was graded
 */
public record Entry(Student student, Optional<WorkMark> work, Optional<ScoreOverride> override, List<Text> notes) {
    public Entry {
        notes = List.copyOf(notes);
    }

    /** The score that counts. */
    public Optional<Double> score() {
        return override.map(ScoreOverride::score).or(() -> work.map(WorkMark::score));
    }

    /** The mark that counts. A teacher's score has no count of errors, so it always goes by percentage. */
    public Optional<Integer> mark(GradeScale scale) {
        GradeScale byPercent = scale instanceof GradeScale.ByPercent ? scale : GradeScale.PERCENT;
        return override.map(own -> byPercent.mark(own.score(), 0)).or(() -> work.map(WorkMark::mark));
    }
}
