package vrubka.course.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.io.Json;

/** The content of {@code exercises.json}: the teacher's files as they were issued. */
record StoredExercises(int format, List<StoredFile> files) {
    /**
     * One file.
     *
     * @param origin from the assignment's folder, so that the two can be moved together
     */
    record StoredFile(String name, String origin, String text, Map<String, String> pictures) {
        ExerciseFile read(Path root) {
            return new ExerciseFile(
                    name,
                    origin(root),
                    text,
                    picture -> Optional.ofNullable(pictures.get(picture)).map(Base64.getDecoder()::decode));
        }

        private Path origin(Path root) {
            try {
                return root.resolve(origin).normalize();
            } catch (InvalidPathException ofAnotherSystem) {
                return root.resolve("gone");
            }
        }
    }

    static StoredExercises of(OwnExercises own, Path root) {
        return new StoredExercises(
                Json.FORMAT,
                own.files().stream()
                        .map(file -> new StoredFile(
                                file.fileName(), from(root, file.origin()), file.text(), encoded(file.pictures())))
                        .toList());
    }

    OwnExercises read(Path root) {
        return OwnExercises.of(files.stream().map(file -> file.read(root)).toList());
    }

    private static Map<String, String> encoded(Map<String, byte[]> pictures) {
        var encoded = new TreeMap<String, String>();
        pictures.forEach((name, bytes) -> encoded.put(name, Base64.getEncoder().encodeToString(bytes)));
        return encoded;
    }

    private static String from(Path root, Path file) {
        Path folder = root.toAbsolutePath().normalize();
        Path absolute = file.toAbsolutePath().normalize();
        boolean oneDrive = folder.getRoot().equals(absolute.getRoot());
        return (oneDrive ? folder.relativize(absolute) : absolute).toString().replace('\\', '/');
    }
}
