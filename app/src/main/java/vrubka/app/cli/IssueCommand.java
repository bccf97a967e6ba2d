package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.app.roster.Roster;
import vrubka.app.settings.Settings;
import vrubka.app.settings.SettingsReader;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.usecase.Audience;
import vrubka.app.usecase.Issuing;
import vrubka.app.usecase.Look;
import vrubka.solver.norms.Norms;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

@Command(name = "issue", sortOptions = false)
final class IssueCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    /** The forms that a sheet can take. */
    enum Format {
        HTML,
        PDF
    }

    @Parameters(paramLabel = "ROSTER", arity = "0..1", descriptionKey = "roster")
    Optional<Path> roster = Optional.empty();

    @Option(names = "--tasks", paramLabel = "TYPE", split = "[,; ]+", splitSynopsisLabel = ",")
    List<String> tasks = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true)
    Path out = Path.of("");

    @Option(names = "--seed", paramLabel = "S")
    Optional<String> seed = Optional.empty();

    @Option(names = "--count", paramLabel = "N")
    Optional<Integer> count = Optional.empty();

    @Option(names = "--printed")
    boolean printed;

    @Option(names = "--norms", paramLabel = "course|sp64-2023", converter = NormsName.class)
    Optional<Norms> norms = Optional.empty();

    @Option(names = "--title", paramLabel = "TEXT")
    Optional<String> title = Optional.empty();

    @Option(names = "--format", paramLabel = "html|pdf", split = "[,; ]+", splitSynopsisLabel = ",")
    List<Format> formats = new ArrayList<>();

    @Option(names = "--config", paramLabel = "FILE")
    Optional<Path> config = Optional.empty();

    @Mixin
    TemplatesOption templates = new TemplatesOption();

    @Override
    public int run(Terminal terminal) {
        var typed = new Settings(
                title,
                terminal.askedLanguage(),
                seed,
                tasks.isEmpty() ? Optional.empty() : Optional.of(tasks),
                norms,
                printed ? Optional.of(true) : Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        Settings settings = typed.over(config.map(SettingsReader::read).orElse(Settings.NONE));
        var look = new Look(formats.contains(Format.PDF), templates.read(terminal));
        Issuing.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new Issuing(new AssignmentFolder(out), look, progress).issue(audience(), settings);
        }
        result.warnings().forEach(terminal::warn);
        terminal.print(MESSAGES.message(
                "issue.done",
                result.joined(),
                result.assignment().members().size(),
                out.resolve("students"),
                out.resolve("teacher")));
        return Main.DONE;
    }

    private Audience audience() {
        if (roster.isPresent() && count.isPresent()) {
            throw new InputException(MESSAGES.message("issue.both"));
        }
        return roster.<Audience>map(file -> new Audience.Named(Roster.read(file)))
                .or(() -> count.map(Audience.Numbered::new))
                .orElseGet(Audience.Unchanged::new);
    }
}
