package vrubka.course.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.io.InputFile;
import vrubka.course.io.SafeName;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Resources;
import vrubka.solver.text.Words;

/**
 * The exercises that a teacher keeps for later assignments: {@code own-exercises/NAME/NAME.txt}, each with its
 * pictures. A version that is replaced or removed moves to {@code own-exercises/_earlier/NAME/N}.
 *
 * @param root the folder of a course or of a lone assignment
 */
public record ExerciseShelf(Path root) {
    public static final String FOLDER = "own-exercises";
    public static final int MOST_PICTURE_BYTES = 4 * InputFile.MEGABYTE;

    private static final Bundle MESSAGES = new Bundle("shelf");
    private static final Pattern PICTURE = Pattern.compile("(?is).+\\.(png|jpe?g)");
    private static final int LONGEST_NAME = 60;
    private static final Object CHANGING = new Object();

    /** The commented exercise to start from. */
    public static String sample(Language language) {
        return Resources.text("samples/exercise_" + language.code() + ".txt").orElseThrow();
    }

    public static boolean isPicture(String fileName) {
        return PICTURE.matcher(fileName).matches();
    }

    /**
     * The name of an exercise from what was typed, with or without the ending.
     *
     * @throws InputException if no file can be called so
     */
    public static String name(String typed) {
        String name = ExerciseFile.composed(typed.strip().replaceFirst("(?i)\\.txt$", ""))
                .strip();
        if (!isName(name)) {
            throw new InputException(MESSAGES.message("name", LONGEST_NAME));
        }
        return name;
    }

    public List<String> names() {
        return FolderTrees.children(root.resolve(FOLDER)).stream()
                .map(ExerciseFile::nameOf)
                .filter(name -> isName(name) && Files.isRegularFile(origin(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** By its name or its file's, in any letter case. */
    public Optional<ExerciseDraft> find(String name) {
        return kept(name).map(found -> read(found, folder(found)));
    }

    /** Where its file lies, or would. */
    public Path origin(String name) {
        return folder(name).resolve(name + ExerciseFile.ENDING);
    }

    /**
     * Those among these names of tasks that are files, read.
     *
     * @throws InputException if one is gone or has errors
     */
    public OwnExercises among(List<String> tasks) {
        return OwnExercises.of(tasks.stream()
                .filter(ExerciseFile::hasEnding)
                .map(task -> find(task)
                        .orElseThrow(() -> new InputException(ExerciseFile.MESSAGES.message("missing", task))))
                .map(draft -> draft.read(origin(draft.name())))
                .toList());
    }

    /** How many earlier versions it has. They are numbered from 1, the oldest first. */
    public int earlierVersions(String name) {
        int count = 0;
        while (isName(name) && Files.isDirectory(earlier(name, count + 1))) {
            count++;
        }
        return count;
    }

    public Optional<ExerciseDraft> earlierVersion(String name, int number) {
        return number >= 1 && number <= earlierVersions(name)
                ? Optional.of(read(name, earlier(name, number)))
                : Optional.empty();
    }

    /** Those that were removed, and can still be opened. */
    public List<String> removed() {
        return FolderTrees.children(root.resolve(FOLDER).resolve("_earlier")).stream()
                .map(ExerciseFile::nameOf)
                .filter(name -> kept(name).isEmpty() && earlierVersions(name) > 0)
                .toList();
    }

    /**
     * Puts it on the shelf whole, or not at all. A namesake in another letter case keeps its name.
     *
     * @param replaceable the versions that its author knows of
     * @return the namesake, if it is none of those; then nothing has changed
     */
    public Optional<ExerciseDraft> save(ExerciseDraft draft, List<String> replaceable) {
        synchronized (CHANGING) {
            Optional<ExerciseDraft> namesake = find(draft.name());
            Optional<String> version = namesake.map(ExerciseDraft::version);
            if (version.equals(Optional.of(draft.version()))) {
                return Optional.empty();
            }
            if (version.isPresent() && !replaceable.contains(version.get())) {
                return namesake;
            }
            write(namesake.map(ExerciseDraft::name).orElseGet(() -> name(draft.name())), draft);
            return Optional.empty();
        }
    }

    /** Takes it off the shelf. Assignments keep their own copies. */
    public void remove(String name) {
        synchronized (CHANGING) {
            kept(name).ifPresent(this::setAside);
        }
    }

    private void write(String name, ExerciseDraft draft) {
        Path staged = root.resolve(FOLDER).resolve("_saving");
        try {
            FolderTrees.discard(staged);
            Files.createDirectories(staged);
            Files.writeString(staged.resolve(name + ExerciseFile.ENDING), draft.text());
            for (Map.Entry<String, byte[]> picture : draft.pictures().entrySet()) {
                Files.write(staged.resolve(picture.getKey()), picture.getValue());
            }
            setAside(name);
            Files.move(staged, folder(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileFaults.writing(origin(name), e);
        }
    }

    private void setAside(String name) {
        if (!Files.exists(folder(name))) {
            return;
        }
        Path place = earlier(name, earlierVersions(name) + 1);
        try {
            Files.createDirectories(place.resolveSibling(""));
            Files.move(folder(name), place, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileFaults.writing(origin(name), e);
        }
    }

    private Optional<String> kept(String typed) {
        String wanted = Words.normal(ExerciseFile.composed(typed));
        return names().stream()
                .filter(name -> Words.normal(name).equals(wanted)
                        || Words.normal(name + ExerciseFile.ENDING).equals(wanted))
                .findFirst();
    }

    private static ExerciseDraft read(String name, Path folder) {
        var pictures = new TreeMap<String, byte[]>();
        for (Path file : FolderTrees.children(folder)) {
            if (isPicture(ExerciseFile.nameOf(file)) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                pictures.put(
                        ExerciseFile.nameOf(file),
                        InputFile.of(file, 4 * MOST_PICTURE_BYTES).parse(bytes -> bytes));
            }
        }
        return new ExerciseDraft(name, ExerciseFile.textOf(folder.resolve(name + ExerciseFile.ENDING)), pictures);
    }

    private static boolean isName(String name) {
        return name.length() <= LONGEST_NAME
                && !name.startsWith("_")
                && SafeName.of(name).equals(name);
    }

    private Path folder(String name) {
        return root.resolve(FOLDER).resolve(name);
    }

    private Path earlier(String name, int number) {
        return root.resolve(FOLDER).resolve("_earlier").resolve(name).resolve(Integer.toString(number));
    }
}
