package vrubka.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.tasks.SolutionJson;
import vrubka.course.tasks.TaskFile;
import vrubka.solver.calc.Scenario;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.templates.PlainSolution;

@Command(name = "solve", sortOptions = false)
final class SolveCommand implements Action {
    @Parameters(paramLabel = "TASKS", descriptionKey = "task-file")
    Path tasks = Path.of("-");

    @Option(names = "--json")
    boolean json;

    @Mixin
    TaskSources sources = new TaskSources();

    @Override
    public int run(Terminal terminal) {
        TaskFile file = sources.read(tasks, terminal);
        var refusals = new ArrayList<>(file.refusals());
        for (TaskFile.Entry entry : file.entries()) {
            Worksheet sheet;
            try {
                sheet = Worksheet.of(entry.exercise().type(), entry.task(), Scenario.NONE);
            } catch (InputException refusal) {
                refusals.add(refusal.at(entry.place()).reason());
                continue;
            }
            for (Text warning : sheet.warnings()) {
                terminal.warn(language -> entry.place().in(language) + ": " + warning.in(language));
            }
            terminal.print(
                    json
                            ? SolutionJson.line(sheet, terminal.language())
                            : PlainSolution.of(sheet, entry.exercise().figure(), terminal.language())
                                            .stripTrailing() + "\n");
        }
        return terminal.finish(refusals);
    }
}
