package vrubka.course.exercise;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import vrubka.course.io.SafeName;

/**
 * An exercise as its author has it so far, errors and all.
 *
 * @param name without the ending of its file
 * @param pictures by the names of their files
 */
public record ExerciseDraft(String name, String text, Map<String, byte[]> pictures) {
    public ExerciseDraft {
        // A browser sends its own line ends, which must not pass for an edit.
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        var byName = new TreeMap<String, byte[]>(String.CASE_INSENSITIVE_ORDER);
        pictures.forEach((file, bytes) -> byName.put(SafeName.ofFile(file), bytes));
        pictures = byName;
    }

    public static ExerciseDraft of(ExerciseFile file) {
        return new ExerciseDraft(file.exercise().name(), file.text(), file.pictures());
    }

    /** With this picture in place of any namesake. */
    public ExerciseDraft with(String file, byte[] picture) {
        var all = new TreeMap<String, byte[]>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(pictures);
        all.put(SafeName.ofFile(file), picture);
        return new ExerciseDraft(name, text, all);
    }

    public String fileName() {
        return name + ExerciseFile.ENDING;
    }

    /**
     * Reads the text. No file is opened: whatever path it gives for a picture, only the draft's own are looked at.
     *
     * @throws vrubka.solver.text.InputException with every error in it
     */
    public ExerciseFile read(Path origin) {
        return new ExerciseFile(
                fileName(), origin, text, picture -> Optional.ofNullable(pictures.get(SafeName.ofFile(picture))));
    }

    /** Changes whenever the text or a picture does. */
    public String version() {
        var sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        pictures.forEach((file, bytes) -> {
            sum.update(file.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));
            sum.update(bytes);
        });
        return text.length() + "-" + sum.getValue();
    }
}
