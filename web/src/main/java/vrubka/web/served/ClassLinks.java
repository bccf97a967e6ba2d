package vrubka.web.served;

import java.nio.file.Path;
import java.util.List;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Language;
import vrubka.web.database.Links;

/** The links of a course or of an assignment, with the folder whose teacher's files list them. */
public record ClassLinks(Path folder, String title, Language language, List<Student> students, Links links) {
    public static ClassLinks of(AssignmentFolder folder, Snapshot snapshot, Links links) {
        return new ClassLinks(
                folder.root(),
                snapshot.assignment().title(),
                snapshot.assignment().plan().language(),
                snapshot.students(),
                links);
    }
}
