package vrubka.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What a double click runs. The work is apart, since picocli inspects this class at every start. */
@Command(name = "open", sortOptions = false)
final class OpenCommand implements Action {
    @Parameters(index = "0", arity = "0..1", paramLabel = "DIR", descriptionKey = "opened-folder")
    Optional<Path> folder = Optional.empty();

    @Override
    public int run(Terminal terminal) {
        return new Opening(terminal).run(folder);
    }
}
