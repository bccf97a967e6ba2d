package vrubka.grader.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.calc.Menu;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.Text;

/** Reads the label of a table's row, or those of a question's options. */
final class MenuReader {
    private static final Pattern BETWEEN = Pattern.compile("(?:[\\s,;.+()\\[\\]\"]|(?<!\\p{L})(?iu:и|and)(?!\\p{L}))+");

    /** Words before a label, as in «двутавр № 24а», «I24» and «профиль = 24». */
    private static final Pattern LEAD =
            Pattern.compile("(?iu)(?!.*(?<!\\p{L})(?:не|not)(?!\\p{L}))(?:[\\p{L}_]+[ .:=]+)+|[I\\[]|.*№");

    private static final int MOST_LISTED = 12;

    private MenuReader() {}

    static Reading read(Typed typed, Menu menu) {
        String text = typed instanceof Typed.Written written ? Glyphs.plain(written.text()) : AnswerReader.shown(typed);
        if (text.isEmpty() || text.equals("[]")) {
            return new Reading.Missing();
        }
        if (text.length() > AnswerReader.MAX_LENGTH) {
            return new Reading.Unreadable(AnswerReader.shown(typed), ReadingMessages.that("answer.long"));
        }
        List<String> labels = menu.labels();
        Optional<List<Integer>> found = one(text, menu).map(List::of).or(() -> many(text, menu));
        if (found.isEmpty() || (found.get().size() > 1 && !menu.several())) {
            Text cause = found.isPresent()
                    ? ReadingMessages.that("menu.one")
                    : labels.size() > MOST_LISTED
                            ? ReadingMessages.that("menu.not-in-table")
                            : ReadingMessages.that("menu.unknown", String.join("; ", labels));
            return new Reading.Unreadable(AnswerReader.shown(typed), cause);
        }
        return new Reading.Picked(found.get().stream().map(labels::get).toList());
    }

    private static Optional<Integer> one(String text, Menu menu) {
        Matcher lead = LEAD.matcher(text);
        return index(text, menu)
                .or(() -> lead.lookingAt() ? index(text.substring(lead.end()), menu) : Optional.empty());
    }

    /** Labels of one character may be run together: «13». */
    private static Optional<List<Integer>> many(String text, Menu menu) {
        boolean single = menu.several() && menu.labels().stream().allMatch(label -> label.length() == 1);
        List<Optional<Integer>> found = BETWEEN.splitAsStream(text)
                .flatMap(word -> single ? word.codePoints().mapToObj(Character::toString) : Stream.of(word))
                .filter(word -> !word.isEmpty())
                .map(word -> index(word, menu))
                .toList();
        return found.isEmpty() || found.contains(Optional.<Integer>empty())
                ? Optional.empty()
                : Optional.of(found.stream()
                        .flatMap(Optional::stream)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static Optional<Integer> index(String word, Menu menu) {
        return menu.indexOf(word).stream().boxed().findFirst();
    }
}
