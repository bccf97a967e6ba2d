package vrubka.course.store;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;

/**
 * A student as {@code course.json} and {@code assignment.json} hold one.
 *
 * @param owner whose variant it is, the student's or a team's; only in an assignment
 */
public record StoredStudent(
        String id,
        String label,
        String seedKey,
        @Nullable String owner,
        String name,
        @Nullable String group,
        @Nullable String email,
        @Nullable String username,
        @Nullable String idNumber,
        @Nullable String team,
        @Nullable List<String> otherNames) {
    /** An id names a folder, so it must not lead out of one. */
    private static final Pattern FOLDER_NAME = Pattern.compile("\\w[\\w.-]*");

    public static StoredStudent of(Student student, Optional<String> owner) {
        Person person = student.person();
        return new StoredStudent(
                student.id(),
                student.label(),
                student.seedKey(),
                owner.orElse(null),
                person.name(),
                person.group().orElse(null),
                person.email().orElse(null),
                person.username().orElse(null),
                person.idNumber().orElse(null),
                person.team().orElse(null),
                student.otherNames().isEmpty() ? null : student.otherNames());
    }

    public Student student() {
        if (!FOLDER_NAME.matcher(id).matches()
                || Stream.of(label, seedKey, name).anyMatch(String::isEmpty)) {
            throw new IllegalArgumentException(id);
        }
        var person = new Person(
                name,
                Optional.ofNullable(group),
                Optional.ofNullable(email),
                Optional.ofNullable(username),
                Optional.ofNullable(idNumber),
                Optional.ofNullable(team));
        return new Student(id, label, seedKey, person, otherNames == null ? List.of() : otherNames);
    }
}
