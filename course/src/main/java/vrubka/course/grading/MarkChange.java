package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.io.Progress;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * How other rules, or an edited exercise, would change one student's result.
 *
 * @param falls whether the score or the mark is lower afterwards
 */
public record MarkChange(Student student, Text before, Text after, boolean falls) {
    private static final Bundle MESSAGES = new Bundle("own-exercises");

    /** What the stored work is marked by. */
    public record Basis(Assignment assignment, MarkingRules rules) {}

    /** For those whose result changes. Both have the same students. It takes no lock and writes nothing. */
    public static List<MarkChange> between(AssignmentFolder folder, Basis before, Basis after, Progress progress) {
        List<GradebookLine> old = lines(folder, before, progress);
        List<GradebookLine> now = lines(folder, after, progress);
        var changes = new ArrayList<MarkChange>();
        for (int i = 0; i < old.size(); i++) {
            GradebookLine was = old.get(i);
            GradebookLine is = now.get(i);
            var change = new MarkChange(
                    was.student(),
                    result(was, before),
                    result(is, after),
                    is.score().orElse(0.0) < was.score().orElse(0.0) || mark(is, after) < mark(was, before));
            if (!change.before().in(Language.EN).equals(change.after().in(Language.EN))) {
                changes.add(change);
            }
        }
        return changes;
    }

    private static List<GradebookLine> lines(AssignmentFolder folder, Basis basis, Progress progress) {
        Assignment assignment = basis.assignment();
        int steps = 2 * assignment.assignees().size();
        return new ClassMarks(assignment, new StoredMarks(folder, assignment.plan(), basis.rules()))
                .markAll(() -> progress.advance(steps)).stream()
                        .map(MarkedWork::entry)
                        .toList();
    }

    /** Zero unless it is a number. */
    private static int mark(GradebookLine line, Basis basis) {
        return line.mark(basis.rules().scale())
                .map(mark -> mark.in(Language.EN))
                .filter(word -> word.matches("\\d"))
                .map(Integer::parseInt)
                .orElse(0);
    }

    private static Text result(GradebookLine line, Basis basis) {
        Optional<Text> mark = line.mark(basis.rules().scale()).map(Text.class::cast);
        return line.score()
                .<Text>map(score -> MESSAGES.message("result", score, mark.orElseThrow()))
                .or(() -> mark)
                .orElse(language -> "—");
    }
}
