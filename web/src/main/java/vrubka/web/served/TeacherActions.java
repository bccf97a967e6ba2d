package vrubka.web.served;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Rubric;
import vrubka.course.gradebook.Rulings;
import vrubka.course.grading.Assessing;
import vrubka.course.grading.Choosing;
import vrubka.course.grading.Overriding;
import vrubka.course.grading.Reporting;
import vrubka.course.grading.ScoredHandIn;
import vrubka.course.grading.StoredMarks;
import vrubka.course.inbox.Problem;
import vrubka.course.inbox.Signers;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Student;
import vrubka.course.settings.Settings;
import vrubka.course.store.Assessments;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Overrides;
import vrubka.course.store.Rejections;
import vrubka.course.store.Submissions;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseIssuing;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** The teacher's use cases, the same that the commands run. */
public final class TeacherActions {
    /** All that a line of the gradebook depends on. */
    private record Line(Assignee assignee, StoredMarks storedMarks, Record handIns, Rulings rulings) {}

    private record Stored(Assignee assignee, Record handIns) {}

    private final LatestValues<Stored, Counting> countings = new LatestValues<>();
    private final LatestValues<Line, GradebookLine> lines = new LatestValues<>();
    private final LatestValues<String, Record> versions = new LatestValues<>();
    private final AssignmentFolder folder;
    private final FolderWriter writer;
    private final Clock clock;

    TeacherActions(AssignmentFolder folder, FolderWriter writer, Clock clock) {
        this.clock = clock;
        this.folder = folder;
        this.writer = writer;
    }

    /** Creates the assignment or adds newcomers to it and to its course, and gives the warnings. */
    public List<Text> issue(Audience audience, Settings settings) {
        return CourseFolder.around(folder)
                .map(course -> new CourseIssuing(course, HandoutOptions.UNCHANGED, total -> {}, clock)
                        .issue(CourseFolder.nameOf(folder), audience, settings)
                        .result())
                .orElseGet(() -> writer.run(() -> new Issuing(folder, total -> {}).issue(audience, settings)))
                .warnings();
    }

    /** Runs any use case that locks the folder, between hand-ins. */
    public <T> T run(Supplier<T> useCase) {
        return writer.run(useCase);
    }

    /** Holds up no hand-in, and marks only what has changed: a teacher reloads it often before a deadline. */
    public Gradebook gradebook(Snapshot snapshot) {
        Map<String, Rulings> overrides = new Overrides(folder).read();
        var storedMarks = new StoredMarks(folder, snapshot.assignment().plan(), snapshot.rules());
        var problems = new ArrayList<>(new Rejections(folder).read(snapshot.students()));
        var entries = new ArrayList<GradebookLine>();
        for (Assignee assignee : snapshot.assignment().assignees()) {
            Student student = assignee.student();
            Rulings rulings = overrides.getOrDefault(student.id(), Rulings.NONE);
            try {
                entries.add(entry(assignee, storedMarks, rulings));
            } catch (InputException damage) {
                entries.add(new GradebookLine(student, Optional.empty(), Optional.empty(), rulings, List.of()));
                problems.add(new Problem("submissions/" + student.id(), Optional.of(student), damage.reason()));
            }
        }
        Assignment assignment = snapshot.assignment();
        if (assignment.plan().numbered()) {
            // As in the files: nobody is absent from a variant that somebody has signed.
            List<Student> signers = snapshot.students().stream()
                    .filter(student -> !Signers.isVariant(student))
                    .toList();
            entries.removeIf(entry ->
                    !entry.isGraded() && signers.stream().anyMatch(signer -> Signers.signed(signer, entry.student())));
        }
        return new Gradebook(
                assignment.title(),
                assignment.plan().types(),
                entries,
                problems,
                snapshot.rules().scale(),
                assignment.withdrawn().stream().map(Assignee::student).toList());
    }

    public GradebookLine entry(ServedVariant variant) {
        return entry(
                variant.assignee(),
                storedMarks(variant),
                new Overrides(folder).read().getOrDefault(variant.id(), Rulings.NONE));
    }

    /** Asked for at every keystroke of the student's, so it is read only when their hand-ins change. */
    public Counting counting(ServedVariant variant) {
        return countings.get(
                variant.id(),
                new Stored(variant.assignee(), version(variant.student())),
                () -> Counting.read(storedMarks(variant), variant.assignee()));
    }

    /** In the order received. */
    public List<ScoredHandIn> handIns(ServedVariant variant) {
        return storedMarks(variant).handIns(variant.assignee());
    }

    /** Makes these hand-ins count, or none of those so far. */
    public void choose(ServedVariant variant, List<Integer> handIns) {
        writer.run(() -> new Choosing(folder, total -> {}).choose(variant.id(), handIns));
    }

    /** Makes the newest work count again. */
    public void clearChoice(ServedVariant variant) {
        writer.run(() -> new Choosing(folder, total -> {}).clear(variant.id()));
    }

    /** The student's marked work, with the right values. */
    public String feedback(ServedVariant variant, Language language) {
        return writer.run(() -> new Reporting(folder).feedback(variant.id(), language))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    /** Warnings about files that are held open, and so do not show the last change. */
    public List<Text> outOfDate() {
        return folder.outOfDate();
    }

    void catchUp() {
        writer.run(() -> {
            folder.catchUp();
            return folder;
        });
    }

    public String report(Language language) {
        return writer.run(() -> new Reporting(folder).report(language));
    }

    /** Changes the scores and the mark that the teacher has set for the student. */
    public void override(ServedVariant variant, UnaryOperator<Rulings> change) {
        writer.run(
                () -> new Overriding(folder, total -> {}).change(variant.id(), (assignee, own) -> change.apply(own)));
    }

    public void changeRubric(Function<Assessments, Rubric> change) {
        writer.run(() -> new Assessing(folder, total -> {}).changeRubric(change));
    }

    /** Changes the student's points for the parts that the teacher marks. */
    public void assess(ServedVariant variant, UnaryOperator<Assessment> change) {
        writer.run(() -> new Assessing(folder, total -> {}).mark(variant.id(), change));
    }

    private Record version(Student student) {
        var submissions = new Submissions(folder);
        return FileStamps.settled(submissions.versionFile(student))
                .map(stamp -> versions.get(student.id(), stamp, () -> submissions.version(student)))
                .orElseGet(() -> submissions.version(student));
    }

    private StoredMarks storedMarks(ServedVariant variant) {
        return new StoredMarks(
                folder,
                variant.snapshot().assignment().plan(),
                variant.snapshot().rules());
    }

    private GradebookLine entry(Assignee assignee, StoredMarks storedMarks, Rulings rulings) {
        return lines.get(
                assignee.student().id(),
                new Line(assignee, storedMarks.about(assignee.student()), version(assignee.student()), rulings),
                () -> storedMarks.of(assignee, rulings));
    }
}
