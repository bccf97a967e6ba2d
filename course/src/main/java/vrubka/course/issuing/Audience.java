package vrubka.course.issuing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.solver.task.Task;

/** Whom an assignment is issued to. */
public sealed interface Audience {
    /** The people of a class list. */
    record Named(Roster roster, WhoIsWho said) implements Audience {
        public Named(Roster roster) {
            this(roster, WhoIsWho.UNSAID);
        }
    }

    /**
     * Students whom a course has already told apart.
     *
     * @param students under their ids in this assignment: those who have it take these names, and the rest join it
     * @param had the ids of the tasks that each has had in the course, and should not get again
     * @param taken tasks that nobody may get
     */
    record OfCourse(List<Student> students, Map<String, Set<String>> had, List<Task> taken) implements Audience {}

    /** Nobody in particular: so many numbered variants. */
    record Numbered(int count) implements Audience {}

    /** Those who have it already, as when only the title or a lost sheet is to be mended. */
    record Unchanged() implements Audience {}
}
