package vrubka.course.inbox;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.roster.Spellings;
import vrubka.course.table.Row;
import vrubka.course.table.Sheet;
import vrubka.solver.text.Language;

/** The row of headings in a table of paper hand-ins, whose columns the teacher may have moved, added or deleted. */
record PaperHeadings(Row row, int name, Optional<Integer> code) {
    private static final Pattern STEP = Pattern.compile("\\d+ ?\\. ?\\D.*");
    private static final int ROWS_SEARCHED = 20;

    static Optional<PaperHeadings> of(Sheet sheet) {
        return sheet.rows().stream()
                .limit(ROWS_SEARCHED)
                .filter(row -> row.filled().stream().anyMatch(STEP.asMatchPredicate()))
                .flatMap(row -> headed(row, "paper.student").or(() -> headed(row, "paper.name")).stream()
                        .map(name -> new PaperHeadings(row, name, headed(row, "paper.code"))))
                .findFirst();
    }

    /** The places in a row that are not about who the student is. */
    List<Integer> answerPlaces(int width) {
        Optional<Integer> group = headed(row, "paper.group");
        return IntStream.range(0, width)
                .boxed()
                .filter(place -> place != name && !code.equals(Optional.of(place)) && !group.equals(Optional.of(place)))
                .toList();
    }

    /** The column at each place in the row that has a known heading. */
    Map<Integer, PaperForm.Column> match(List<PaperForm.Column> columns) {
        var matched = new TreeMap<Integer, PaperForm.Column>();
        match(columns, matched, (typed, heading) -> squeezed(typed).equals(squeezed(heading)));
        match(
                columns,
                matched,
                (typed, heading) -> Spellings.key(squeezed(typed)).equals(Spellings.key(squeezed(heading))));
        match(columns, matched, PaperHeadings::isGarbled);
        return matched;
    }

    /** Headings that have come to read alike, as those of σ and τ may, go by their order if none is missing. */
    private void match(
            List<PaperForm.Column> columns, Map<Integer, PaperForm.Column> matched, BiPredicate<String, String> fits) {
        IntStream.range(0, row.cells().size())
                .boxed()
                .filter(place -> !matched.containsKey(place)
                        && STEP.matcher(row.text(place)).matches())
                .collect(Collectors.groupingBy(row::text, TreeMap::new, Collectors.toList()))
                .forEach((typed, places) -> {
                    List<PaperForm.Column> fitting = columns.stream()
                            .filter(column -> !matched.containsValue(column) && fits.test(typed, column.heading()))
                            .toList();
                    if (fitting.size() == places.size()) {
                        IntStream.range(0, places.size()).forEach(i -> matched.put(places.get(i), fitting.get(i)));
                    }
                });
    }

    /** Saved in a Windows code page, a heading has a question mark for each Greek letter, or a digit for a power. */
    private static boolean isGarbled(String typed, String heading) {
        return typed.length() == heading.length()
                && IntStream.range(0, typed.length())
                        .allMatch(i -> typed.charAt(i) == '?'
                                ? !Character.UnicodeBlock.BASIC_LATIN.equals(
                                                Character.UnicodeBlock.of(heading.charAt(i)))
                                        && !Character.UnicodeBlock.CYRILLIC.equals(
                                                Character.UnicodeBlock.of(heading.charAt(i)))
                                : squeezed(typed.substring(i, i + 1)).equals(squeezed(heading.substring(i, i + 1))));
    }

    private static String squeezed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace(" ", "").replace("_", "");
    }

    private static Optional<Integer> headed(Row row, String key) {
        List<String> names = Stream.of(Language.values())
                .map(language -> PaperForm.say(key, language).toLowerCase(Locale.ROOT))
                .toList();
        return IntStream.range(0, row.cells().size())
                .boxed()
                .filter(place -> names.contains(row.text(place).toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
