package vrubka.app.gradebook;

import vrubka.app.io.Decimals;
import vrubka.solver.text.InputException;

/**
 * The teacher's own score, which takes the place of the computed one.
 *
 * @param score from 0 to 100
 */
public record ScoreOverride(double score, String comment) {
    private static final int LONGEST_COMMENT = 2000;

    public ScoreOverride {
        if (!(score >= 0 && score <= 100)) {
            throw badScore(score);
        }
        comment = comment.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (comment.length() > LONGEST_COMMENT) {
            throw new InputException(Gradebook.MESSAGES.message("override.long", LONGEST_COMMENT));
        }
    }

    /**
     * From a score as it is typed, such as {@code 85,5} or {@code 85 %}.
     *
     * @throws InputException if it is not a number from 0 to 100
     */
    public static ScoreOverride parse(String score, String comment) {
        double typed = Decimals.parse(score.replaceFirst("%\\s*$", "")).orElseThrow(() -> badScore(score));
        return new ScoreOverride(typed, comment);
    }

    private static InputException badScore(Object score) {
        return new InputException(Gradebook.MESSAGES.message("override.score", score));
    }
}
