package vrubka.grader.marking;

import java.util.List;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Text;

/**
 * The marks for one task.
 *
 * @param worked the right solution for the student's own design
 * @param score from 0 to 100
 * @param errors the steps that earned nothing
 * @param mark from 2 to 5
 * @param warnings about the answers as a whole, such as a misspelled key
 */
public record TaskMark(
        Worksheet worked, List<StepMark> steps, double score, int errors, int mark, List<Text> warnings) {
    public Task task() {
        return worked.task();
    }

    public StepMark step(String key) {
        return steps.stream().filter(step -> step.key().equals(key)).findFirst().orElseThrow();
    }

    /** Whether anything at all was written. */
    public boolean attempted() {
        return steps.stream().anyMatch(step -> step.status() != Status.MISSING);
    }
}
