package vrubka.course.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import vrubka.course.io.InputFile;
import vrubka.exercises.Exercises;
import vrubka.exercises.Written;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Exercise;

/** An exercise with all that it was read from, so that it can be kept and read again. */
public final class ExerciseFile {
    static final String ENDING = ".txt";
    static final Bundle MESSAGES = new Bundle("own-exercises");

    /** Past the reader's own limit, which names the line. */
    private static final int MOST_PICTURE_BYTES = 16 * InputFile.MEGABYTE;

    private final String fileName;
    private final Path origin;
    private final String text;
    private final Map<String, byte[]> pictures = new TreeMap<>();
    private final Written written;

    /**
     * Reads a text that is at hand.
     *
     * @param origin where the teacher's file lies, or lay
     * @throws InputException with every error in the text
     */
    public ExerciseFile(String fileName, Path origin, String text, Function<String, Optional<byte[]>> beside) {
        this.fileName = fileName;
        this.origin = origin;
        this.text = text;
        this.written = Exercises.read(fileName, text, name -> {
            Optional<byte[]> picture = beside.apply(name);
            picture.ifPresent(bytes -> pictures.put(name, bytes));
            return picture;
        });
    }

    /**
     * Reads a file in any encoding, with the pictures that it names.
     *
     * @throws InputException if it cannot be read or has errors
     */
    public static ExerciseFile read(Path file) {
        String text = textOf(file);
        return new ExerciseFile(nameOf(file), file, text, name -> picture(file, name));
    }

    /** The same for a later version of this one, which keeps its name: the tasks' ids have it, letter case and all. */
    ExerciseFile edited(Path file) {
        return new ExerciseFile(fileName, file, textOf(file), name -> picture(file, name));
    }

    /** Such as «тяга.txt». */
    public String fileName() {
        return fileName;
    }

    public Path origin() {
        return origin;
    }

    public String text() {
        return text;
    }

    /** By the names that the text gives. */
    public Map<String, byte[]> pictures() {
        return Collections.unmodifiableMap(pictures);
    }

    public Written written() {
        return written;
    }

    public Exercise exercise() {
        return written.exercise();
    }

    public boolean sameAs(ExerciseFile other) {
        return text.equals(other.text)
                && pictures.entrySet().stream()
                        .allMatch(picture -> Arrays.equals(picture.getValue(), other.pictures.get(picture.getKey())));
    }

    /** By the file's name or the type's, in any letter case. */
    boolean isNamed(String name) {
        return List.of(Words.normal(fileName), Words.normal(exercise().name())).contains(Words.normal(composed(name)));
    }

    /** Whether the file, or a picture beside it, says something else. Line ends and the encoding say nothing. */
    boolean differsFrom(Path file) {
        try {
            return !textOf(file).lines().toList().equals(text.lines().toList())
                    || pictures.entrySet().stream()
                            .anyMatch(kept -> picture(file, kept.getKey())
                                    .filter(bytes -> !Arrays.equals(bytes, kept.getValue()))
                                    .isPresent());
        } catch (InputException unreadable) {
            return true;
        }
    }

    /** Whether this is the name of a file, and not of a type. */
    public static boolean hasEnding(String name) {
        return Words.normal(name).endsWith(ENDING);
    }

    static String nameOf(Path file) {
        return composed(String.valueOf(file.getFileName()));
    }

    /** Empty for what the system cannot take as a path. */
    static Optional<Path> path(Path folder, String typed) {
        try {
            return Optional.of(folder.resolve(typed.replace('\\', '/')));
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** macOS writes й in a file's name as two characters. */
    static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    static String textOf(Path file) {
        return InputFile.of(file, Math.max(Exercises.MOST_BYTES, InputFile.MEGABYTE))
                .text();
    }

    /** Only from the file's folder or below: a colleague's exercise must not put the teacher's other files on a sheet. */
    private static Optional<byte[]> picture(Path file, String name) {
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        return path(folder, name)
                .map(Path::normalize)
                .filter(picture -> picture.startsWith(folder))
                .flatMap(ExerciseFile::inAnyCase)
                .filter(picture -> liesIn(folder, picture))
                .map(picture -> InputFile.of(picture, MOST_PICTURE_BYTES).parse(bytes -> bytes));
    }

    /** A link may lead elsewhere. */
    private static boolean liesIn(Path folder, Path file) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    /** A name that was right on Windows stays right elsewhere. */
    static Optional<Path> inAnyCase(Path file) {
        if (Files.isRegularFile(file)) {
            return Optional.of(file);
        }
        try (Stream<Path> neighbours = Files.list(file.resolveSibling("."))) {
            return neighbours
                    .filter(other -> nameOf(other).equalsIgnoreCase(nameOf(file)) && Files.isRegularFile(other))
                    .sorted()
                    .findFirst()
                    .map(other -> file.resolveSibling(other.getFileName()));
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }
}
