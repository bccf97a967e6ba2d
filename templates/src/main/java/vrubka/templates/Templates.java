package vrubka.templates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.text.Resources;

/**
 * The templates and style sheets in force: the teacher's own texts, and the built-in ones for every other name. The
 * texts are held in memory, so a template has no folder to climb out of.
 *
 * @param own by a name such as {@code types/bending.ftlh}; a copy of the built-in text is dropped
 * @param origin where they came from, for messages
 */
public record Templates(Map<String, String> own, String origin) {
    public static final Templates BUILT_IN = new Templates(Map.of(), "");

    private static final String FOLDER = "vrubka/templates";
    private static final Pattern NAME = Pattern.compile("([^./\\\\][^/\\\\]*/)*[^./\\\\][^/\\\\]*\\.(ftl[hx]?|css|js)");

    public Templates {
        var edited = new TreeMap<String, String>();
        own.forEach((name, text) -> edited.put(name, text.replace("\r\n", "\n")));
        edited.entrySet().removeIf(file -> builtIn(file.getKey()).equals(Optional.of(file.getValue())));
        own = Collections.unmodifiableMap(edited);
    }

    /** Whether a path within a folder, written with {@code /}, can name a template, a style sheet or a script. */
    public static boolean isName(String path) {
        return NAME.matcher(path).matches();
    }

    /** Every built-in text by its name. */
    public static SortedMap<String, String> builtIn() {
        try {
            Path code = Path.of(Templates.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return textsIn(code.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return textsIn(jar.getPath(FOLDER));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Reads every template of the teacher's, even one that is not needed yet.
     *
     * @throws InputException with the file and line of the first that cannot be parsed
     */
    public void check() {
        var engine = new Engine(this);
        own.keySet().stream().filter(name -> name.contains(".ftl")).forEach(engine::parse);
    }

    /** The teacher's files that replace nothing and that no other mentions: most likely misnamed. */
    public List<String> unused() {
        return own.keySet().stream()
                .filter(name -> builtIn(name).isEmpty())
                .filter(name -> own.values().stream()
                        .noneMatch(text -> text.contains(name.substring(name.lastIndexOf('/') + 1))))
                .toList();
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(own.get(name)).or(() -> builtIn(name));
    }

    private static Optional<String> builtIn(String name) {
        return isName(name) ? Resources.text("templates/" + name) : Optional.empty();
    }

    private static SortedMap<String, String> textsIn(Path folder) throws IOException {
        var texts = new TreeMap<String, String>();
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !name.startsWith(WebPages.FOLDER))
                    .forEach(name -> builtIn(name).ifPresent(text -> texts.put(name, text)));
        }
        return texts;
    }
}
