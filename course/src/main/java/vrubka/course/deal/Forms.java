package vrubka.course.deal;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vrubka.generator.Dealer;
import vrubka.generator.draw.Form;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Exercise;

/** The form that every task of a class takes, or a mix. */
public enum Forms {
    CHECK,
    CAPACITY,
    DESIGN,
    MIXED;

    /**
     * A printed row has the form that the practicum gave it.
     *
     * @throws InputException if another is asked for
     */
    public static void refuseWithPrinted(Optional<Forms> asked, boolean printed) {
        if (printed && asked.filter(forms -> forms != MIXED).isPresent()) {
            throw new InputException(new Bundle("method").message("printed-with-form"));
        }
    }

    /** This form, or a check where the type has no such form. Empty for a mix, and for a type with one way only. */
    Optional<Form> of(Exercise exercise) {
        Set<Form> offered = this == MIXED ? Set.of() : Dealer.forms(exercise.ranges());
        return Stream.of(name(), Form.CHECK.name())
                .flatMap(name -> offered.stream().filter(form -> form.name().equals(name)))
                .findFirst();
    }
}
