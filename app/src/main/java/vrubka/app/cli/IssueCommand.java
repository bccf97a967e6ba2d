package vrubka.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vrubka.course.deal.Forms;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.exercise.TaskNames;
import vrubka.course.grading.PaperTables;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.HandoutOptions;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.settings.Settings;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseIssuing;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.templates.TablePlace;

@Command(name = "issue", sortOptions = false)
final class IssueCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");
    private static final Bundle ISSUE = new Bundle("issue");

    /** The forms that a sheet can take. */
    enum Format {
        HTML,
        PDF
    }

    @Parameters(paramLabel = "ROSTER", arity = "0..1", descriptionKey = "roster")
    Optional<Path> roster = Optional.empty();

    @Option(names = "--tasks", paramLabel = "TYPE[,TYPE...]")
    List<String> tasks = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR")
    Optional<Path> out = Optional.empty();

    @Option(names = "--seed", paramLabel = "S")
    Optional<String> seed = Optional.empty();

    @Option(names = "--count", paramLabel = "N")
    Optional<Integer> count = Optional.empty();

    @Option(names = "--printed")
    boolean printed;

    @Option(names = "--norms", paramLabel = "course|sp64-2023", converter = NormsName.class)
    Optional<Norms> norms = Optional.empty();

    @Option(names = "--revision", paramLabel = "1|2", converter = RevisionNumber.class)
    Optional<Revision> revision = Optional.empty();

    @Option(names = "--form", paramLabel = "check|capacity|design|mixed")
    Optional<Forms> form = Optional.empty();

    @Option(names = "--title", paramLabel = "TEXT")
    Optional<String> title = Optional.empty();

    @Option(names = "--format", paramLabel = "html|pdf", split = "[,; ]+", splitSynopsisLabel = ",")
    List<Format> formats = new ArrayList<>();

    @Option(names = "--tables", paramLabel = "sheet|handout")
    Optional<TablePlace> tables = Optional.empty();

    @Option(names = "--config", paramLabel = "FILE")
    Optional<Path> config = Optional.empty();

    @Option(names = "--update-exercises")
    boolean update;

    @Option(names = "--dry-run")
    boolean dryRun;

    @Mixin
    WhoIsWhoOptions who = new WhoIsWhoOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    TemplatesOption templates = new TemplatesOption();

    @Override
    public int run(Terminal terminal) {
        if (out.isEmpty() && !dryRun) {
            CommandSpec command = Objects.requireNonNull(spec);
            throw new MissingParameterException(command.commandLine(), command.findOption("--out"), "--out");
        }
        out.map(AssignmentFolder::new).ifPresent(AssignmentFolder::refuseCourse);
        OwnExercises issued =
                out.map(root -> new AssignmentFolder(root).exercises()).orElse(OwnExercises.NONE);
        var names = new TaskNames(issued, update);
        List<String> named = tasks.stream()
                .flatMap(list -> names.list(list, TaskNames.WORKING_FOLDER).stream())
                .toList();
        Settings configured = config.map(file -> ConfigFile.read(file, names)).orElse(Settings.NONE);
        names.includeIssued();
        names.warnings().forEach(terminal::warn);
        if (update && names.own().equals(issued)) {
            terminal.warn(new Bundle("own-exercises").message("unchanged"));
        }
        var typed = new Settings(
                title,
                terminal.askedLanguage(),
                seed,
                tasks.isEmpty() ? Optional.empty() : Optional.of(named),
                norms,
                revision,
                form,
                printed ? Optional.of(true) : Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                names.own());
        Settings settings = typed.over(configured);
        var handoutOptions = new HandoutOptions(formats.contains(Format.PDF), templates.read(terminal), tables);
        Audience audience = audience();
        if (dryRun) {
            preview(audience, settings, handoutOptions, terminal);
        } else {
            issue(audience, settings, handoutOptions, terminal);
        }
        return Main.DONE;
    }

    private void preview(Audience audience, Settings settings, HandoutOptions handoutOptions, Terminal terminal) {
        Issuing.Summary summary = out.map(AssignmentFolder::new)
                .map(folder -> inCourse(folder, handoutOptions, total -> {})
                        .map(course -> course.preview(CourseFolder.nameOf(folder), audience, settings))
                        .orElseGet(() -> new Issuing(folder, handoutOptions, total -> {}).preview(audience, settings)))
                .orElseGet(() -> Issuing.previewNew(audience, settings, handoutOptions));
        show(audience, summary, terminal);
        terminal.print(ISSUE.message("dry-run", summary.newcomers().size(), summary.total()));
    }

    private void issue(Audience audience, Settings settings, HandoutOptions handoutOptions, Terminal terminal) {
        Path root = out.orElseThrow();
        var folder = new AssignmentFolder(root);
        Issuing.Summary summary;
        try (ProgressDisplay progress = terminal.progress()) {
            summary = inCourse(folder, handoutOptions, progress)
                    .map(course -> course.issue(CourseFolder.nameOf(folder), audience, settings)
                            .result())
                    .orElseGet(() -> new Issuing(folder, handoutOptions, progress).issue(audience, settings))
                    .summary();
        }
        show(audience, summary, terminal);
        terminal.print(MESSAGES.message(
                "issue.done",
                summary.newcomers().size(),
                summary.total(),
                root.resolve("students"),
                root.resolve("teacher")));
        if (folder.tablePlace() == TablePlace.HANDOUT) {
            terminal.print(ISSUE.message(
                    "tables-apart",
                    root.resolve("teacher").resolve(folder.has("teacher/tables.pdf") ? "tables.pdf" : "tables.html")));
        }
        terminal.print(new PaperTables(folder).advice());
        folder.outOfDate().forEach(terminal::warn);
    }

    private static Optional<CourseIssuing> inCourse(
            AssignmentFolder folder, HandoutOptions options, Progress progress) {
        return CourseFolder.around(folder)
                .map(course -> new CourseIssuing(course, options, progress, Clock.systemUTC()));
    }

    /** The warnings follow the list, so that a long one does not push them off the screen. */
    private static void show(Audience audience, Issuing.Summary summary, Terminal terminal) {
        List<Student> newcomers = summary.newcomers();
        if (audience instanceof Audience.Named named) {
            named.roster().listing().forEach(terminal::print);
        }
        if (!(audience instanceof Audience.Numbered) && !newcomers.isEmpty() && newcomers.size() < summary.total()) {
            terminal.print(ISSUE.message(
                    "joining", newcomers.stream().map(Student::label).toList()));
        }
        summary.warnings().forEach(terminal::warn);
        WhoIsWhoOptions.adviseOn(summary.warnings(), terminal);
    }

    private Audience audience() {
        if (roster.isPresent() && count.isPresent()) {
            throw new InputException(MESSAGES.message("issue.both"));
        }
        WhoIsWho said = who.said();
        if (roster.isEmpty() && !said.equals(WhoIsWho.UNSAID)) {
            throw new InputException(ISSUE.message("said-without-list"));
        }
        return roster.<Audience>map(file -> new Audience.Named(Roster.read(file), said))
                .or(() -> count.map(Audience.Numbered::new))
                .orElseGet(Audience.Unchanged::new);
    }
}
