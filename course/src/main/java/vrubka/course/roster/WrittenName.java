package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vrubka.course.table.CellText;

/** A name apart from what was written beside it: «(староста)», «— отчислен», a group, a telephone. */
record WrittenName(String whole, String bare, List<String> notes) {
    private static final int LONGEST = 300;
    private static final Pattern NUMBERED = Pattern.compile("^(\\d{1,4}(?:[.)] ?| - | )|[-–—•*] )(?=\\p{L})");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)(?:[)\\]]|$)");
    private static final String STATUS = "(?iu:(?:зам\\.? ?)?старост[аы]|профорг|(?:отчисл|переве[дл]|перевед[её]н|"
            + "восстановл|выбыл|бюджет|платн|договор|контракт|целев|вольнослуш|академ)\\p{L}*|"
            + "(?:в )?акад|а/о|инд\\.? ?план|тел)(?![\\p{L}])";
    private static final String GROUP = "(?:(?iu:из|гр\\.?|групп[аы]) ?){0,2}(" + NameForms.GROUP_CODE + ")";
    private static final String PHONE = "\\+?\\d[\\d ()-]{8,}\\d";
    private static final Pattern EMAIL = Pattern.compile("[^\\s@,;<>]+@[^\\s@,;<>]+");
    private static final Pattern GROUP_NOTE = Pattern.compile("(?:^|[ ,;])" + GROUP + "(?:$|[ ,;])");
    private static final Pattern GROUP_FIRST = Pattern.compile("^" + GROUP + "[ ,:–—-]+(?=\\p{L}\\S* \\p{L})");

    /** Where a note begins, in the first group. A mere dash or comma begins one only after two words. */
    private static final List<Pattern> TAILS = List.of(
            Pattern.compile("[\\p{L}.]([ ,;:/–—-]+)(?=\\p{Ll})" + STATUS),
            Pattern.compile("[\\p{L}.]([ ,;:/][ ,;:/–—-]*)(?:" + PHONE + "|\\S+@\\S|" + GROUP + "(?:$|[ ,;]))"),
            Pattern.compile("[\\p{L}.](( ?[,;:/–—]| -) ?" + STATUS + ")"),
            Pattern.compile("\\p{L} \\S*[\\p{L}.](( ?[,;:/–—] ?| - ?|- )[\\p{Ll}\\d+]| №? ?\\d{5}| (?=\\p{Lu}{4})"
                    + STATUS + "| ?[*!+?]+$)"),
            Pattern.compile("\\p{L} \\S+ \\S*[\\p{L}.]( [-–—] | " + STATUS + ")"));

    static boolean isNumbered(String text) {
        return NUMBERED.matcher(text).find();
    }

    static String unnumbered(String text) {
        return NUMBERED.matcher(text).replaceFirst("");
    }

    static WrittenName of(String text) {
        if (text.length() > LONGEST) {
            return new WrittenName(text, text, List.of());
        }
        var notes = new ArrayList<String>();
        String rest = text;
        Matcher group = GROUP_FIRST.matcher(rest);
        if (group.find()) {
            notes.add(group.group(1));
            rest = rest.substring(group.end());
        }
        // Brackets are blanked first, so that nothing inside them passes for the beginning of a tail.
        int end = tail(BRACKETS.matcher(rest)
                .replaceAll(found -> found.group().matches("\\(\\d{3,4}\\)")
                        ? "$0"
                        : " ".repeat(found.group().length())));
        String head = rest.substring(0, end);
        BRACKETS.matcher(head).results().forEach(found -> notes.add(found.group(1)));
        notes.add(rest.substring(end).replaceFirst("^[ ,;:/–—-]+", ""));
        notes.removeIf(String::isBlank);
        String bare = CellText.tidy(BRACKETS.matcher(head).replaceAll(" "));
        return notes.isEmpty() || bare.isEmpty()
                ? new WrittenName(text, text, List.of())
                : new WrittenName(text, bare, notes);
    }

    /** Of a name that stands in several cells, each of which may have a note. */
    static WrittenName of(List<String> parts) {
        List<WrittenName> each = parts.stream().map(WrittenName::of).toList();
        return new WrittenName(
                String.join(" ", parts),
                each.stream().map(WrittenName::bare).collect(Collectors.joining(" ")),
                each.stream().flatMap(part -> part.notes.stream()).toList());
    }

    Optional<String> group() {
        return notes.stream()
                .flatMap(note -> GROUP_NOTE.matcher(note).results())
                .map(found -> found.group(1))
                .findFirst();
    }

    Optional<String> email() {
        return notes.stream()
                .flatMap(note -> EMAIL.matcher(note).results())
                .map(found -> found.group())
                .findFirst();
    }

    private static int tail(String text) {
        return TAILS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::find)
                .mapToInt(found -> found.start(1))
                .min()
                .orElse(text.length());
    }
}
