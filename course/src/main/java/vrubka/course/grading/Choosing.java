package vrubka.course.grading;

import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Rulings;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.History;
import vrubka.course.store.Overrides;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Lets the teacher choose which of a student's hand-ins counts. */
public record Choosing(AssignmentFolder folder, Progress progress) {
    private static final Bundle MESSAGES = new Bundle("grade");

    /** A student's line of the gradebook and hand-ins, with the scale of the marks and the zone of the times. */
    public record Listing(
            Assignee assignee,
            GradebookLine entry,
            List<ScoredHandIn> handIns,
            GradeScale scale,
            ZoneId zone,
            List<Text> warnings) {}

    /**
     * Makes these hand-ins count, whatever comes later, and writes the gradebook, the feedback and the report anew.
     *
     * @param who a name, an id or an e-mail
     * @param numbers none, to strike out all that has come so far
     * @throws InputException if there is no such student or hand-in
     */
    public Listing choose(String who, List<Integer> numbers) {
        return change(who, history -> {
            int count = history.all().size();
            if (count == 0) {
                throw new InputException(MESSAGES.message("hand-in.none"));
            }
            for (int number : numbers) {
                if (number < 1 || number > count) {
                    throw new InputException(MESSAGES.message("hand-in.unknown", number, count));
                }
            }
            return history.choosing(numbers);
        });
    }

    /** Takes the choice back, so that the newest work counts. */
    public Listing clear(String who) {
        return change(who, History::withoutChoice);
    }

    /** No file is changed. */
    public Listing list(String who) {
        try (Transaction unused = folder.begin()) {
            Assignment assignment = folder.read();
            Assignee assignee = Assignees.find(who, assignment);
            var storedMarks = new StoredMarks(folder, assignment.plan());
            Rulings rulings =
                    new Overrides(folder).read().getOrDefault(assignee.student().id(), Rulings.NONE);
            return new Listing(
                    assignee,
                    storedMarks.of(assignee, rulings),
                    storedMarks.handIns(assignee),
                    storedMarks.rules().scale(),
                    storedMarks.schedule().zone(),
                    List.of());
        }
    }

    private Listing change(String who, UnaryOperator<History> change) {
        try (Transaction transaction = folder.begin()) {
            Assignment assignment = folder.read();
            Assignee assignee = Assignees.findActive(who, assignment);
            Student student = assignee.student();
            var submissions = new Submissions(folder);
            History before = submissions.read(student);
            History after = change.apply(before);
            submissions.write(student, before, after, transaction);
            var storedMarks = new StoredMarks(folder, assignment.plan());
            List<ScoredHandIn> handIns = storedMarks.handIns(assignee, after);
            var marks = new ClassMarks(assignment, storedMarks);
            marks.setHistory(student, after);
            Grading.Result result = new ResultFiles(folder, transaction, progress).commit(marks, student);
            return new Listing(
                    assignee,
                    result.graded().get(0),
                    handIns,
                    storedMarks.rules().scale(),
                    storedMarks.schedule().zone(),
                    result.warnings());
        }
    }
}
