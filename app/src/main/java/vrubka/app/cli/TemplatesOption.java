package vrubka.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;
import vrubka.course.store.TemplateFolder;
import vrubka.solver.text.Bundle;
import vrubka.templates.Templates;

/** {@code --templates}, for each command that writes documents. */
final class TemplatesOption {
    private static final Bundle MESSAGES = new Bundle("look");

    @Option(names = "--templates", paramLabel = "DIR", descriptionKey = "own-templates")
    Optional<Path> folder = Optional.empty();

    Optional<Templates> read(Terminal terminal) {
        Optional<Templates> templates = folder.map(root -> new TemplateFolder(root).read());
        templates.ifPresent(given ->
                given.unused().forEach(name -> terminal.warn(MESSAGES.message("unused", name, given.origin()))));
        return templates;
    }
}
