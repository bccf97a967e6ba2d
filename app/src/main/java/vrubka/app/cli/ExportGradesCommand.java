package vrubka.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.gradebook.GradeAs;
import vrubka.course.io.InputFile;
import vrubka.course.io.OutputFile;
import vrubka.course.moodle.ExportingGrades;
import vrubka.course.moodle.GradesFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.table.TableFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

@Command(name = "grades", sortOptions = false)
final class ExportGradesCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", required = true)
    Path out = Path.of("");

    @Option(names = "--mark")
    boolean mark;

    @Option(names = "--max", paramLabel = "N")
    Optional<String> maximum = Optional.empty();

    @Option(names = "--worksheet", paramLabel = "FILE")
    Optional<Path> worksheet = Optional.empty();

    @Override
    public int run(Terminal terminal) {
        if (mark && maximum.isPresent()) {
            throw new InputException(MESSAGES.message("export.mark-or-max"));
        }
        Optional<GradeAs> asked = mark ? Optional.of(GradeAs.MARK) : maximum.map(GradeAs::outOf);
        var exporting = new ExportingGrades(new AssignmentFolder(folder));
        GradesFile file = worksheet
                .map(given -> exporting.worksheet(InputFile.of(given, TableFile.MAX_BYTES), asked))
                .orElseGet(() -> exporting.table(asked.orElse(GradeAs.PERCENT)));
        OutputFile.write(out, writer -> writer.write(file.csv()));
        file.warnings().forEach(terminal::warn);
        terminal.print(
                MESSAGES.message(worksheet.isPresent() ? "export.worksheet" : "export.grades", file.grades(), out));
        return Main.DONE;
    }
}
