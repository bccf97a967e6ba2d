package vrubka.course.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import vrubka.grader.reading.TextDecoder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** Tells a file's kind by its content and reads its tables. An office library is loaded only for its own kind. */
public final class TableFile {
    public static final int MAX_BYTES = 5 << 20;

    /** The most rows of a sheet, empty ones aside. */
    public static final int MAX_ROWS = 5000;

    private static final Bundle MESSAGES = new Bundle("table");
    private static final int HEAD = 1024;
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\320\317\21\340";
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\A\\s*+<(\\?xml|!doctype|!--|html|head|meta|style|body|table|workbook)");
    private static final Pattern JSON = Pattern.compile("\\A[\\s\\[]*+\\{\\s*\"");

    /** Files that are taken for tables now and then, by how they begin. */
    private enum Foreign {
        PDF("kind.pdf", "\\s*%PDF-"),
        RTF("kind.rtf", "\\{\\\\rtf"),
        PICTURE("kind.picture", "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP|\\x00...ftyp"),
        ARCHIVE("kind.archive", "Rar!\\x1A|7z\\xBC\\xAF|\\x1F\\x8B|PK\\x05\\x06"),
        OLD_EXCEL("kind.old-excel", "\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x10]\\x00[\\x00-\\x10]"),
        WEB_ARCHIVE("kind.other", "MIME-Version:");

        private final String key;
        private final String beginning;

        Foreign(String key, String beginning) {
            this.key = key;
            this.beginning = beginning;
        }
    }

    private TableFile() {}

    /**
     * Every sheet that is not empty, hidden ones too. Text is split by the separator that gives the most cells.
     *
     * @throws InputException if the file is no table, has a password, is damaged or is past a limit; the caller adds
     *     the file's name
     */
    public static List<Sheet> read(byte[] bytes) {
        List<Sheet> sheets = read(bytes, Delimited::widest);
        sheets.forEach(TableFile::requireWhole);
        return sheets;
    }

    /** The same, for a caller that splits text by its own signs, and refuses only the cut sheets that it needs. */
    public static List<Sheet> read(byte[] bytes, Function<String, List<Row>> splitText) {
        if (bytes.length > MAX_BYTES) {
            throw refusal("too-large", MAX_BYTES >> 20);
        }
        return sheets(bytes, splitText).stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
    }

    public static void requireWhole(Sheet sheet) {
        if (sheet.cut()) {
            throw refusal("too-many-rows", MAX_ROWS);
        }
    }

    static InputException refusal(String key, Object... arguments) {
        return new InputException(MESSAGES.message(key, arguments));
    }

    /** For a sound file of a kind that is not read. */
    static InputException foreign(String kind) {
        return refusal("foreign", MESSAGES.message(kind));
    }

    private static List<Sheet> sheets(byte[] bytes, Function<String, List<Row>> splitText) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        if (head.startsWith(ZIP)) {
            return OfficeZip.read(bytes);
        }
        if (head.startsWith(COMPOUND_FILE)) {
            return CompoundFile.read(bytes);
        }
        for (Foreign kind : Foreign.values()) {
            if (Pattern.compile(kind.beginning, Pattern.DOTALL).matcher(head).lookingAt()) {
                throw foreign(kind.key);
            }
        }
        String text = TextDecoder.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        if (MARKUP.matcher(text).find()) {
            return MarkupTables.read(text);
        }
        if (JSON.matcher(text).find()) {
            throw refusal("json");
        }
        if (text.lines().filter(line -> !line.matches("[;,\\s]*")).count() > MAX_ROWS) {
            throw refusal("too-many-rows", MAX_ROWS);
        }
        return List.of(new Sheet("", false, splitText.apply(text), false));
    }
}
