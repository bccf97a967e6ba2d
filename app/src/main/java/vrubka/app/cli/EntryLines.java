package vrubka.app.cli;

import java.util.List;
import java.util.Locale;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.inbox.Remark;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/** Tells a student's line of the gradebook in the terminal. */
record EntryLines(GradebookLine entry, GradeScale scale, Terminal terminal) {
    private static final Bundle MESSAGES = new Bundle("cli");

    /** A row of the table that {@code grade} prints. */
    void printRow(int nameWidth) {
        String score = entry.score()
                .map(number -> Numbers.exact(number, terminal.language()))
                .orElse("—");
        terminal.print(MESSAGES.message(
                "grade.student",
                String.format(Locale.ROOT, "%-" + nameWidth + "s  %4s", name(), score),
                entry.mark(scale).orElseThrow()));
    }

    /** What counts now, and what of it the teacher has set. */
    void printResult() {
        terminal.print(entry.mark(scale)
                .map(mark -> entry.score()
                        .map(score -> MESSAGES.message("result", name(), score, mark))
                        .orElseGet(() -> MESSAGES.message("result.mark", name(), mark)))
                .orElseGet(() -> MESSAGES.message("override.none", name())));
        if (!entry.rulings().isEmpty()) {
            terminal.print(MESSAGES.message(
                    "result.rulings", descriptions(entry.rulings().all())));
        }
    }

    /** That work came on paper is no news to the teacher who has typed it in. */
    void warnOfNotes() {
        entry.notes().stream()
                .filter(note -> !note.equals(Remark.ON_PAPER))
                .forEach(note -> terminal.warn(MESSAGES.message("about", name(), note)));
    }

    /** Where the teacher's word hides what the student's work has earned. */
    void warnOfRulings() {
        entry.work().ifPresent(work -> {
            entry.override()
                    .ifPresent(own ->
                            terminal.warn(MESSAGES.message("grade.overridden", name(), own.score(), work.score())));
            List<Ruling> others =
                    entry.rulings().without(ScoreOverride.class::isInstance).all();
            if (!others.isEmpty()) {
                terminal.warn(
                        MESSAGES.message("about", name(), MESSAGES.message("result.rulings", descriptions(others))));
            }
        });
    }

    private Text descriptions(List<Ruling> rulings) {
        return language -> String.join(
                "; ",
                rulings.stream()
                        .map(ruling -> entry.describe(ruling).in(language))
                        .toList());
    }

    private String name() {
        return entry.student().label();
    }
}
