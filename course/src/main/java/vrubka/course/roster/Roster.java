package vrubka.course.roster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vrubka.course.table.Row;
import vrubka.course.table.TableFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * A class list, from a workbook, a document, CSV or plain text.
 *
 * @param people in the file's order; never empty
 * @param warnings about lines and sheets that were passed over
 */
public record Roster(List<Person> people, List<Text> warnings) {
    /** The largest file that is read. */
    public static final int MAX_BYTES = TableFile.MAX_BYTES;

    static final Bundle MESSAGES = new Bundle("roster");

    private static final int MOST_QUOTED = 80;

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
            var warnings = new ArrayList<Text>();
            List<Person> people = ListSheets.people(TableFile.read(bytes, TextRows::read), warnings);
            if (people.isEmpty()) {
                throw warnings.isEmpty() ? refusal("empty") : refusal("all-skipped", warnings.get(0));
            }
            return new Roster(
                    people,
                    warnings.stream()
                            .<Text>map(warning -> MESSAGES.message("in-file", fileName, warning))
                            .toList());
        } catch (InputException e) {
            throw e.at(language -> fileName);
        }
    }

    /** Who was read, as lines to show: the count, and then each group with its people. */
    public List<Text> listing() {
        return Listing.of(people);
    }

    /** A message whose first two arguments are the row's number and text. */
    static Text about(Row row, String key, Object... more) {
        String text = row.text();
        var arguments = new ArrayList<Object>(
                List.of(row.line(), text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text));
        arguments.addAll(List.of(more));
        return MESSAGES.message(key, arguments.toArray());
    }

    static InputException refusal(String key, Object... arguments) {
        return new InputException(MESSAGES.message(key, arguments));
    }
}
