package vrubka.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.TaskNames;
import vrubka.course.gradebook.Counted;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.grading.Grading;
import vrubka.course.settings.Settings;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.tasks.GradeJson;
import vrubka.course.term.Course;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseGrading;
import vrubka.course.term.TermJson;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.templates.Templates;
import vrubka.web.UnservedDrafts;

@Command(name = "grade", sortOptions = false)
final class GradeCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");
    private static final Bundle TERM = new Bundle("term-cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder-or-course")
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
        Optional<Templates> own = templates.read(terminal);
        // Settings and templates belong to one assignment, and for a course's folder that is what is then said.
        var course = new CourseFolder(folder);
        if (course.holdsCourse() && config.isEmpty() && own.isEmpty()) {
            return gradeCourse(course, terminal);
        }
        new AssignmentFolder(folder).refuseCourse();
        Settings settings = config.map(
                        file -> ConfigFile.read(file, new TaskNames(new AssignmentFolder(folder).exercises(), false)))
                .orElse(Settings.NONE);
        if (allExist()) {
            UnservedDrafts.collect(new AssignmentFolder(folder), Clock.systemUTC())
                    .forEach(terminal::warn);
        }
        Grading.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new Grading(new AssignmentFolder(folder), Clock.systemUTC(), progress).grade(files, settings, own);
        }
        report(result, folder, Map.of(), terminal);
        CourseFolder.around(new AssignmentFolder(folder))
                .ifPresent(around -> terminal.tell(TERM.message("regrade", around.root())));
        return Main.DONE;
    }

    private int gradeCourse(CourseFolder course, Terminal terminal) {
        if (allExist()) {
            UnservedDrafts.collect(course, Clock.systemUTC()).forEach(terminal::warn);
        }
        CourseGrading.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new CourseGrading(course, Clock.systemUTC(), progress).grade(files);
        }
        result.assignments().forEach((name, own) -> {
            if (files.isEmpty()) {
                Stream.of(
                                own.warnings(),
                                problems(own.gradebook()),
                                course.assignment(name).outOfDate())
                        .flatMap(List::stream)
                        .forEach(warning -> terminal.warn(Course.about(name, warning)));
            } else {
                terminal.tell(TERM.message("graded", name, own.gradebook().title()));
                report(own, folder.resolve(name), Map.of("assignment", name), terminal);
            }
        });
        result.warnings().forEach(terminal::warn);
        if (files.isEmpty() && json) {
            TermJson.lines(result.gradebook(), terminal.language()).forEach(terminal::print);
        } else if (files.isEmpty()) {
            new TermLines(result.gradebook(), terminal).printTable();
            result.gradebook().rules().forEach(terminal::tell);
        }
        terminal.tell(TERM.message("gradebook", folder.resolve(Grading.GRADEBOOK)));
        return terminal.finish(result.failures());
    }

    /** A mistyped path is about to be refused, and a refused command changes nothing. */
    private boolean allExist() {
        return files.stream().allMatch(Files::exists);
    }

    private void report(Grading.Result result, Path root, Map<String, String> keys, Terminal terminal) {
        result.warnings().forEach(terminal::warn);
        int width = result.graded().stream()
                .mapToInt(entry -> entry.student().label().length())
                .max()
                .orElse(1);
        for (GradebookLine entry : result.graded()) {
            var lines = new EntryLines(entry, result.gradebook().scale(), terminal);
            lines.warnOfNotes();
            if (entry.counted().filter(Counted::betterSetAside).isPresent()) {
                terminal.tell(
                        MESSAGES.message("grade.choose", root, entry.student().id()));
            }
            lines.warnOfRulings();
            if (json) {
                GradeJson.lines(entry, lines.scale(), terminal.language(), keys).forEach(terminal::print);
            } else {
                lines.printRow(width);
            }
        }
        summarise(result.gradebook(), root, terminal);
        new AssignmentFolder(root).outOfDate().forEach(terminal::warn);
    }

    private static List<Text> problems(Gradebook gradebook) {
        return gradebook.problems().stream()
                .<Text>map(problem -> MESSAGES.message("about", problem.origin(), problem.cause()))
                .toList();
    }

    private static void summarise(Gradebook gradebook, Path folder, Terminal terminal) {
        problems(gradebook).forEach(terminal::warn);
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
