package vrubka.course.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.roster.Student;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * A term's class list and assignments.
 *
 * @param students in the order of joining, the withdrawn among them
 * @param assignments in the gradebook's order, where a defence follows its homework
 */
public record Course(
        String title,
        Language language,
        List<CourseStudent> students,
        List<CourseAssignment> assignments,
        CreditRule credit) {
    static final Bundle MESSAGES = new Bundle("term");

    public Course {
        students = List.copyOf(students);
        assignments = List.copyOf(assignments);
    }

    /** With no assignment yet. */
    static Course of(String title, Language language, List<Student> students) {
        return new Course(
                        title,
                        language,
                        students.stream().map(CourseStudent::new).toList(),
                        List.of(),
                        CreditRule.USUAL)
                .titled(title);
    }

    public Optional<CourseStudent> student(String id) {
        return students.stream().filter(student -> student.id().equals(id)).findFirst();
    }

    /** The student whom that assignment knows by this id. */
    public Optional<CourseStudent> student(String folder, String ownId) {
        return assignment(folder).flatMap(listed -> listed.courseIdOf(ownId)).flatMap(this::student);
    }

    /** Everybody, withdrawn or not. */
    public List<Student> everybody() {
        return students.stream().map(CourseStudent::student).toList();
    }

    /** Those who are not withdrawn. */
    public List<Student> active() {
        return students.stream()
                .filter(student -> !student.withdrawn())
                .map(CourseStudent::student)
                .toList();
    }

    /** Those of them whom a later list has brought. */
    List<Student> latecomers() {
        return students.stream()
                .filter(student -> !student.withdrawn() && student.joined().isPresent())
                .map(CourseStudent::student)
                .toList();
    }

    public Optional<CourseAssignment> assignment(String folder) {
        return assignments.stream()
                .filter(listed -> listed.folder().equals(folder))
                .findFirst();
    }

    public Optional<CourseAssignment> defenceOf(String homework) {
        return assignments.stream()
                .filter(listed -> listed.defends().equals(Optional.of(homework)))
                .findFirst();
    }

    /** With this in the place of the student of the same id, or else after the rest. */
    public Course with(CourseStudent changed) {
        var all = new ArrayList<>(students);
        student(changed.id()).ifPresentOrElse(was -> all.set(all.indexOf(was), changed), () -> all.add(changed));
        return new Course(title, language, all, assignments, credit);
    }

    /** With this in the place of the assignment of the same folder, or else after its homework or after the rest. */
    Course with(CourseAssignment changed) {
        var all = new ArrayList<>(assignments);
        int place = changed.defends()
                .flatMap(this::assignment)
                .map(homework -> all.indexOf(homework) + 1)
                .orElse(all.size());
        assignment(changed.folder())
                .ifPresentOrElse(was -> all.set(all.indexOf(was), changed), () -> all.add(place, changed));
        return withAssignments(all);
    }

    public Course with(CreditRule rule) {
        return new Course(title, language, students, assignments, rule);
    }

    /** A blank title gives way to the usual one. */
    public Course titled(String other) {
        String shown = other.isBlank() ? MESSAGES.message("title").in(language) : other.strip();
        return new Course(shown, language, students, assignments, credit);
    }

    /** With these weights, by folder. */
    public Course weighed(Map<String, Double> weights) {
        weights.keySet().forEach(this::require);
        return withAssignments(assignments.stream()
                .map(listed -> listed.withWeight(weights.getOrDefault(listed.folder(), listed.weight())))
                .toList());
    }

    /** Without this assignment. Its defence stays, as the defence of nothing. */
    Course without(String folder) {
        return withAssignments(assignments.stream()
                .filter(listed -> !listed.folder().equals(folder))
                .map(listed ->
                        listed.defending(listed.defends().map(homework -> homework.equals(folder) ? "" : homework)))
                .toList());
    }

    /**
     * The assignment in this folder.
     *
     * @throws InputException naming those that there are
     */
    public CourseAssignment require(String folder) {
        return assignment(folder)
                .orElseThrow(() -> new InputException(MESSAGES.message(
                        assignments.isEmpty() ? "no-assignments" : "unknown-assignment",
                        folder,
                        assignments.stream().map(CourseAssignment::folder).toList())));
    }

    static List<String> labels(List<Student> students) {
        return students.stream().map(Student::label).toList();
    }

    /** Says which assignment or file a warning is about. */
    public static Text about(String subject, Text warning) {
        return MESSAGES.message("about", subject, warning);
    }

    Course withAssignments(List<CourseAssignment> others) {
        return new Course(title, language, students, others, credit);
    }
}
