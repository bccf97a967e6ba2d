package vrubka.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.trial.Trial;
import vrubka.course.trial.TrialPage;
import vrubka.exercises.Written;
import vrubka.solver.text.Language;

@Command(name = "try", sortOptions = false)
final class TryCommand implements Action {
    @Parameters(paramLabel = "FILE", descriptionKey = "tried-file")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "PAGE")
    @Nullable
    Path out;

    @Option(names = "--seed", paramLabel = "TEXT")
    String seed = "";

    @Override
    public int run(Terminal terminal) {
        Written written = ExerciseFile.read(file).written();
        Trial trial = Trial.of(written, seed);
        Path page = out != null ? out : file.resolveSibling(written.exercise().name() + ".html");
        TrialPage.write(trial, terminal.askedLanguage().orElse(Language.RU), page);
        trial.summary().forEach(terminal::print);
        trial.remarks().forEach(terminal::warn);
        if (!trial.fallen().isEmpty()) {
            terminal.print(Trial.MESSAGES.message("page.fallen"));
            trial.fallen().forEach(cause -> terminal.print(language -> "  " + cause.in(language)));
        }
        terminal.print(Trial.MESSAGES.message("written", page));
        return terminal.finish(written.disagreements());
    }
}
