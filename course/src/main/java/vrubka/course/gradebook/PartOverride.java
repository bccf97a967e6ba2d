package vrubka.course.gradebook;

import java.util.Optional;
import vrubka.course.io.Decimals;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * The teacher's own score for one task or one step of it.
 *
 * @param task its number on the student's sheet, from 1
 * @param step its key; empty for the whole task
 * @param score from 0 to 100
 */
public record PartOverride(int task, Optional<String> step, double score, String comment) implements Ruling {
    public PartOverride {
        Scores.check(score);
        comment = Scores.comment(comment);
    }

    /**
     * From a percentage as it is typed; a pass is 100 and a fail is 0.
     *
     * @throws InputException if it is neither, or so small a bare number that it may be a mark or a share
     */
    public static PartOverride parse(int task, Optional<String> step, String score, String comment) {
        if (Decimals.parse(score).filter(bare -> bare > 0 && bare <= 5).isPresent()) {
            throw new InputException(Gradebook.MESSAGES.message("override.part-percent", Scores.parse(score)));
        }
        double percent = Mark.find(score)
                .filter(mark -> mark.number().isEmpty())
                .map(mark -> mark == Mark.PASS ? 100.0 : 0.0)
                .orElseGet(() -> Scores.parse(score));
        return new PartOverride(task, step, percent, comment);
    }

    public boolean isFor(int otherTask, Optional<String> otherStep) {
        return task == otherTask && step.equals(otherStep);
    }

    @Override
    public Text description() {
        return step.map(key -> description(language -> key))
                .orElseGet(() -> Gradebook.MESSAGES.message("ruling.task", task, score));
    }

    Text description(Text stepName) {
        return Gradebook.MESSAGES.message("ruling.step", task, stepName, score);
    }
}
