package vrubka.web.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Numbers;

/**
 * The class, a row a student, as the teacher has searched and sorted it.
 *
 * @param byName the heading of the names
 * @param hidden how many students the search leaves out
 * @param provisional whether any figure shown is so
 */
public record ClassTable(
        Query query,
        List<String> groups,
        Heading byName,
        List<Heading> headings,
        List<Line> lines,
        int hidden,
        boolean provisional) {
    private static final String NAME = "name";
    private static final String PROVISIONAL = "provisional";
    private static final String DESCENDING = "-";

    /** The sort is a column's key, after a minus for the descending order; with none the list's order holds. */
    public record Query(String text, String group, String sort) {
        String address(String otherSort) {
            return "?q=" + URLEncoder.encode(text, StandardCharsets.UTF_8) + "&group="
                    + URLEncoder.encode(group, StandardCharsets.UTF_8) + "&sort=" + otherSort + "#class";
        }
    }

    /** The key is of ASCII letters and figures. */
    record Column(String key, String title, boolean onPhone) {}

    /** Its address sorts by it, and its order is as {@code aria-sort} has it. */
    public record Heading(String title, boolean onPhone, String address, String order) {}

    /** One without a rank is sorted last in either direction. */
    public record Figure(String text, String tone, Optional<Double> rank, Optional<String> address) {
        static Figure words(String text) {
            return new Figure(text, "idle", Optional.empty(), Optional.empty());
        }

        static Figure plain(String text, double rank) {
            return new Figure(text, "", Optional.of(rank), Optional.empty());
        }

        static Figure score(double score, PageWords words) {
            int mark = GradeScale.PERCENT.mark(score, 0);
            return new Figure(
                    Numbers.exact(score, words.language()),
                    mark == 2 ? "bad" : mark == 3 ? "warn" : "good",
                    Optional.of(score),
                    Optional.empty());
        }

        /** Parts that the teacher has yet to mark may raise it. */
        Figure provisional() {
            return new Figure(text + "*", PROVISIONAL, rank, address);
        }

        Figure leadingTo(String page) {
            return new Figure(text, tone, rank, Optional.of(page));
        }
    }

    /** The flags are what the teacher should look into. */
    public record Line(String name, String group, String address, List<Figure> figures, List<String> flags) {}

    static ClassTable of(List<Column> columns, List<Line> all, Query query, PageWords words) {
        Collator alphabet = Collator.getInstance(Locale.forLanguageTag("ru"));
        List<String> sought = List.of(folded(query.text()).split("[\\s.,]+"));
        List<Line> shown = all.stream()
                .filter(line -> query.group().isEmpty() || query.group().equals(line.group()))
                .filter(line -> sought.stream().allMatch(folded(line.name() + " " + line.group())::contains))
                .sorted(order(columns, query.sort(), alphabet))
                .toList();
        return new ClassTable(
                query,
                all.stream()
                        .map(Line::group)
                        .filter(group -> !group.isEmpty())
                        .distinct()
                        .sorted(alphabet)
                        .toList(),
                heading(new Column(NAME, words.say("class.name"), true), query),
                columns.stream().map(column -> heading(column, query)).toList(),
                shown,
                all.size() - shown.size(),
                shown.stream()
                        .flatMap(line -> line.figures().stream())
                        .anyMatch(figure -> figure.tone().equals(PROVISIONAL)));
    }

    private static Heading heading(Column column, Query query) {
        boolean ascending = query.sort().equals(column.key());
        return new Heading(
                column.title(),
                column.onPhone(),
                query.address((ascending ? DESCENDING : "") + column.key()),
                ascending ? "ascending" : query.sort().equals(DESCENDING + column.key()) ? "descending" : "none");
    }

    private static Comparator<Line> order(List<Column> columns, String sort, Collator alphabet) {
        int sign = sort.startsWith(DESCENDING) ? -1 : 1;
        String key = sort.substring(sign < 0 ? 1 : 0);
        if (key.equals(NAME)) {
            return (one, other) -> sign * alphabet.compare(one.name(), other.name());
        }
        int column = columns.stream().map(Column::key).toList().indexOf(key);
        return Comparator.comparingDouble(line -> column < 0
                ? 0
                : line.figures().get(column).rank().map(rank -> sign * rank).orElse(Double.MAX_VALUE));
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
