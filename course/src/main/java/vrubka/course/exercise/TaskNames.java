package vrubka.course.exercise;

import static vrubka.course.exercise.ExerciseFile.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Catalogue;

/**
 * Reads the names by which one command is told its tasks, and opens those that are files. A file comes out as its name
 * without the folder, by which {@link #own()} knows it.
 */
public final class TaskNames {
    public static final Path WORKING_FOLDER = Path.of("");

    private static final Pattern WORD = Pattern.compile("[^,;\\s]+");
    private static final int MOST_WORDS_IN_A_PATH = 30;

    private final OwnExercises issued;
    private final boolean update;
    private final Map<ExerciseFile, Path> named = new HashMap<>();
    private OwnExercises own;
    private OwnExercises spare = OwnExercises.NONE;

    /** Outside any assignment. */
    public TaskNames() {
        this(OwnExercises.NONE, false);
    }

    /**
     * For an assignment that has these files.
     *
     * @param update whether an edited file is to take the place of the issued one, which otherwise stands for it
     */
    public TaskNames(OwnExercises issued, boolean update) {
        this.issued = issued;
        this.update = update;
        this.own = issued;
    }

    /** The issued files and those that have been named so far. */
    public OwnExercises own() {
        return own;
    }

    /** Lets these stand for files of their names that are nowhere else. */
    public void fallBackOn(OwnExercises kept) {
        spare = kept;
    }

    /**
     * The names in a list. Commas, semicolons and spaces part them, but for those within the name of a file.
     *
     * @throws InputException if a file is missing or has errors
     */
    public List<String> list(String typed, Path folder) {
        List<MatchResult> words = WORD.matcher(typed).results().toList();
        var names = new ArrayList<String>();
        for (int first = 0; first < words.size(); ) {
            int last = lastOfName(typed, words, first, folder);
            names.add(one(
                    typed.substring(words.get(first).start(), words.get(last).end()), folder));
            first = last + 1;
        }
        return names;
    }

    /** The same for a single name. */
    public String one(String typed, Path folder) {
        Optional<Path> file = locate(typed, folder);
        if (file.isPresent()) {
            return open(file.get()).fileName();
        }
        Optional<ExerciseFile> kept = spare.file(typed);
        if (kept.isPresent()) {
            own = own.with(kept.get());
            named.put(kept.get(), kept.get().origin());
            return kept.get().fileName();
        }
        Optional<Path> path = ExerciseFile.path(folder, typed);
        if (ExerciseFile.hasEnding(typed)) {
            throw new InputException(
                    MESSAGES.message("missing", path.map(Path::toString).orElse(typed)));
        }
        if (!isBuiltIn(typed) && path.filter(Files::isRegularFile).isPresent()) {
            throw new InputException(MESSAGES.message("not-text", typed));
        }
        return typed;
    }

    /** Whether the name is that of a file there, or of one that is known already. */
    public boolean isFile(String typed, Path folder) {
        return locate(typed, folder).isPresent() || spare.file(typed).isPresent();
    }

    /**
     * If this is an update, reads the issued files that have not been named from where they lay at issue.
     *
     * @throws InputException if one is gone or has errors
     */
    public void includeIssued() {
        for (ExerciseFile kept : issued.files()) {
            if (update && own.files().contains(kept) && !named.containsKey(kept)) {
                if (!Files.isRegularFile(kept.origin())) {
                    throw new InputException(MESSAGES.message("gone", kept.origin()));
                }
                open(kept.origin());
            }
        }
    }

    /** Of edits that are passed over, and of control lines that a newly read file does not bear out. */
    public List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        for (ExerciseFile file : own.files()) {
            Optional<Text> edit = OwnExercises.edit(file, named.getOrDefault(file, file.origin()));
            if (issued.files().contains(file)) {
                edit.ifPresent(warnings::add);
            } else {
                if (edit.isPresent() && spare.files().contains(file)) {
                    warnings.add(MESSAGES.message("earlier-version", file.origin()));
                }
                warnings.addAll(file.written().disagreements());
            }
        }
        return warnings;
    }

    /** A file that exists takes as many words as it can; a missing one, those up to its ending. */
    private int lastOfName(String typed, List<MatchResult> words, int first, Path folder) {
        int start = words.get(first).start();
        int missing = first;
        for (int last = Math.min(words.size() - 1, first + MOST_WORDS_IN_A_PATH); last > first; last--) {
            String name = typed.substring(start, words.get(last).end());
            if (isFile(name, folder) && hasItsFolder(name, folder)) {
                return last;
            }
            if (ExerciseFile.hasEnding(name) && !name.contains(",") && !name.contains(";")) {
                missing = last;
            }
        }
        String word = words.get(first).group();
        return isBuiltIn(word) || ExerciseFile.hasEnding(word) || isFile(word, folder) ? first : missing;
    }

    /** An issued file is known by its name alone, so «1.1,beams/» would pass for the folder that it once lay in. */
    private static boolean hasItsFolder(String name, Path folder) {
        return ExerciseFile.path(folder, name)
                .filter(file -> Files.isDirectory(file.resolveSibling(".")))
                .isPresent();
    }

    /** Windows hides the ending, so it may be left out where no built-in type is meant. */
    private Optional<Path> locate(String typed, Path folder) {
        if (isBuiltIn(typed)) {
            return Optional.empty();
        }
        String name = ExerciseFile.hasEnding(typed) ? typed.strip() : typed.strip() + ExerciseFile.ENDING;
        return ExerciseFile.path(folder, name)
                .flatMap(file -> (ExerciseFile.hasEnding(typed)
                                ? ExerciseFile.inAnyCase(file)
                                : Optional.of(file).filter(Files::isRegularFile))
                        .or(() -> own.file(ExerciseFile.nameOf(file))
                                .filter(known -> !update || name.equals(ExerciseFile.nameOf(file)))
                                .map(known -> named.getOrDefault(known, known.origin()))));
    }

    private ExerciseFile open(Path file) {
        Optional<ExerciseFile> known = own.file(ExerciseFile.nameOf(file));
        if (known.isPresent() && named.containsKey(known.get())) {
            Path earlier = named.get(known.get());
            if (!issued.files().contains(known.get())
                    && !file.equals(earlier)
                    && known.get().differsFrom(file)) {
                throw new InputException(MESSAGES.message("namesakes", earlier, file));
            }
            return known.get();
        }
        ExerciseFile opened;
        if (known.isEmpty() || (update && known.get().differsFrom(file))) {
            opened = known.map(kept -> kept.edited(file)).orElseGet(() -> ExerciseFile.read(file));
            own = own.with(opened);
        } else {
            opened = known.get();
        }
        named.put(opened, file);
        return opened;
    }

    private static boolean isBuiltIn(String name) {
        String table = name.strip().replace(',', '.');
        return Words.normal(name).equals("all")
                || Catalogue.BUILT_IN.find(name).isPresent()
                || Catalogue.BUILT_IN.all().stream()
                        .anyMatch(type -> type.table().equals(Optional.of(table)));
    }
}
