package vrubka.web.pages;

import java.util.List;
import java.util.Optional;
import vrubka.templates.WebPages;
import vrubka.templates.typeset.Html;

/**
 * A task with the fields of its answers. No reference value has a place in it.
 *
 * @param total the score of the last check, while the answers are still those that were checked
 */
public record TaskForm(int number, Html problem, List<Field> fields, Optional<String> total, List<String> warnings) {
    /**
     * One field.
     *
     * @param kind the word of a {@code Question.Kind}
     * @param numeric whether a keyboard of digits is the one to begin with
     * @param options what is offered in a list; empty for a field that is typed in
     * @param read how the text was understood; empty if it was not
     * @param status the word of a {@code Status}
     * @param displaced tells of another page's text for it
     */
    public record Field(
            String name,
            WebPages.Label label,
            String kind,
            boolean numeric,
            String typed,
            List<Option> options,
            String read,
            Optional<String> status,
            Optional<Html> hint,
            Optional<String> displaced) {}

    /** An option of a multiple-choice question. */
    public record Option(String label, String text, boolean picked) {}
}
