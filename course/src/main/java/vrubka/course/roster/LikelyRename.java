package vrubka.course.roster;

import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * A line of a list that may be an enrolled student under a corrected name. It gets no variant until the teacher says
 * which it is; as a text, it is that question.
 */
public record LikelyRename(Student enrolled, Person listed) implements Text {
    @Override
    public String in(Language language) {
        return Roster.MESSAGES
                .message("likely-rename", enrolled.label(), listed.name())
                .in(language);
    }
}
