package vrubka.course.issuing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Plan;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.grading.ClassMarks;
import vrubka.course.grading.Grading;
import vrubka.course.grading.ResultFiles;
import vrubka.course.grading.StoredMarks;
import vrubka.course.io.Progress;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.Transaction;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Issues an assignment into a folder, or adds newcomers to the one that is there. */
public record Issuing(AssignmentFolder folder, HandoutOptions handoutOptions, Progress progress) {
    private static final Bundle MESSAGES = new Bundle("issue");

    public Issuing(AssignmentFolder folder, Progress progress) {
        this(folder, HandoutOptions.UNCHANGED, progress);
    }

    /** The assignment as it now stands, and how many have just joined it. */
    public record Result(Assignment assignment, int joined, List<Text> warnings) {
        public Summary summary() {
            List<Student> all =
                    assignment.assignees().stream().map(Assignee::student).toList();
            return new Summary(all.subList(all.size() - joined, all.size()), all.size(), warnings);
        }

        Result and(List<Text> more) {
            return new Result(
                    assignment,
                    joined,
                    Stream.concat(more.stream(), warnings.stream()).toList());
        }
    }

    /** What a run has done, or would do. */
    public record Summary(List<Student> newcomers, int total, List<Text> warnings) {}

    /**
     * Does all of it or nothing.
     *
     * @throws InputException if the settings are unusable or conflict with the stored ones, or the folder is foreign,
     *     busy or cannot be written
     */
    public Result issue(Audience audience, Settings settings) {
        return folder.holdsAssignment()
                ? again(audience, settings)
                : issueNew(audience, settings, AssignmentTerms.USUAL);
    }

    /** What {@link #issue} would do or refuse. It writes nothing and takes no lock. */
    public Summary preview(Audience audience, Settings settings) {
        if (!folder.holdsAssignment()) {
            folder.requireEmpty();
            return previewNew(audience, settings, handoutOptions);
        }
        Assignment before = folder.read();
        Assignment revised = revised(before, audience, settings);
        var updating = new Updating(folder, before, revised);
        List<Text> told = updating.changesAnything()
                ? updating.consequences(rules(settings, folder.settings(revised.plan())))
                : List.of();
        return admit(revised, audience, handoutOptions.pdf() || isOnPaper(before))
                .and(told)
                .summary();
    }

    /** The same for an assignment that has no folder yet. With no tasks named, only the list is tried. */
    public static Summary previewNew(Audience audience, Settings settings, HandoutOptions handoutOptions) {
        if (settings.tasks().isEmpty() && audience instanceof Audience.Named named) {
            Enrolment enrolment = Enrolment.of(List.of(), named.roster().people(), named.said());
            var warnings = new ArrayList<>(named.roster().warnings());
            warnings.addAll(enrolment.warnings());
            warnings.addAll(
                    handoutOptions.pdf()
                            ? Printouts.unprintable(title(settings).orElse(""), enrolment.all())
                            : List.of());
            return new Summary(enrolment.newcomers(), enrolment.all().size(), warnings);
        }
        Assignment empty = empty(audience, settings);
        return admit(empty, audience, handoutOptions.pdf())
                .and(settings.notices(empty.plan()))
                .summary();
    }

    /** The same in an empty folder, on these terms. */
    public Result issueNew(Audience audience, Settings settings, AssignmentTerms terms) {
        Assignment empty = empty(audience, settings);
        // Dealt before the folder is made, so that a refusal leaves nothing behind.
        Result result = admit(empty, audience, handoutOptions.pdf()).and(settings.notices(empty.plan()));
        try (Transaction transaction = folder.beginNew()) {
            folder.writeSettings(
                    result.assignment(), settings.marking().orElseGet(() -> usualRules(empty.plan())), transaction);
            if (!empty.plan().own().files().isEmpty()) {
                folder.write(empty.plan().own(), transaction);
            }
            terms.write(transaction);
            publish(empty, result.assignment(), transaction);
        }
        return result;
    }

    private static MarkingRules usualRules(Plan plan) {
        MarkingRules usual = MarkingRules.DEFAULT;
        return plan.types().stream().allMatch(TaskType::countsErrors)
                ? new MarkingRules(
                        usual.tolerance(),
                        usual.tolerances(),
                        usual.weights(),
                        usual.followThroughCredit(),
                        usual.accepted(),
                        GradeScale.ERRORS,
                        usual.ownDataRequired())
                : usual;
    }

    private Result again(Audience audience, Settings settings) {
        try (Transaction transaction = folder.begin()) {
            Assignment before = folder.read();
            Assignment revised = revised(before, audience, settings);
            Settings stored = folder.settings(revised.plan());
            MarkingRules rules = rules(settings, stored);
            var updating = new Updating(folder, before, revised);
            var told = new ArrayList<Text>(updating.changesAnything() ? updating.consequences(rules) : List.of());
            Result result = admit(revised, audience, handoutOptions.pdf() || isOnPaper(before));
            Assignment after = result.assignment();
            Plan plan = after.plan();

            boolean outdated = !folder.has(AssignmentFolder.SETTINGS)
                    || !rules.equals(stored.marking().orElse(MarkingRules.DEFAULT))
                    || (!after.title().equals(before.title()) && !stored.title().equals(Optional.of(after.title())))
                    || (!plan.teams().equals(before.plan().teams())
                            && !stored.teams().equals(Optional.of(plan.teams())));
            told.addAll(outdated ? folder.writeSettings(after, rules, transaction) : List.of());
            if (updating.changesAnything()) {
                told.add(0, updating.keepEarlier(transaction));
                folder.write(plan.own(), transaction);
            }
            write(before, after, transaction);
            if (updating.changesAnything() && folder.has(Grading.GRADEBOOK)) {
                var marks = new ClassMarks(after, new StoredMarks(folder, plan, rules));
                told.addAll(new ResultFiles(folder, transaction, total -> {})
                        .commit(marks, handoutOptions.templates(), List.of(), entry -> false)
                        .warnings());
            } else {
                transaction.commit();
            }
            return result.and(told);
        }
    }

    private static MarkingRules rules(Settings given, Settings stored) {
        return given.marking().or(stored::marking).orElse(MarkingRules.DEFAULT);
    }

    private static Assignment empty(Audience audience, Settings settings) {
        if (audience instanceof Audience.Unchanged) {
            throw new InputException(MESSAGES.message("no-audience"));
        }
        Plan plan = settings.plan(audience instanceof Audience.Numbered);
        String title = title(settings)
                .orElseGet(() -> MESSAGES.message(plan.isOfCourse() ? "title" : "title.own")
                        .in(plan.language()));
        return new Assignment(title, plan, List.of());
    }

    /** With the settings that may still change. */
    private Assignment revised(Assignment before, Audience audience, Settings settings) {
        refuseConflicts(before.plan(), audience, settings);
        Plan plan = before.plan().with(settings.teams().orElse(before.plan().teams()));
        OwnExercises own = plan.own();
        for (ExerciseFile issued : plan.own().files()) {
            Optional<ExerciseFile> edited =
                    settings.own().find(issued.fileName()).filter(file -> !file.sameAs(issued));
            own = edited.map(own::with).orElse(own);
        }
        return new Assignment(
                title(settings).orElse(before.title()), plan.with(own), before.enrolled(), before.draftsCount());
    }

    private static Result admit(Assignment assignment, Audience audience, boolean onPaper) {
        Result result = Admission.of(assignment, audience);
        List<Student> students =
                result.assignment().assignees().stream().map(Assignee::student).toList();
        return onPaper ? result.and(Printouts.unprintable(assignment.title(), students)) : result;
    }

    private boolean isOnPaper(Assignment assignment) {
        return Printouts.paths(assignment).anyMatch(folder::has);
    }

    private static Optional<String> title(Settings settings) {
        return settings.title().map(String::strip).filter(title -> !title.isEmpty());
    }

    private void refuseConflicts(Plan issued, Audience audience, Settings settings) {
        var conflicts = new ArrayList<>(settings.conflictsWith(issued));
        if (issued.numbered() ? audience instanceof Audience.Named : audience instanceof Audience.Numbered) {
            conflicts.add(MESSAGES.message(issued.numbered() ? "conflict.numbered" : "conflict.named"));
        }
        if (!conflicts.isEmpty()) {
            Text list = language -> conflicts.stream()
                    .map(conflict -> "  " + conflict.in(language))
                    .collect(Collectors.joining("\n"));
            throw new InputException(MESSAGES.message("conflict", folder.root(), list));
        }
    }

    void publish(Assignment before, Assignment after, Transaction transaction) {
        write(before, after, transaction);
        transaction.commit();
    }

    private void write(Assignment before, Assignment after, Transaction transaction) {
        folder.write(after, transaction);
        new Handouts(folder, after, handoutOptions, transaction).write(before, progress);
    }
}
