package vrubka.app.inbox;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.app.roster.Student;
import vrubka.grader.reading.Submission;
import vrubka.solver.text.Text;

/**
 * The work to be graded for one student.
 *
 * @param origin the path of the file, or of the files it was joined from
 * @param bytes a submission file that reads as {@code submission}
 * @param notes for the teacher, on how the file was attributed and chosen; they may name other students
 * @param doubtful whether somebody else may have sent it, so that it must not displace the student's other files
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on to be stored.
public record HandIn(
        Student student,
        String origin,
        byte[] bytes,
        Instant modified,
        Submission submission,
        List<Text> notes,
        boolean doubtful) {
    public HandIn {
        notes = List.copyOf(notes);
    }

    /** A file whose sender is certain. */
    public HandIn(
            Student student, String origin, byte[] bytes, Instant modified, Submission submission, List<Text> notes) {
        this(student, origin, bytes, modified, submission, notes, false);
    }

    /** Its line among the files that were not graded, when it gives way to work whose sender is certain. */
    public Problem displaced() {
        return new Problem(origin, Optional.empty(), Inbox.MESSAGES.message("displaced", student.label()));
    }
}
