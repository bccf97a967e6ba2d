package vrubka.course.issuing;

import vrubka.course.roster.Roster;
import vrubka.course.roster.WhoIsWho;

/** Whom an assignment is issued to. */
public sealed interface Audience {
    /** The people of a class list. */
    record Named(Roster roster, WhoIsWho said) implements Audience {
        public Named(Roster roster) {
            this(roster, WhoIsWho.UNSAID);
        }
    }

    /** Nobody in particular: so many numbered variants. */
    record Numbered(int count) implements Audience {}

    /** Those who have it already, as when only the title or a lost sheet is to be mended. */
    record Unchanged() implements Audience {}
}
