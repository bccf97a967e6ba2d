package vrubka.app.usecase;

import java.util.Optional;
import vrubka.templates.Templates;

/**
 * How the handouts are to be made. An assignment that has PDFs or templates keeps them unasked.
 *
 * @param templates to take the place of those that the assignment has
 */
public record Look(boolean pdf, Optional<Templates> templates) {
    public static final Look UNCHANGED = new Look(false, Optional.empty());
}
