package vrubka.course.gradebook;

import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * The teacher's own score for the whole work.
 *
 * @param score from 0 to 100
 */
public record ScoreOverride(double score, String comment) implements Ruling {
    public ScoreOverride {
        Scores.check(score);
        comment = Scores.comment(comment);
    }

    /**
     * From a score as it is typed, such as {@code 85,5} or {@code 85 %}.
     *
     * @throws InputException if it is not a number from 0 to 100, or is a bare 2 to 5, which may be a mark
     */
    public static ScoreOverride parse(String score, String comment) {
        double typed = Scores.parse(score);
        if (Scores.looksLikeMark(score)) {
            throw new InputException(Gradebook.MESSAGES.message("override.mark-or-score", typed, (int) typed));
        }
        return new ScoreOverride(typed, comment);
    }

    @Override
    public Text description() {
        return Gradebook.MESSAGES.message("ruling.score", score);
    }
}
