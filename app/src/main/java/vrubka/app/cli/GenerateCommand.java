package vrubka.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.app.deal.Slot;
import vrubka.app.tasks.TaskJson;
import vrubka.app.usecase.Generating;
import vrubka.generator.Seeds;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

@Command(name = "generate", sortOptions = false)
final class GenerateCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(paramLabel = "TYPE", arity = "1..*", descriptionKey = "types")
    List<String> types = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S")
    Optional<String> seed = Optional.empty();

    @Option(names = "--count", paramLabel = "N")
    Optional<Integer> count = Optional.empty();

    @Option(names = "--printed")
    boolean printed;

    @Option(names = "--norms", paramLabel = "course|sp64-2023", converter = NormsName.class)
    Norms norms = Norms.COURSE;

    @Override
    public int run(Terminal terminal) {
        List<Slot> slots = Slot.parse(types, printed);
        List<Task> tasks = printed
                ? Generating.printed(slots, norms, count)
                : Generating.random(slots, seed.orElseGet(() -> drawSeed(terminal)), norms, count.orElse(1));
        Language notes = terminal.askedLanguage().orElse(Language.RU);
        tasks.forEach(task -> terminal.print(TaskJson.line(task, notes)));
        return Main.DONE;
    }

    static String drawSeed(Terminal terminal) {
        String drawn = Seeds.secret();
        terminal.tell(MESSAGES.message("seed", drawn));
        return drawn;
    }
}
