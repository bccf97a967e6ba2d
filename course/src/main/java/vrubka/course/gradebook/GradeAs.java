package vrubka.course.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import vrubka.course.io.Decimals;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Numbers;

/** What number stands for a student's work in Moodle. */
public sealed interface GradeAs {
    GradeAs PERCENT = new OutOf(100);
    GradeAs MARK = new TheMark();

    /** Empty if the student has no such number. */
    Optional<Double> of(GradebookLine line, GradeScale scale);

    /**
     * From the maximum as it is typed.
     *
     * @throws InputException unless that is a number above zero
     */
    static OutOf outOf(String typed) {
        return Decimals.parse(typed)
                .filter(maximum -> maximum >= 0.01 && maximum <= OutOf.MOST)
                .map(OutOf::new)
                .orElseThrow(
                        () -> new InputException(new Bundle("export").message("grades.maximum", typed, OutOf.MOST)));
    }

    /** The score in proportion, to a hundredth. */
    record OutOf(double maximum) implements GradeAs {
        /** The most that Moodle can be set to allow. */
        private static final int MOST = 10_000;

        @Override
        public Optional<Double> of(GradebookLine line, GradeScale scale) {
            return line.score().map(score -> maximum == 100 ? score : share(score));
        }

        /** Never rounded past the maximum: one such grade cancels an import. */
        private double share(double score) {
            return Math.min(
                    maximum,
                    BigDecimal.valueOf(Numbers.tidy(score * maximum / 100))
                            .setScale(2, RoundingMode.HALF_UP)
                            .doubleValue());
        }
    }

    /** The mark from 2 to 5, the teacher's own if there is one. A pass or a fail is no number. */
    record TheMark() implements GradeAs {
        @Override
        public Optional<Double> of(GradebookLine line, GradeScale scale) {
            return line.mark(scale).flatMap(Mark::number).map(Integer::doubleValue);
        }
    }
}
