package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.TaskNames;
import vrubka.course.moodle.Exporting;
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

    @Parameters(index = "1..*", paramLabel = "TYPE", arity = "1..*", hideParamSyntax = true, descriptionKey = "types")
    List<String> types = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", required = true)
    Path out = Path.of("");

    @Mixin
    VariantOptions variants = new VariantOptions();

    @Override
    public int run(Terminal terminal) {
        var names = new TaskNames();
        List<String> named = types.stream()
                .flatMap(list -> names.list(list, TaskNames.WORKING_FOLDER).stream())
                .toList();
        // Variants by cipher may repeat, and a bank has no use for a question twice.
        List<Task> tasks = variants.select(named, names, Exporting::draw, terminal).stream()
                .distinct()
                .toList();
        try (ProgressDisplay progress = terminal.progress()) {
            new Exporting(names.own().catalogue(), terminal.askedLanguage().orElse(Language.RU), progress)
                    .moodle(tasks, out);
        }
        terminal.print(MESSAGES.message("export.done", tasks.size(), out));
        return Main.DONE;
    }
}
