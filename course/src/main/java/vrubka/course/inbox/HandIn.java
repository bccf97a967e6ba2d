package vrubka.course.inbox;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.roster.Student;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.Typed;
import vrubka.solver.task.Task;
import vrubka.solver.text.Text;

/**
 * One piece of a student's work: a file, a form sent from the web, or a row of the table of paper hand-ins.
 *
 * @param origin the path of the file, or {@code web}
 * @param bytes a submission file that reads as {@code submission}
 * @param modified when the work was made, as far as can be told
 * @param notes for the teacher, on how the file was attributed; they may name other students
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
        boolean doubtful,
        List<Remark> remarks) {
    public HandIn {
        notes = List.copyOf(notes);
        remarks = remarks.stream().distinct().sorted().toList();
    }

    /** Work whose sender is certain. */
    public HandIn(
            Student student, String origin, byte[] bytes, Instant modified, Submission submission, List<Text> notes) {
        this(student, origin, bytes, modified, submission, notes, false, List.of());
    }

    /** The same with one more remark. */
    public HandIn with(Remark remark) {
        List<Remark> more = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
        return new HandIn(student, origin, bytes, modified, submission, notes, doubtful, more);
    }

    /** Whether it was typed into a table of paper hand-ins that has the name of this one. */
    public boolean isRowOf(String table) {
        return remarks.contains(Remark.ON_PAPER)
                && FileNames.withoutFolders(origin).equals(FileNames.withoutFolders(table));
    }

    /** Whether the other has the same time, and a name that shows it to be a later copy of this file. */
    public boolean isEarlierCopyOf(HandIn other) {
        return modified.equals(other.modified)
                && FileNames.stem(origin).equals(FileNames.stem(other.origin))
                && FileNames.ORDER.compare(FileNames.withoutFolders(origin), FileNames.withoutFolders(other.origin))
                        < 0;
    }

    public boolean isFromWeb() {
        return origin.matches("web(-draft|-check)?");
    }

    public boolean answers(Task task) {
        return isFilled(submission.answersTo(task.id()));
    }

    /** Its line among the files that were not graded, when it gives way to work whose sender is certain. */
    public Problem displaced() {
        return new Problem(origin, Optional.empty(), Inbox.MESSAGES.message("displaced", student.label()));
    }

    /** Read as if it answered no other task. The bytes stay as they came. */
    public HandIn onlyFor(List<Task> tasks) {
        var answers = new LinkedHashMap<String, Answers>();
        tasks.forEach(task -> answers.put(task.id(), submission.answersTo(task.id())));
        var part = new Submission(submission.student(), answers, submission.warnings());
        return new HandIn(student, origin, bytes, modified, part, notes, doubtful, remarks);
    }

    HandIn of(Student other) {
        return new HandIn(other, origin, bytes, modified, submission, notes, doubtful, remarks);
    }

    HandIn dated(Instant time) {
        return new HandIn(student, origin, bytes, time, submission, notes, doubtful, remarks);
    }

    HandIn noted(Text note, boolean doubt) {
        List<Text> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new HandIn(student, origin, bytes, modified, submission, more, doubtful || doubt, remarks);
    }

    static boolean isFilled(Answers answers) {
        return answers.entries().stream()
                .map(Answers.Entry::typed)
                .anyMatch(typed -> typed instanceof Typed.Written written
                        ? !written.text().isBlank()
                        : !(typed instanceof Typed.Blank));
    }
}
