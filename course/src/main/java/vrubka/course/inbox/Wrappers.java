package vrubka.course.inbox;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import vrubka.course.table.Row;
import vrubka.course.table.TableFile;
import vrubka.grader.reading.SubmissionReader;
import vrubka.grader.reading.TextDecoder;
import vrubka.solver.text.InputException;

/** Finds an answers file that was pasted into something else: a letter, Moodle's online text, Markdown or Word. */
final class Wrappers {
    private static final Pattern DOCUMENT = Pattern.compile("(?s).*\\.(x?html?|md|markdown|text|docx|odt)");
    private static final String QUOTE = "[\"'«»“”„‘’]";
    private static final Pattern START =
            Pattern.compile("(?i)\\{[\\s\\h]*+" + QUOTE + "?(?:format|student|answers|\\$schema)" + QUOTE + "?\\h*+:");
    private static final Pattern ANSWERS = Pattern.compile("(?i)answers" + QUOTE + "?\\h*+:");

    /** What is left outside when a brace has closed the answers too soon. */
    private static final Pattern LEFT_OVER = Pattern.compile("\\w" + QUOTE + "\\h*+:|(?m)^[\\h,]*+}");

    private static final int MOST_PIECES = 20;

    private Wrappers() {}

    static boolean isDocument(String lowerCaseName) {
        return DOCUMENT.matcher(lowerCaseName).matches();
    }

    /**
     * The text of a document, if it seems to hold answers.
     *
     * @throws InputException if it cannot be read
     */
    static Optional<String> textWithAnswers(String lowerCaseName, byte[] bytes) {
        String text = lowerCaseName.endsWith(".docx") || lowerCaseName.endsWith(".odt")
                ? TableFile.read(bytes).stream()
                        .flatMap(sheet -> sheet.rows().stream())
                        .map(Row::text)
                        .collect(Collectors.joining("\n"))
                : TextDecoder.decode(bytes);
        return Optional.of(text)
                .filter(written -> written.contains("{") && written.contains("answers"))
                .map(written -> lowerCaseName.matches("(?s).*html?") ? shown(written) : written)
                .filter(shown -> START.matcher(shown).find());
    }

    /** Each answers file in a text. There are none if cutting them out might lose an answer. */
    static List<byte[]> piecesOf(byte[] bytes) {
        if (bytes.length > SubmissionReader.MAX_BYTES) {
            return List.of();
        }
        String text;
        try {
            text = TextDecoder.decode(bytes);
        } catch (InputException binary) {
            return List.of();
        }
        var pieces = new ArrayList<byte[]>();
        Matcher start = START.matcher(text);
        int at = 0;
        while (start.find(at)) {
            int end = end(text, start.start());
            String piece = text.substring(start.start(), end);
            if (holdsKeys(text.substring(at, start.start()))
                    || !ANSWERS.matcher(piece).find()
                    || pieces.size() == MOST_PIECES) {
                return List.of();
            }
            pieces.add(piece.getBytes(StandardCharsets.UTF_8));
            at = end;
        }
        return holdsKeys(text.substring(at)) ? List.of() : pieces;
    }

    private static boolean holdsKeys(String outside) {
        return LEFT_OVER.matcher(outside).find();
    }

    /** Past the brace that closes this one, or the end of the text. */
    private static int end(String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    private static String shown(String html) {
        Document page = Jsoup.parse(html);
        page.select("p, div, li, tr, pre").forEach(block -> block.appendText("\n"));
        return page.body().wholeText().replace('\u00A0', ' ');
    }
}
