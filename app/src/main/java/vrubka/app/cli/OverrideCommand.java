package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.grading.Grading;
import vrubka.course.grading.Overriding;
import vrubka.course.grading.SheetParts;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

@Command(name = "override", sortOptions = false)
final class OverrideCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "STUDENT", descriptionKey = "student")
    String student = "";

    /** Several words, since «85 %» and «не зачтено» are often typed with no quotes. */
    @Parameters(index = "2..*", paramLabel = "SCORE", arity = "0..3", descriptionKey = "score")
    List<String> score = new ArrayList<>();

    @Option(names = "--mark", paramLabel = "MARK")
    Optional<String> mark = Optional.empty();

    @Option(names = "--task", paramLabel = "N")
    Optional<String> task = Optional.empty();

    @Option(names = "--step", paramLabel = "STEP")
    Optional<String> step = Optional.empty();

    @Option(names = "--comment", paramLabel = "TEXT")
    String comment = "";

    @Option(names = "--clear")
    boolean clear;

    @Override
    public int run(Terminal terminal) {
        if (clear != (score.isEmpty() && mark.isEmpty())) {
            throw new InputException(MESSAGES.message("override.either"));
        }
        if (mark.isPresent() && isForPart()) {
            throw new InputException(MESSAGES.message("override.mark-for-part"));
        }
        var assignment = new AssignmentFolder(folder);
        Grading.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new Overriding(assignment, progress).change(student, this::changed);
        }
        result.warnings().forEach(terminal::warn);
        GradebookLine entry = result.graded().get(0);
        boolean onlyTotal = entry.rulings().all().stream().allMatch(ScoreOverride.class::isInstance);
        if (onlyTotal && entry.isGraded()) {
            terminal.print(MESSAGES.message(
                    clear && entry.rulings().isEmpty() ? "override.cleared" : "override.done",
                    entry.student().label(),
                    entry.score().orElseThrow(),
                    entry.mark(result.gradebook().scale()).orElseThrow()));
        } else {
            new EntryLines(entry, result.gradebook().scale(), terminal).printResult();
        }
        assignment.outOfDate().forEach(terminal::warn);
        return Main.DONE;
    }

    private Rulings changed(SheetParts parts, Rulings before) {
        String typed = String.join(" ", score);
        if (isForPart()) {
            int number = parts.task(task);
            Optional<String> key = step.map(name -> parts.step(number, name));
            return clear
                    ? before.without(ruling -> ruling instanceof PartOverride part
                            && part.task() == number
                            && (key.isEmpty() || part.step().equals(key)))
                    : before.with(PartOverride.parse(number, key, typed, comment));
        }
        if (clear) {
            return Rulings.NONE;
        }
        if (mark.isEmpty()) {
            return before.with(Ruling.parse(typed, comment));
        }
        // «--mark не зачтено» with no quotes leaves its second word among the score's.
        if (mark.get().equalsIgnoreCase("не")) {
            return before.with(new MarkOverride(Mark.parse(mark.get() + " " + typed), comment));
        }
        Rulings scored = score.isEmpty() ? before : before.with(ScoreOverride.parse(typed, ""));
        return scored.with(new MarkOverride(Mark.parse(mark.get()), comment));
    }

    private boolean isForPart() {
        return task.isPresent() || step.isPresent();
    }
}
