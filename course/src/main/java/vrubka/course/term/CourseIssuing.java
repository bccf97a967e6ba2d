package vrubka.course.term;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Issues an assignment in a course, to the course's students. */
public record CourseIssuing(CourseFolder folder, HandoutOptions handoutOptions, Progress progress, Clock clock) {
    /** An assignment as it now stands, with the name of its sub-folder. */
    public record Issued(String name, Issuing.Result result) {}

    /**
     * All that is settled before anything is written.
     */
    private record Draft(
            Course course,
            Map<String, Assignment> assignments,
            CourseAssignment listed,
            Audience audience,
            Settings settings,
            boolean listGiven,
            List<Text> warnings) {}

    /** To the whole course, in a new folder that is named after the title. */
    public Issued issueNew(Settings settings) {
        return issue(
                course -> FolderNames.fresh(title(course, settings), course, folder),
                new Audience.Unchanged(),
                settings);
    }

    /**
     * Makes the assignment in this sub-folder, or adds to the one that is there.
     *
     * @param audience {@code Unchanged} is all who are not withdrawn. A list is first taken into the course, as by
     *     {@link Enrolling}, and then only those whom it names get the assignment.
     * @throws InputException as {@link Issuing#issue} does; then nothing has changed
     */
    public Issued issue(String name, Audience audience, Settings settings) {
        return issue(course -> name, audience, settings);
    }

    /** What {@link #issue} would do or refuse. It writes nothing. */
    public Issuing.Summary preview(String name, Audience audience, Settings settings) {
        Draft draft = draft(new Reconciling(folder).look(), name, audience, settings);
        Issuing.Summary summary = issuing(name).preview(draft.audience(), draft.settings());
        draft.warnings().addAll(summary.warnings());
        return new Issuing.Summary(summary.newcomers(), summary.total(), draft.warnings());
    }

    /** Gives one student each homework that they lack, and returns the warnings. */
    public List<Text> admit(String courseId) {
        try (Transaction transaction = folder.begin()) {
            Reconciling.Reconciled found = new Reconciling(folder).look();
            List<Student> student = found.course().active().stream()
                    .filter(one -> one.id().equals(courseId))
                    .toList();
            var warnings = new ArrayList<>(found.warnings());
            warnings.addAll(new Enrolling(folder, clock, progress)
                    .spread(found.course(), found.assignments(), student, transaction));
            return warnings;
        }
    }

    private Issued issue(Function<Course, String> naming, Audience audience, Settings settings) {
        try (Transaction transaction = folder.begin()) {
            Reconciling.Reconciled found = new Reconciling(folder).look();
            String name = naming.apply(found.course());
            Draft draft = draft(found, name, audience, settings);
            Issuing.Result result = issuing(name).issue(draft.audience(), draft.settings());
            Course course = draft.course()
                    .with(draft.listed().issuedAs(result.assignment().plan()));
            folder.save(course, transaction);

            var warnings = new ArrayList<>(draft.warnings());
            warnings.addAll(result.warnings());
            ListAgreement.repeats(course, draft.assignments(), draft.listed(), result)
                    .ifPresent(warnings::add);
            if (draft.listGiven()) {
                var assignments = new LinkedHashMap<>(draft.assignments());
                assignments.put(name, result.assignment());
                List<Student> newcomers = course.active().stream()
                        .filter(student -> found.course().student(student.id()).isEmpty())
                        .toList();
                warnings.addAll(
                        new Enrolling(folder, clock, progress).spread(course, assignments, newcomers, transaction));
            }
            return new Issued(name, new Issuing.Result(result.assignment(), result.joined(), warnings));
        }
    }

    private Draft draft(Reconciling.Reconciled found, String name, Audience audience, Settings given) {
        FolderNames.requireUsable(name);
        Course course = found.course();
        Optional<Assignment> existing = Optional.ofNullable(found.assignments().get(name));
        var warnings = new ArrayList<>(existing.isEmpty() ? found.warningsBut(name) : found.warnings());
        if (existing.isEmpty() && folder.assignment(name).holdsAssignment()) {
            folder.assignment(name).read();
            throw new InputException(Course.MESSAGES.message(
                    "add-first", name, folder.root(), folder.root().resolve(name)));
        }
        // One that was deleted and is issued anew keeps its place and its weight.
        CourseAssignment listed = course.assignment(name)
                .map(known ->
                        existing.isPresent() ? known : known.withIds(Map.of()).defending(Optional.empty()))
                .orElseGet(() -> CourseAssignment.unissued(name));
        Settings settings = existing.isPresent() ? given : withDefaults(course, given);
        if (listed.isDefence() && !(audience instanceof Audience.Unchanged)) {
            throw new InputException(Course.MESSAGES.message("list-for-defence", name));
        }
        if (audience instanceof Audience.Numbered
                || existing.filter(one -> one.plan().numbered()).isPresent()) {
            if (existing.isEmpty()) {
                warnings.add(Course.MESSAGES.message("numbered"));
            }
            return new Draft(course, found.assignments(), listed, audience, settings, false, warnings);
        }
        List<Student> wanted = listed.isDefence() ? List.of() : course.active();
        if (audience instanceof Audience.Named named) {
            LaterList list = LaterList.of(course, named.roster(), named.said(), clock.instant());
            course = list.course();
            wanted = list.listed();
            warnings.addAll(list.warnings());
            warnings.addAll(about(list, listed));
        }
        if (wanted.isEmpty() && existing.isEmpty()) {
            throw new InputException(warnings.stream()
                    .filter(LikelyRename.class::isInstance)
                    .findFirst()
                    .orElseGet(() -> Course.MESSAGES.message("nobody")));
        }
        ListAgreement seating = ListAgreement.of(course, found.assignments(), listed, wanted, settings.seed());
        if (!(audience instanceof Audience.Named)) {
            warnings.addAll(seating.news());
        }
        return new Draft(
                course,
                found.assignments(),
                seating.listed(),
                seating.audience(),
                settings,
                audience instanceof Audience.Named,
                warnings);
    }

    /** Where a list that came with one assignment differs from the course's. */
    private List<Text> about(LaterList list, CourseAssignment listed) {
        var told = new ArrayList<Text>();
        if (!list.newcomers().isEmpty()) {
            told.add(Course.MESSAGES.message("joined-course", Course.labels(list.newcomers())));
        }
        Map<Boolean, List<Student>> byHaving = list.absent().stream()
                .collect(Collectors.partitioningBy(
                        student -> listed.idOf(student.id()).isPresent()));
        byHaving.forEach((has, students) -> {
            if (!students.isEmpty()) {
                told.add(Course.MESSAGES.message(
                        has ? "absent" : "absent.unissued", Course.labels(students), folder.root()));
            }
        });
        return told;
    }

    private Issuing issuing(String name) {
        return new Issuing(folder.assignment(name), handoutOptions, progress);
    }

    private static Settings withDefaults(Course course, Settings given) {
        Settings none = Settings.NONE;
        var defaults = new Settings(
                Optional.of(title(course, given)),
                given.language().or(() -> Optional.of(course.language())),
                none.seed(),
                none.tasks(),
                none.norms(),
                none.revision(),
                none.form(),
                none.printed(),
                none.ranges(),
                none.teams(),
                none.marking(),
                none.own());
        return defaults.over(given);
    }

    /** Untitled homeworks are numbered, or a student's list of them would tell nothing. */
    private static String title(Course course, Settings given) {
        long homeworks = course.assignments().stream()
                .filter(listed -> !listed.isDefence())
                .count();
        return given.title()
                .filter(title -> !title.isBlank())
                .orElseGet(() -> Course.MESSAGES
                        .message("title.homework", homeworks + 1)
                        .in(given.language().orElse(course.language())));
    }
}
