package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.app.deal.Slot;
import vrubka.app.usecase.Exporting;
import vrubka.app.usecase.Generating;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

@Command(name = "export", sortOptions = false)
final class ExportCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    /** The systems that a bank can be written for. */
    enum Target {
        MOODLE
    }

    @Parameters(index = "0", paramLabel = "moodle", descriptionKey = "target")
    Target target = Target.MOODLE;

    @Parameters(
            index = "1..*",
            paramLabel = "TYPE",
            arity = "1..*",
            split = ",",
            hideParamSyntax = true,
            descriptionKey = "types")
    List<String> types = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", descriptionKey = "vrubka.generate.count")
    Optional<Integer> count = Optional.empty();

    @Option(names = "--seed", paramLabel = "S", descriptionKey = "vrubka.generate.seed")
    Optional<String> seed = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", required = true)
    Path out = Path.of("");

    @Option(names = "--printed")
    boolean printed;

    @Option(names = "--norms", paramLabel = "course|sp64-2023", converter = NormsName.class)
    Norms norms = Norms.COURSE;

    @Override
    public int run(Terminal terminal) {
        List<Slot> slots = Slot.parse(types, printed);
        List<Task> tasks = printed
                ? Generating.printed(slots, norms, count)
                : Exporting.draw(
                        slots, seed.orElseGet(() -> GenerateCommand.drawSeed(terminal)), norms, count.orElse(1));
        try (ProgressDisplay progress = terminal.progress()) {
            new Exporting(terminal.askedLanguage().orElse(Language.RU), progress).moodle(tasks, out);
        }
        terminal.print(MESSAGES.message("export.done", tasks.size(), out));
        return Main.DONE;
    }
}
