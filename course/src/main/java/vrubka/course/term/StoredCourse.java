package vrubka.course.term;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.Json;
import vrubka.course.store.StoredStudent;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The shape of {@code course.json}. */
record StoredCourse(
        int format,
        String title,
        String language,
        StoredCredit credit,
        List<StoredMember> students,
        List<StoredAssignment> assignments) {

    record StoredCredit(
            @Nullable Double leastTotal, @Nullable Double leastInEach) {}

    record StoredMember(
            @JsonUnwrapped StoredStudent who,
            @Nullable String joined,
            @Nullable Boolean withdrawn) {
        static StoredMember of(CourseStudent listed) {
            return new StoredMember(
                    StoredStudent.of(listed.student(), Optional.empty()),
                    listed.joined().map(Instant::toString).orElse(null),
                    listed.withdrawn() ? true : null);
        }

        CourseStudent student() {
            return new CourseStudent(
                    who.student(),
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
                course.students().stream().map(StoredMember::of).toList(),
                course.assignments().stream().map(StoredAssignment::of).toList());
    }

    Course course() {
        requireDistinct(students, member -> member.who().id());
        requireDistinct(students, member -> member.who().label());
        requireDistinct(assignments, StoredAssignment::folder);
        return new Course(
                Objects.requireNonNull(title),
                Words.parse(Language.class, language).orElseThrow(),
                students.stream().map(StoredMember::student).toList(),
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
