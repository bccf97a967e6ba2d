package vrubka.course.issuing;

import java.util.Optional;
import vrubka.templates.TablePlace;
import vrubka.templates.Templates;

/**
 * How the handouts are to be made. An assignment that has PDFs, templates or a handout of tables keeps them unasked.
 *
 * @param templates to take the place of those that the assignment has
 */
public record HandoutOptions(boolean pdf, Optional<Templates> templates, Optional<TablePlace> tables) {
    public static final HandoutOptions UNCHANGED = new HandoutOptions(false, Optional.empty(), Optional.empty());
}
