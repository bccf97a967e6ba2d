package vrubka.course.term;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.course.deal.Plan;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.roster.Student;
import vrubka.course.store.Schedule;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/**
 * The results of a term, from those of its assignments. It reads no file.
 *
 * @param lines in the list's order, with the withdrawn last
 */
public record TermGradebook(String title, List<Column> columns, List<TermLine> lines, CreditRule credit) {
    /**
     * One assignment's results.
     *
     * @param deadline a student's, by their id in that assignment
     * @param numbered whether its variants went by number, so that it knows only those who have handed in
     */
    public record Source(Gradebook gradebook, Function<String, Optional<Instant>> deadline, boolean numbered) {
        public Source(Gradebook gradebook, Function<String, Optional<Instant>> deadline) {
            this(gradebook, deadline, false);
        }

        public static Source of(Gradebook gradebook, Plan plan, Schedule schedule) {
            var students = new HashMap<String, Student>();
            gradebook.entries().forEach(line -> students.put(line.student().id(), line.student()));
            return new Source(
                    gradebook,
                    id -> students.containsKey(id) ? schedule.deadlineOf(students.get(id)) : schedule.deadline(),
                    plan.numbered());
        }
    }

    /**
     * An assignment.
     *
     * @param heading its title, with its folder where the title does not lead to it
     */
    public record Column(CourseAssignment listed, String title, String heading) {}

    /**
     * Adds the assignments up as they stand at this time.
     *
     * @param sources by folder; an assignment that has none is shown as unavailable
     */
    public static TermGradebook of(Course course, Map<String, Source> sources, Instant now) {
        var columns = new ArrayList<Column>();
        var results = new ArrayList<Function<CourseStudent, TermCell>>();
        for (CourseAssignment listed : course.assignments()) {
            Optional<Source> source = Optional.ofNullable(sources.get(listed.folder()));
            String title = source.map(own -> own.gradebook().title()).orElse(listed.folder());
            boolean plain =
                    title.equals(listed.folder()) || FolderNames.stem(title).equals(listed.folder());
            columns.add(new Column(listed, title, plain ? title : title + " (" + listed.folder() + ")"));
            results.add(source.map(own -> cells(listed, own, now)).orElse(student -> unavailable(listed, student)));
        }
        List<TermLine> lines = course.students().stream()
                .sorted(Comparator.comparing(CourseStudent::withdrawn))
                .map(student -> TermLine.of(
                        student,
                        columns,
                        results.stream().map(result -> result.apply(student)).toList(),
                        course.credit()))
                .toList();
        return new TermGradebook(course.title(), List.copyOf(columns), lines, course.credit());
    }

    /** The credit's rule, and then how the total is made, in as many sentences as bear on this gradebook. */
    public List<Text> rules() {
        var rules = new ArrayList<Text>(List.of(credit, Course.MESSAGES.message("how.total")));
        if (columns.stream().anyMatch(column -> column.listed().weight() == 0)) {
            rules.add(Course.MESSAGES.message("how.weightless"));
        }
        if (columns.stream().anyMatch(column -> column.listed().isDefence())) {
            rules.add(Course.MESSAGES.message("how.defence"));
        }
        lines.stream()
                .flatMap(line -> line.cells().stream())
                .map(TermCell::state)
                .distinct()
                .sorted()
                .map(state -> "how." + Words.of(state))
                .filter(Course.MESSAGES::has)
                .forEach(key -> rules.add(Course.MESSAGES.message(key)));
        return rules;
    }

    private static TermCell unavailable(CourseAssignment listed, CourseStudent student) {
        boolean spared = listed.isDefence() && listed.idOf(student.id()).isEmpty();
        return TermCell.of(spared ? TermCell.State.NOT_CALLED : TermCell.State.UNAVAILABLE);
    }

    private static Function<CourseStudent, TermCell> cells(CourseAssignment listed, Source source, Instant now) {
        var byId = new HashMap<String, GradebookLine>();
        source.gradebook().entries().forEach(line -> byId.put(line.student().id(), line));
        Set<String> excused =
                source.gradebook().withdrawn().stream().map(Student::id).collect(Collectors.toSet());
        boolean begun = byId.values().stream().anyMatch(GradebookLine::isGraded);
        return student -> {
            Optional<String> id = listed.idOf(student.id());
            Optional<GradebookLine> line = id.map(byId::get);
            if (line.filter(own ->
                            own.score().isPresent() || own.rulings().mark().isPresent())
                    .isPresent()) {
                return TermCell.of(line.orElseThrow());
            }
            if (student.withdrawn()) {
                return TermCell.of(TermCell.State.WITHDRAWN);
            }
            if (id.filter(excused::contains).isPresent()) {
                return TermCell.of(TermCell.State.EXCUSED);
            }
            if (line.isEmpty() && !source.numbered()) {
                return TermCell.of(listed.isDefence() ? TermCell.State.NOT_CALLED : TermCell.State.NOT_ISSUED);
            }
            return TermCell.of(undone(source.deadline().apply(id.orElse("")), student, begun, now));
        };
    }

    /** Work with no deadline is owed from the time when anybody's is marked. */
    private static TermCell.State undone(Optional<Instant> due, CourseStudent student, boolean begun, Instant now) {
        if (due.map(now::isBefore).orElse(!begun)) {
            return TermCell.State.NOT_DUE;
        }
        boolean late =
                due.isPresent() && student.joined().filter(due.get()::isBefore).isPresent();
        return late ? TermCell.State.JOINED_LATE : TermCell.State.MISSING;
    }
}
