package vrubka.course.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.course.io.InputFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.templates.Templates;

/** A folder of the teacher's own templates. */
public record TemplateFolder(Path root) {
    private static final Bundle MESSAGES = new Bundle("look");
    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 500;
    private static final int MOST_MEGABYTES = 8;

    /** The names of the files that were written, and of those that were there already. */
    public record Export(List<String> written, List<String> kept) {}

    /**
     * Reads the templates, in whatever encoding, and passes over other files.
     *
     * @throws InputException if there are none or too many, one cannot be parsed, or a link leads out of the folder
     */
    public Templates read() {
        if (!Files.isDirectory(root)) {
            throw new InputException(MESSAGES.message("no-folder", root));
        }
        Set<String> builtIn = Templates.builtIn().keySet();
        var texts = new HashMap<String, String>();
        long bytes = 0;
        try (Stream<Path> files = Files.walk(root, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : (Iterable<Path>) files::iterator) {
                String name = root.relativize(file).toString().replace('\\', '/');
                String lowered = name.toLowerCase(Locale.ROOT);
                if (!Templates.isName(lowered) || !Files.isRegularFile(file)) {
                    continue;
                }
                if (!file.toRealPath().startsWith(root.toRealPath())) {
                    throw new InputException(MESSAGES.message("link", file));
                }
                bytes += Files.size(file);
                if (texts.size() == MOST_FILES || bytes > MOST_MEGABYTES * InputFile.MEGABYTE) {
                    throw new InputException(MESSAGES.message("too-much", root, MOST_FILES, MOST_MEGABYTES));
                }
                // Windows does not tell Sheet.ftlh from sheet.ftlh, so neither do its users.
                texts.put(
                        builtIn.contains(lowered) ? lowered : name,
                        InputFile.of(file, MOST_MEGABYTES * InputFile.MEGABYTE).text());
            }
        } catch (IOException e) {
            throw FileFaults.reading(language -> root.toString(), e);
        } catch (UncheckedIOException e) {
            throw FileFaults.reading(language -> root.toString(), new IOException(e.getMessage(), e));
        }
        if (texts.isEmpty()) {
            throw new InputException(MESSAGES.message("empty", root));
        }
        var templates = new Templates(texts, root.toString());
        templates.check();
        return templates;
    }

    /**
     * Writes the built-in templates that the folder lacks.
     *
     * @throws InputException if it cannot be written
     */
    public Export export() {
        var written = new ArrayList<String>();
        var kept = new ArrayList<String>();
        for (Map.Entry<String, String> template : Templates.builtIn().entrySet()) {
            Path file = root.resolve(template.getKey());
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                kept.add(template.getKey());
                continue;
            }
            try {
                // A file cut short would pass for the teacher's edit next time.
                Path draft = Files.createDirectories(file.getParent()).resolve(".draft");
                Files.move(Files.writeString(draft, template.getValue()), file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileFaults.writing(file, e);
            }
            written.add(template.getKey());
        }
        return new Export(written, kept);
    }
}
