package vrubka.course.term;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.Times;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Text;

/**
 * One student's term.
 *
 * @param cells one for each column
 * @param total in percent; empty while no score counts
 * @param passed empty while nothing counts, and for a withdrawn student
 * @param provisional whether some work may yet change the result
 */
public record TermLine(
        CourseStudent student,
        List<TermCell> cells,
        Optional<Double> total,
        Optional<Boolean> passed,
        boolean provisional,
        List<Text> notes) {

    static TermLine of(
            CourseStudent student, List<TermGradebook.Column> columns, List<TermCell> cells, CreditRule rule) {
        double earned = 0;
        double weights = 0;
        boolean anyCounts = false;
        boolean provisional = false;
        var barring = new ArrayList<String>();
        var notes = new ArrayList<Text>();
        student.joined()
                .map(time -> time.atZone(ZoneId.systemDefault()).toLocalDateTime())
                .<Text>map(time -> language -> Times.print(time, language).split(" ", 2)[0])
                .ifPresent(day -> notes.add(Course.MESSAGES.message("note.joined", day)));
        for (int i = 0; i < cells.size(); i++) {
            TermCell cell = cells.get(i);
            TermGradebook.Column column = columns.get(i);
            if (cell.isScore() && cell.mark().isPresent()) {
                notes.add(Course.MESSAGES.message(
                        "note.mark", column.heading(), cell.mark().get()));
            }
            if (cell.state() == TermCell.State.PART_MARKED) {
                notes.add(Course.MESSAGES.message("note.part-marked", column.heading()));
            }
            double weight = column.listed().weight();
            if (weight > 0) {
                earned += weight * cell.score().orElse(0.0);
                weights += cell.score().isPresent() ? weight : 0;
                anyCounts |= cell.counts();
                provisional |= cell.state().isOpen();
                if (cell.bars(rule)) {
                    barring.add(column.heading());
                }
            }
        }
        if (student.withdrawn() || !anyCounts) {
            return new TermLine(student, cells, Optional.empty(), Optional.empty(), false, notes);
        }
        if (!barring.isEmpty()) {
            notes.add(Course.MESSAGES.message("note.barred", barring));
        }
        Optional<Double> total = weights > 0 ? Optional.of(GradeScale.score(earned, 100 * weights)) : Optional.empty();
        boolean passed = barring.isEmpty() && total.map(rule::isMetBy).orElse(true);
        return new TermLine(student, cells, total, Optional.of(passed), provisional, notes);
    }

    /** By the usual scale of percentages. */
    public Optional<Mark> mark() {
        return total.map(score -> Mark.of(GradeScale.PERCENT.mark(score, 0)));
    }

    /** «Зачтено» or «не зачтено», or that the student is withdrawn; empty while nothing counts. */
    public Optional<Text> verdict() {
        if (student.withdrawn()) {
            return Optional.of(TermCell.of(TermCell.State.WITHDRAWN));
        }
        return passed.map(yes -> yes ? Mark.PASS : Mark.FAIL)
                .map(word -> provisional ? Course.MESSAGES.message("provisional", word) : word);
    }
}
