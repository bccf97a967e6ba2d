package vrubka.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.TaskNames;
import vrubka.course.gradebook.Counted;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.grading.Grading;
import vrubka.course.inbox.Problem;
import vrubka.course.settings.Settings;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.tasks.GradeJson;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Bundle;
import vrubka.templates.Templates;
import vrubka.web.UnservedDrafts;

@Command(name = "grade", sortOptions = false)
final class GradeCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Parameters(index = "1..*", paramLabel = "SUBMISSION", arity = "0..*", descriptionKey = "submissions")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json")
    boolean json;

    @Option(names = "--config", paramLabel = "FILE")
    Optional<Path> config = Optional.empty();

    @Mixin
    TemplatesOption templates = new TemplatesOption();

    @Override
    public int run(Terminal terminal) {
        Settings settings = config.map(
                        file -> ConfigFile.read(file, new TaskNames(new AssignmentFolder(folder).exercises(), false)))
                .orElse(Settings.NONE);
        Optional<Templates> own = templates.read(terminal);
        // A mistyped path is about to be refused, and a refused command changes nothing.
        if (files.stream().allMatch(Files::exists)) {
            UnservedDrafts.collect(new AssignmentFolder(folder), Clock.systemUTC())
                    .forEach(terminal::warn);
        }
        Grading.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new Grading(new AssignmentFolder(folder), Clock.systemUTC(), progress).grade(files, settings, own);
        }
        result.warnings().forEach(terminal::warn);
        int width = result.graded().stream()
                .mapToInt(entry -> entry.student().label().length())
                .max()
                .orElse(1);
        for (GradebookLine entry : result.graded()) {
            print(entry, width, result.gradebook().scale(), terminal);
        }
        summarise(result.gradebook(), terminal);
        new AssignmentFolder(folder).outOfDate().forEach(terminal::warn);
        return Main.DONE;
    }

    private void print(GradebookLine entry, int nameWidth, GradeScale scale, Terminal terminal) {
        var lines = new EntryLines(entry, scale, terminal);
        lines.warnOfNotes();
        if (entry.counted().filter(Counted::betterSetAside).isPresent()) {
            terminal.tell(
                    MESSAGES.message("grade.choose", folder, entry.student().id()));
        }
        lines.warnOfRulings();
        if (json) {
            GradeJson.lines(entry, scale, terminal.language()).forEach(terminal::print);
        } else {
            lines.printRow(nameWidth);
        }
    }

    private void summarise(Gradebook gradebook, Terminal terminal) {
        for (Problem problem : gradebook.problems()) {
            terminal.warn(MESSAGES.message("about", problem.origin(), problem.cause()));
        }
        List<String> missing = gradebook.entries().stream()
                .filter(entry -> !entry.isGraded())
                .map(entry -> entry.student().label())
                .toList();
        if (!missing.isEmpty()) {
            terminal.tell(MESSAGES.message("grade.missing", missing.size(), missing));
        }
        int all = gradebook.entries().size();
        terminal.tell(MESSAGES.message(
                "grade.done",
                all - missing.size(),
                all,
                folder.resolve(Grading.GRADEBOOK),
                folder.resolve("feedback")));
        terminal.tell(MESSAGES.message("grade.report", folder.resolve(Grading.REPORT)));
    }
}
