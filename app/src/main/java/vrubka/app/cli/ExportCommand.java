package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vrubka.course.exercise.TaskNames;
import vrubka.course.moodle.Exporting;
import vrubka.course.moodle.UploadLimit;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

@Command(
        name = "export",
        sortOptions = false,
        subcommands = ExportGradesCommand.class,
        customSynopsis = {
            "vrubka export moodle TYPE... --out=FILE [OPTIONS]",
            "       vrubka export grades DIR --out=FILE [OPTIONS]"
        })
final class ExportCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    /** The systems that a bank can be written for. */
    enum Target {
        MOODLE
    }

    @Parameters(index = "0", arity = "0..1", hideParamSyntax = true, paramLabel = "moodle", descriptionKey = "target")
    Target target = Target.MOODLE;

    @Parameters(index = "1..*", paramLabel = "TYPE", arity = "0..*", hideParamSyntax = true, descriptionKey = "types")
    List<String> types = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE")
    Path out = Path.of("");

    @Mixin
    VariantOptions variants = new VariantOptions();

    @Option(names = "--max-size", paramLabel = "MB")
    Optional<String> maxSize = Optional.empty();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public int run(Terminal terminal) {
        requireArguments();
        UploadLimit limit = maxSize.map(UploadLimit::parse).orElse(UploadLimit.STOCK);
        var names = new TaskNames();
        List<String> named = types.stream()
                .flatMap(list -> names.list(list, TaskNames.WORKING_FOLDER).stream())
                .toList();
        // Variants by cipher may repeat, and a bank has no use for a question twice.
        List<Task> tasks = variants.select(named, names, Exporting::draw, terminal).stream()
                .distinct()
                .toList();
        Exporting.Result result;
        try (ProgressDisplay progress = terminal.progress()) {
            result = new Exporting(
                            names.own().catalogue(), terminal.askedLanguage().orElse(Language.RU), progress)
                    .moodle(tasks, out, limit);
        }
        result.notices().forEach(terminal::tell);
        terminal.print(MESSAGES.message("export.done", tasks.size(), result.files()));
        return Main.DONE;
    }

    /** The parser would ask for them of {@code export grades} too. */
    private void requireArguments() {
        List<ArgSpec> missing = Stream.<ArgSpec>concat(
                        spec.positionalParameters().stream(), Stream.of(spec.findOption("--out")))
                .filter(argument -> argument.originalStringValues().isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw new MissingParameterException(spec.commandLine(), missing, "");
        }
    }
}
