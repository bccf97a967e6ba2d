package vrubka.course.term;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.Json;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The shape of {@code course.json}. */
record StoredCourse(
        int format,
        String title,
        String language,
        StoredCredit credit,
        List<StoredStudent> students,
        List<StoredAssignment> assignments) {

    record StoredCredit(
            @Nullable Double leastTotal, @Nullable Double leastInEach) {}

    record StoredStudent(
            String id,
            String label,
            String seedKey,
            String name,
            @Nullable String group,
            @Nullable String email,
            @Nullable String username,
            @Nullable String idNumber,
            @Nullable String team,
            @Nullable List<String> otherNames,
            @Nullable String joined,
            @Nullable Boolean withdrawn) {
        /** An id names a folder in each new assignment, so it must not lead out of one. */
        private static final Pattern FOLDER_NAME = Pattern.compile("\\w[\\w.-]*");

        static StoredStudent of(CourseStudent listed) {
            Student student = listed.student();
            Person person = student.person();
            return new StoredStudent(
                    student.id(),
                    student.label(),
                    student.seedKey(),
                    person.name(),
                    person.group().orElse(null),
                    person.email().orElse(null),
                    person.username().orElse(null),
                    person.idNumber().orElse(null),
                    person.team().orElse(null),
                    student.otherNames().isEmpty() ? null : student.otherNames(),
                    listed.joined().map(Instant::toString).orElse(null),
                    listed.withdrawn() ? true : null);
        }

        CourseStudent student() {
            require(FOLDER_NAME.matcher(id).matches()
                    && Stream.of(label, seedKey, name).noneMatch(String::isEmpty));
            var person = new Person(
                    name,
                    Optional.ofNullable(group),
                    Optional.ofNullable(email),
                    Optional.ofNullable(username),
                    Optional.ofNullable(idNumber),
                    Optional.ofNullable(team));
            return new CourseStudent(
                    new Student(id, label, seedKey, person, otherNames == null ? List.of() : otherNames),
                    Objects.equals(withdrawn, true),
                    Optional.ofNullable(joined).map(Instant::parse));
        }
    }

    record StoredAssignment(
            String folder,
            String fingerprint,
            Double weight,
            @Nullable String defends,
            Map<String, String> students) {
        static StoredAssignment of(CourseAssignment listed) {
            return new StoredAssignment(
                    listed.folder(),
                    listed.fingerprint(),
                    listed.weight(),
                    listed.defends().orElse(null),
                    listed.ids());
        }

        CourseAssignment assignment() {
            require(FolderNames.staysInside(folder));
            requireDistinct(List.copyOf(students.values()), id -> id);
            return new CourseAssignment(
                    folder, Objects.requireNonNull(fingerprint), weight, Optional.ofNullable(defends), students);
        }
    }

    static StoredCourse of(Course course) {
        return new StoredCourse(
                Json.FORMAT,
                course.title(),
                course.language().code(),
                new StoredCredit(
                        course.credit().leastTotal().orElse(null),
                        course.credit().leastInEach().orElse(null)),
                course.students().stream().map(StoredStudent::of).toList(),
                course.assignments().stream().map(StoredAssignment::of).toList());
    }

    Course course() {
        requireDistinct(students, StoredStudent::id);
        requireDistinct(students, StoredStudent::label);
        requireDistinct(assignments, StoredAssignment::folder);
        return new Course(
                Objects.requireNonNull(title),
                Words.parse(Language.class, language).orElseThrow(),
                students.stream().map(StoredStudent::student).toList(),
                assignments.stream().map(StoredAssignment::assignment).toList(),
                new CreditRule(Optional.ofNullable(credit.leastTotal()), Optional.ofNullable(credit.leastInEach())));
    }

    private static <T> void requireDistinct(List<T> items, Function<T, String> key) {
        require(items.stream().map(key).distinct().count() == items.size());
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("Not as it was written");
        }
    }
}
