package vrubka.app.roster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * A class list, from xlsx, CSV or plain text.
 *
 * @param people in the file's order; never empty
 * @param warnings about lines and sheets that were passed over
 */
public record Roster(List<Person> people, List<Text> warnings) {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 5 << 20;

    static final int MAX_ROWS = 5000;
    static final Bundle MESSAGES = new Bundle("roster");

    public Roster {
        people = List.copyOf(people);
        warnings = List.copyOf(warnings);
    }

    /**
     * The list in a file.
     *
     * @throws InputException naming the file, the line and the cause
     */
    public static Roster read(Path file) {
        if (Files.isDirectory(file)) {
            throw refusal("folder").at(language -> file.toString());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(MAX_BYTES + 1), file.toString());
        } catch (IOException e) {
            throw refusal(e instanceof NoSuchFileException ? "missing" : "unreadable")
                    .at(language -> file.toString());
        }
    }

    /**
     * The list in an upload. Its form is told by content; the name serves for messages only.
     *
     * @throws InputException naming the file, the line and the cause
     */
    public static Roster read(byte[] bytes, String fileName) {
        try {
            if (bytes.length > MAX_BYTES) {
                throw refusal("too-large", MAX_BYTES >> 20);
            }
            var warnings = new ArrayList<Text>();
            List<Row> rows = ExcelRows.isWorkbook(bytes) ? ExcelRows.read(bytes, warnings) : TextRows.read(bytes);
            List<Person> people = RosterTable.people(rows, warnings);
            return new Roster(
                    people,
                    warnings.stream()
                            .<Text>map(warning -> MESSAGES.message("in-file", fileName, warning))
                            .toList());
        } catch (InputException e) {
            throw e.at(language -> fileName);
        }
    }

    static InputException refusal(String key, Object... arguments) {
        return new InputException(MESSAGES.message(key, arguments));
    }
}
