package vrubka.app.inbox;

import java.time.Instant;
import java.util.List;
import vrubka.app.roster.Student;
import vrubka.grader.reading.Submission;
import vrubka.solver.text.Text;

/**
 * The work to be graded for one student.
 *
 * @param origin the path of the file, or of the files it was joined from
 * @param bytes a submission file that reads as {@code submission}
 * @param notes for the teacher, on how the file was attributed and chosen; they may name other students
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on to be stored.
public record HandIn(
        Student student, String origin, byte[] bytes, Instant modified, Submission submission, List<Text> notes) {
    public HandIn {
        notes = List.copyOf(notes);
    }
}
