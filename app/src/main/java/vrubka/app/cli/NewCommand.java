package vrubka.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.io.FileFaults;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

@Command(name = "new", sortOptions = false)
final class NewCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("trial");

    @Parameters(paramLabel = "FILE", descriptionKey = "new-file")
    Path typed = Path.of("");

    @Override
    public int run(Terminal terminal) {
        if (Files.isDirectory(typed) || Terminal.isStandardInput(typed)) {
            throw new InputException(MESSAGES.message("new.name", typed));
        }
        String name = typed.getFileName().toString();
        Path file = name.toLowerCase(Locale.ROOT).endsWith(".txt") ? typed : typed.resolveSibling(name + ".txt");
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(MESSAGES.message("new.exists", file));
        }
        Language language = terminal.askedLanguage().orElse(Language.RU);
        create(file, ExerciseShelf.sample(language));
        String shown = file.toString();
        terminal.print(MESSAGES.message("new.written", file, shown.contains(" ") ? '"' + shown + '"' : shown));
        return Main.DONE;
    }

    private static void create(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.createFile(file);
            try {
                Files.writeString(file, text);
            } catch (IOException halfWritten) {
                Files.deleteIfExists(file);
                throw halfWritten;
            }
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
