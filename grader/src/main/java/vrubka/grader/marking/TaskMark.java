package vrubka.grader.marking;

import java.util.List;
import vrubka.solver.calc.Line;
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

    /** The same marks with only the data left of the worked solution, so that a large class fits in memory. */
    public TaskMark withoutWorking() {
        var data = new Worksheet(worked.type(), task(), List.<Line>copyOf(worked.all(Line.Datum.class)));
        return new TaskMark(data, steps, score, errors, mark, warnings);
    }

    /** Whether anything at all was written. */
    public boolean attempted() {
        return steps.stream().anyMatch(step -> step.status() != Status.MISSING);
    }
}
