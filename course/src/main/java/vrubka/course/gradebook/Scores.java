package vrubka.course.gradebook;

import vrubka.course.io.Decimals;
import vrubka.solver.text.InputException;

/** Reads and checks the scores and comments that a teacher types. */
final class Scores {
    private static final int LONGEST_COMMENT = 2000;

    private Scores() {}

    static double parse(String typed) {
        return Decimals.parse(typed.replaceFirst("%\\h*$", "")).orElseThrow(() -> bad(typed));
    }

    static boolean looksLikeMark(String typed) {
        return Decimals.parse(typed).filter(bare -> bare >= 2 && bare <= 5).isPresent();
    }

    static void check(double score) {
        if (!(score >= 0 && score <= 100)) {
            throw bad(score);
        }
    }

    static String comment(String typed) {
        String comment = typed.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (comment.length() > LONGEST_COMMENT) {
            throw new InputException(Gradebook.MESSAGES.message("override.long", LONGEST_COMMENT));
        }
        return comment;
    }

    private static InputException bad(Object score) {
        return new InputException(Gradebook.MESSAGES.message("override.score", score));
    }
}
