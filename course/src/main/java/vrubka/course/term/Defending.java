package vrubka.course.term;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Slot;
import vrubka.course.deal.Teams;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.io.Decimals;
import vrubka.course.io.Progress;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.OwnTerms;
import vrubka.course.store.Schedule;
import vrubka.course.store.Transaction;
import vrubka.generator.Seeds;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * Calls students to defend a homework. The defence is an assignment of its own: the same tasks with fresh data, solved
 * alone, against the clock and with no checks.
 */
public record Defending(CourseFolder folder, Clock clock, Progress progress) {
    public static final int LONGEST_MINUTES = 600;

    /** For each task, unless the teacher says otherwise. */
    private static final int USUAL_MINUTES = 15;

    /**
     * Who was just called.
     *
     * @param name the defence's sub-folder
     * @param minutes what they have
     */
    public record Called(String name, List<Student> students, int minutes, List<Text> warnings) {}

    public static int usualMinutes(Plan homework) {
        return Math.min(LONGEST_MINUTES, USUAL_MINUTES * homework.slots().size());
    }

    /** A time limit as it is typed; none for a blank. */
    public static Optional<Integer> minutes(String typed) {
        if (typed.isBlank()) {
            return Optional.empty();
        }
        return Optional.of(Decimals.parse(typed)
                .filter(number -> number == Math.rint(number) && number >= 1 && number <= LONGEST_MINUTES)
                .orElseThrow(
                        () -> new InputException(Course.MESSAGES.message("defence.minutes", typed, LONGEST_MINUTES)))
                .intValue());
    }

    /** The course's ids of those who have handed it in or have been given a mark for it. */
    public static List<String> handedIn(CourseAssignment listed, Gradebook homework) {
        return homework.entries().stream()
                .filter(GradebookLine::isGraded)
                .flatMap(line -> listed.courseIdOf(line.student().id()).stream())
                .toList();
    }

    /**
     * The course's ids of those in a group who have the homework.
     *
     * @throws InputException naming the groups that there are
     */
    public static List<String> group(Course course, CourseAssignment listed, String typed) {
        var groups = new TreeMap<String, List<String>>();
        for (Student student : course.active()) {
            student.person()
                    .group()
                    .filter(any -> listed.idOf(student.id()).isPresent())
                    .ifPresent(group -> groups.computeIfAbsent(group, first -> new ArrayList<>())
                            .add(student.id()));
        }
        List<String> ids = groups.entrySet().stream()
                .filter(group -> groupKey(group.getKey()).equals(groupKey(typed)))
                .flatMap(group -> group.getValue().stream())
                .toList();
        if (ids.isEmpty()) {
            throw new InputException(Course.MESSAGES.message(
                    groups.isEmpty() ? "defence.no-groups" : "defence.group", typed, groups.keySet()));
        }
        return ids;
    }

    /** One who is excused from a homework has nothing to defend, though their whole group is called. */
    public static boolean isExcused(Student student, CourseAssignment listed, Assignment homework) {
        return homework.withdrawn().stream()
                .anyMatch(assignee -> listed.idOf(student.id())
                        .equals(Optional.of(assignee.student().id())));
    }

    private static String groupKey(String group) {
        return String.join("", Spellings.words(group)).replaceFirst("^(группа|group)", "");
    }

    /**
     * Makes the homework's defence, or adds to it. Whoever is called already keeps their variant and their time.
     *
     * @param courseIds the students; the withdrawn are passed over
     * @param minutes if empty, what the defence gives already, or else the usual time
     * @throws InputException if nobody is called, or the tasks have no fresh variants; then nobody is called
     */
    public Called call(String homework, List<String> courseIds, Optional<Integer> minutes) {
        try (Transaction transaction = folder.begin()) {
            Reconciling.Reconciled found = new Reconciling(folder).look();
            Course course = found.course();
            CourseAssignment defended = course.require(homework);
            if (defended.isDefence()) {
                throw new InputException(Course.MESSAGES.message("defence.of-defence", homework));
            }
            Assignment original = found.assignment(homework, folder);
            List<Student> wanted = course.active().stream()
                    .filter(student -> courseIds.contains(student.id()))
                    .filter(student -> !isExcused(student, defended, original))
                    .toList();
            if (wanted.isEmpty()) {
                throw new InputException(Course.MESSAGES.message("defence.nobody"));
            }
            CourseAssignment listed = course.defenceOf(homework)
                    .map(known -> folder.assignment(known).holdsAssignment() ? known : known.withIds(Map.of()))
                    .orElseGet(() -> CourseAssignment.unissued(FolderNames.fresh(homework + " defence", course, folder))
                            .defending(Optional.of(homework))
                            .withWeight(defended.weight()));
            var warnings = new ArrayList<>(found.warningsBut(listed.folder()));
            Map<Boolean, List<Student>> byBeingNew = wanted.stream()
                    .collect(Collectors.partitioningBy(
                            student -> listed.idOf(student.id()).isEmpty()));
            List<Student> called = byBeingNew.getOrDefault(true, List.of());
            if (called.size() < wanted.size()) {
                warnings.add(Course.MESSAGES.message(
                        "defence.already", Course.labels(byBeingNew.getOrDefault(false, List.of()))));
            }
            ListAgreement seating = ListAgreement.of(course, found.assignments(), listed, called, Optional.empty());
            AssignmentFolder place = folder.assignment(listed);
            Issuing.Result result;
            int given;
            if (place.holdsAssignment()) {
                given = admitTo(place, found.assignment(listed.folder(), folder), seating, minutes);
                result = new Issuing(place, progress).issue(seating.audience(), Settings.NONE);
            } else {
                given = minutes.orElseGet(() -> usualMinutes(original.plan()));
                result = issue(place, folder.assignment(homework), original, seating, given);
            }
            folder.save(
                    course.with(seating.listed().issuedAs(result.assignment().plan())), transaction);
            warnings.addAll(result.warnings());
            ListAgreement.repeats(course, found.assignments(), seating.listed(), result)
                    .ifPresent(warnings::add);
            new Enrolling(folder, clock, progress)
                    .overdue(listed.folder(), result)
                    .ifPresent(warnings::add);
            return new Called(listed.folder(), called, given, warnings);
        }
    }

    private Issuing.Result issue(
            AssignmentFolder place,
            AssignmentFolder homework,
            Assignment original,
            ListAgreement seating,
            int minutes) {
        Plan plan = original.plan();
        plan.slots().stream().filter(Slot::goesByCipher).findFirst().ifPresent(slot -> {
            throw new InputException(Course.MESSAGES.message("defence.cipher", slot.name()));
        });
        var settings = new Settings(
                Optional.of(Course.MESSAGES
                        .message("title.defence", original.title())
                        .in(plan.language())),
                Optional.of(plan.language()),
                Optional.of(Seeds.secret()),
                Optional.of(plan.slotNames()),
                Optional.of(plan.method().norms()),
                Optional.of(plan.method().revision()),
                Optional.of(plan.method().forms()),
                // A table's rows are the homework itself, so the data are always drawn.
                Optional.of(false),
                Optional.of(plan.ranges()),
                Optional.of(new Teams.None()),
                homework.settings(plan).marking(),
                plan.own());
        var handouts = new HandoutOptions(
                false,
                Optional.of(homework.templates()).filter(own -> !own.own().isEmpty()),
                Optional.empty());
        return new Issuing(place, handouts, progress)
                .issueNew(seating.audience(), settings, AssignmentTerms.timed(minutes));
    }

    /** Sets the newcomers' terms before they have tasks, so that a release to those before them shows them nothing. */
    private static int admitTo(
            AssignmentFolder place, Assignment defence, ListAgreement seating, Optional<Integer> minutes) {
        try (Transaction transaction = place.begin()) {
            Schedule schedule = Schedule.read(place);
            AssignmentTerms terms = schedule.terms();
            int given = minutes.or(terms::minutes).orElseGet(() -> usualMinutes(defence.plan()));
            var own = new OwnTerms(
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(given)
                            .filter(time -> !schedule.terms().minutes().equals(Optional.of(time))),
                    Optional.of(false).filter(held -> !schedule.disclosures().isEmpty()));
            for (Student student : seating.audience().students()) {
                if (defence.enrolled(student.id()).isEmpty()) {
                    terms = terms.withStudent(student.id(), own);
                }
            }
            terms.write(transaction);
            transaction.commit();
            return given;
        }
    }
}
