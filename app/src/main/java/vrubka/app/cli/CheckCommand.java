package vrubka.app.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.grading.SelfCheck;
import vrubka.course.tasks.MarkJson;
import vrubka.course.tasks.TaskFile;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Words;

@Command(name = "check", sortOptions = false)
final class CheckCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(index = "0", paramLabel = "TASKS", descriptionKey = "task-file")
    Path tasks = Path.of("-");

    @Parameters(index = "1", paramLabel = "SUBMISSION", descriptionKey = "submission")
    Path answers = Path.of("-");

    @Option(names = "--json")
    boolean json;

    @Mixin
    TaskSources sources = new TaskSources();

    @Override
    public int run(Terminal terminal) {
        if (Terminal.isStandardInput(tasks) && Terminal.isStandardInput(answers)) {
            throw new InputException(MESSAGES.message("stdin.twice"));
        }
        TaskFile file = sources.read(tasks, terminal);
        if (file.entries().isEmpty()) {
            return terminal.finish(file.refusals());
        }
        Submission submission =
                terminal.read(answers, SubmissionReader.MAX_BYTES).parse(SubmissionReader::read);
        SelfCheck check = SelfCheck.of(file, submission, MarkingRules.DEFAULT);
        check.warnings().forEach(terminal::warn);
        for (TaskMark mark : check.marks()) {
            mark.warnings()
                    .forEach(warning ->
                            terminal.warn(MESSAGES.message("about", mark.task().id(), warning)));
            if (json) {
                terminal.print(MarkJson.line(mark, Optional.empty(), check.warnings(), terminal.language()));
            } else {
                print(mark, terminal);
            }
        }
        return terminal.finish(check.refusals());
    }

    private static void print(TaskMark mark, Terminal terminal) {
        Glossary glossary = Glossary.of(mark.worked());
        terminal.print(
                MESSAGES.message("check.task", glossary.title(), mark.task().id(), mark.score(), mark.mark()));
        int keyWidth = mark.steps().stream()
                .mapToInt(step -> step.key().length())
                .max()
                .orElse(1);
        for (StepMark step : mark.steps()) {
            terminal.print(language -> String.format(
                    Locale.ROOT,
                    "  %-" + keyWidth + "s  %-16s  %s",
                    step.key(),
                    asRead(step, language),
                    MESSAGES.message("status." + Words.of(step.status())).in(language)));
            step.hint().ifPresent(hint -> terminal.print(language -> "      " + hint.in(language)));
        }
        terminal.print("");
    }

    /** The student's own answer, as it was understood. */
    private static String asRead(StepMark step, Language language) {
        if (step.reading() instanceof Reading.Amount amount) {
            return Numbers.print(amount.number(), 6, language) + " "
                    + step.question().anyUnit().symbol().in(language);
        }
        if (step.reading() instanceof Reading.Picked picked) {
            return picked.text();
        }
        if (step.reading() instanceof Reading.Verdict verdict) {
            return MESSAGES.message(verdict.holds() ? "yes" : "no").in(language);
        }
        return "—";
    }
}
