package vrubka.course.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.SamePeople;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.store.Assignment;
import vrubka.solver.task.Task;
import vrubka.solver.text.Text;

/**
 * What one assignment needs so that it agrees with the course's list, and so that some more students have it.
 *
 * @param listed as it will be once the audience is admitted
 * @param changes whether anybody joins or changes
 * @param news the names that change
 */
record ListAgreement(CourseAssignment listed, Audience.OfCourse audience, boolean changes, List<Text> news) {
    /**
     * Works it out, and touches no file.
     *
     * @param assignments the course's by folder, this one among them unless it is new
     * @param wanted those who are to have it, whether or not they do
     * @param seed the one that the teacher names for a new assignment
     */
    static ListAgreement of(
            Course course,
            Map<String, Assignment> assignments,
            CourseAssignment entry,
            List<Student> wanted,
            Optional<String> seed) {
        Optional<Assignment> own = Optional.ofNullable(assignments.get(entry.folder()));
        CourseAssignment listed = own.map(assignment -> MatchedStudents.of(course, entry, assignment, WhoIsWho.UNSAID)
                        .listed())
                .orElse(entry);
        List<Student> before = own.stream()
                .flatMap(assignment -> assignment.enrolled().stream())
                .map(Assignee::student)
                .toList();
        var students = new ArrayList<>(before);
        var news = new ArrayList<Text>();
        for (int i = 0; i < students.size(); i++) {
            Student was = students.get(i);
            Student now = listed.courseIdOf(was.id())
                    .flatMap(course::student)
                    .map(same -> SamePeople.updated(was, same.student(), students))
                    .orElse(was);
            students.set(i, now);
            if (!now.label().equals(was.label())) {
                news.add(Course.MESSAGES.message("renamed-in", entry.folder(), was.label(), now.label()));
            }
        }
        var ids = new TreeMap<>(listed.ids());
        for (Student student : wanted) {
            if (!ids.containsKey(student.id())) {
                Student joining = SamePeople.among(student, students);
                students.add(joining);
                ids.put(student.id(), joining.id());
            }
        }
        CourseAssignment after = listed.withIds(ids);
        // A teacher who names one seed twice asks for the same variants.
        Optional<String> ownSeed =
                own.map(assignment -> assignment.plan().seed()).or(() -> seed);
        Predicate<Assignment> unlike =
                other -> !ownSeed.equals(Optional.of(other.plan().seed()));
        return new ListAgreement(
                after,
                new Audience.OfCourse(
                        students, had(course, assignments, after, unlike), taken(course, assignments, after)),
                !students.equals(before),
                news);
    }

    /** A warning of those who have got a task of theirs again, as the same seed or a cipher makes them. */
    static Optional<Text> repeats(
            Course course, Map<String, Assignment> assignments, CourseAssignment listed, Issuing.Result result) {
        Map<String, Set<String>> had = had(course, assignments, listed, any -> true);
        List<Assignee> all = result.assignment().enrolled();
        List<String> names = all.subList(all.size() - result.joined(), all.size()).stream()
                .filter(one -> one.tasks().stream()
                        .map(Task::id)
                        .anyMatch(had.getOrDefault(one.student().id(), Set.of())::contains))
                .map(one -> one.student().label())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Course.MESSAGES.message("repeats", listed.folder(), names));
    }

    private static Map<String, Set<String>> had(
            Course course, Map<String, Assignment> assignments, CourseAssignment listed, Predicate<Assignment> counts) {
        var had = new HashMap<String, Set<String>>();
        for (CourseAssignment other : course.assignments()) {
            Assignment assignment = assignments.get(other.folder());
            if (assignment == null || other.folder().equals(listed.folder()) || !counts.test(assignment)) {
                continue;
            }
            listed.ids()
                    .forEach((id, own) -> other.idOf(id).flatMap(assignment::enrolled).stream()
                            .flatMap(one -> Stream.concat(one.tasks().stream(), one.replacedTasks().stream()))
                            .forEach(task -> had.computeIfAbsent(own, none -> new HashSet<>())
                                    .add(task.id())));
        }
        return had;
    }

    /** A homework and its defence share no task. */
    private static List<Task> taken(Course course, Map<String, Assignment> assignments, CourseAssignment listed) {
        return listed
                .defends()
                .or(() -> course.defenceOf(listed.folder()).map(CourseAssignment::folder))
                .map(assignments::get)
                .stream()
                .flatMap(other -> Stream.concat(other.tasks().stream(), other.replacedTasks().stream()))
                .toList();
    }
}
