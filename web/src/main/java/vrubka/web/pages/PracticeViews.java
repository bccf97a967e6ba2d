package vrubka.web.pages;

import java.util.Optional;
import vrubka.templates.typeset.Html;

/** What the pages of practice show. */
public final class PracticeViews {
    private PracticeViews() {}

    /** The list of types. */
    public record Choice(Frame frame, TypeMenu catalogue) {}

    /**
     * One variant.
     *
     * @param another the address that draws a new one of this type
     */
    public record Exercise(
            Frame frame, TaskForm task, boolean letters, Optional<Html> solution, Html references, String another) {}
}
