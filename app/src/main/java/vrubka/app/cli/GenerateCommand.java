package vrubka.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vrubka.app.tasks.TaskJson;
import vrubka.app.usecase.Generating;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;

@Command(name = "generate", sortOptions = false)
final class GenerateCommand implements Action {
    @Parameters(paramLabel = "TYPE", arity = "1..*", descriptionKey = "types")
    List<String> types = new ArrayList<>();

    @Mixin
    VariantOptions variants = new VariantOptions();

    @Override
    public int run(Terminal terminal) {
        List<Task> tasks = variants.select(types, Generating::random, terminal);
        Language notes = terminal.askedLanguage().orElse(Language.RU);
        tasks.forEach(task -> terminal.print(TaskJson.line(task, notes)));
        return Main.DONE;
    }
}
