package vrubka.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vrubka.course.store.TemplateFolder;
import vrubka.solver.text.Bundle;

@Command(name = "templates", sortOptions = false)
final class TemplatesCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("look");

    @Parameters(paramLabel = "DIR", descriptionKey = "template-folder")
    Path folder = Path.of("");

    @Override
    public int run(Terminal terminal) {
        TemplateFolder.Export export = new TemplateFolder(folder).export();
        terminal.print(MESSAGES.message(
                "exported", folder, export.written().size(), export.kept().size()));
        return Main.DONE;
    }
}
