package vrubka.course.store;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vrubka.course.inbox.Problem;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;

/** The files that were not accepted, kept so that a later gradebook still says why somebody has no mark. */
public record Rejections(AssignmentFolder folder) {
    private static final String FILE = "submissions/rejected.json";

    record Rejected(
            String origin,
            @Nullable String student,
            StoredText cause,
            @Nullable Boolean blank) {}

    record Stored(int format, List<Rejected> rejected) {}

    public List<Problem> read(List<Student> students) {
        if (!folder.has(FILE)) {
            return List.of();
        }
        return StoredJson.read(
                folder.root().resolve(FILE),
                Stored.class,
                stored -> stored.rejected().stream()
                        .map(file -> new Problem(
                                Objects.requireNonNull(file.origin()),
                                students.stream()
                                        .filter(student -> student.id().equals(file.student()))
                                        .findFirst(),
                                Objects.requireNonNull(file.cause()),
                                Objects.equals(file.blank(), true)))
                        .toList());
    }

    public void write(List<Problem> problems, Transaction transaction) {
        List<Rejected> rejected = problems.stream()
                .map(problem -> new Rejected(
                        problem.origin(),
                        problem.student().map(Student::id).orElse(null),
                        StoredText.of(problem.cause()),
                        problem.blank() ? true : null))
                .toList();
        if (!rejected.isEmpty() || folder.has(FILE)) {
            transaction.write(FILE, StoredJson.write(new Stored(Json.FORMAT, rejected)));
        }
    }
}
