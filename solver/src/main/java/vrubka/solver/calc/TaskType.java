package vrubka.solver.calc;

import java.util.Optional;

/**
 * A kind of exercise, written once as named steps. The calculation is run again for every design tried, for every
 * student's own answers and for every known mistake, so it keeps no state and may branch freely on any value.
 */
public interface TaskType {
    /** The name in commands and JSON, and of the type's messages and template. */
    String name();

    Topic topic();

    /** The number of the practicum's table of variants, if the type has one. */
    Optional<String> table();

    void calculate(Calc calc);

    /** Whether {@code holds} is asked when the calculation has checks. */
    default boolean asksVerdict() {
        return true;
    }
}
