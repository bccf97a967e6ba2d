package vrubka.grader.statistics;

import java.util.List;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Question;

/**
 * Answers that fit somebody else's variant better than the student's own. It is a reason to ask, not a proof.
 *
 * @param sources those whose variant it is: several if they share it
 */
public record CopyFlag(String student, List<String> sources, List<Evidence> tasks) {
    /** The numbers of one task. */
    public record Evidence(TaskMark task, List<Row> rows) {}

    /**
     * An answer beside both keys.
     *
     * @param own the step with the right value in the student's variant
     * @param theirs the right value in the other variant
     */
    public record Row(Question own, double typed, double theirs, boolean fitsOwn, boolean fitsTheirs) {}
}
