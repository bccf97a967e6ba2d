package vrubka.grader.marking;

import vrubka.solver.text.Numbers;

/** Turns work into a mark from 2 to 5. */
public sealed interface GradeScale {
    /** The course's scale by percentage. */
    GradeScale PERCENT = new ByPercent(40, 60, 80);

    /** The course's scale by the number of errors. */
    GradeScale ERRORS = new ByErrors(0, 2, 3);

    int mark(double score, int errors);

    /** A percentage to one decimal, so that the mark always agrees with the score that is printed. */
    static double score(double earned, double possible) {
        return possible == 0 ? 0 : Math.round(Numbers.tidy(1000 * earned / possible)) / 10.0;
    }

    /** Each bound is the highest score that still gets that mark. */
    record ByPercent(double two, double three, double four) implements GradeScale {
        @Override
        public int mark(double score, int errors) {
            return score <= two ? 2 : score <= three ? 3 : score <= four ? 4 : 5;
        }
    }

    /** Each bound is the most errors that still get that mark. */
    record ByErrors(int five, int four, int three) implements GradeScale {
        @Override
        public int mark(double score, int errors) {
            if (score == 0) {
                return 2; // A blank task of three steps has only three errors.
            }
            return errors <= five ? 5 : errors <= four ? 4 : errors <= three ? 3 : 2;
        }
    }
}
