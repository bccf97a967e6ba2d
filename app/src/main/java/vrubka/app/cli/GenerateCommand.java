package vrubka.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.TaskNames;
import vrubka.course.issuing.Generating;
import vrubka.course.tasks.TaskJson;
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
        var names = new TaskNames();
        List<String> named = types.stream()
                .map(type -> names.one(type, TaskNames.WORKING_FOLDER))
                .toList();
        List<Task> tasks = variants.select(named, names, Generating::random, terminal);
        Language notes = terminal.askedLanguage().orElse(Language.RU);
        for (Task task : tasks) {
            Optional<String> file = names.own()
                    .find(task.type())
                    .map(own -> own.origin().toString().replace('\\', '/'));
            terminal.print(TaskJson.line(task, file, notes));
        }
        return Main.DONE;
    }
}
