package vrubka.course.roster;

import java.util.Collection;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What names of people and of groups look like. No form is a proof, so each use weighs it against the whole list. */
final class NameForms {
    /** As ПГС-31, б-СТЗС21, 21-СТ or 08.03.01-ПГС/2. */
    static final String GROUP_CODE = "(?=\\S{0,12}\\d)(?=\\S{0,12}\\p{Lu}(?:\\p{Lu}|\\p{L}{0,3}-|\\d)|\\d+-\\p{Lu})"
            + "[\\p{L}\\d][\\p{L}\\d./_–-]{2,24}|(?:\\p{L}{1,2}-)?\\p{Lu}{2,6}(?: | ?[-–] ?)\\d[\\p{L}\\d./-]{0,10}";

    private static final int LONGEST = 200;
    private static final String WORD = "\\p{Lu}[\\p{L}\\p{M}'’ʻ`.-]*+";
    private static final Pattern GROUP = Pattern.compile(GROUP_CODE);
    private static final Pattern PART = Pattern.compile(WORD + "( " + WORD + "| \\p{Ll}{2,4})?");
    private static final Pattern FULL =
            Pattern.compile(WORD + ",?( \\p{Ll}{2,3})?( " + WORD + "){1,4}( \\p{Ll}{2,4})?");
    private static final Pattern CAPITALISED = Pattern.compile("(\\d+\\W+)?\\p{Lu}\\S*+( \\p{Lu}\\S*+){1,2}");
    private static final Pattern ENDING =
            Pattern.compile("([ое]ва?|[иы]на?|[сц]к(ий|ая)|[еи]нко|[ую]к|[яа]н|вич|[вч]на|дзе|швили)( |$)");
    private static final Pattern RUSSIAN = Pattern.compile("[а-я]");
    private static final Pattern LOST = Pattern.compile("\\?{2,}[ .,]+\\?|^\\?{3,}$");

    /** UTF-8 taken for Windows-1252 or 1251, and 1251 taken for 1252, and saved so. */
    private static final Pattern GARBLED =
            Pattern.compile("[\\uFFFD─-▓]|([ÐÑ][^\\p{ASCII}]){2}|[À-ÿ]{4}|([РС][^\\p{ASCII}А-я]){2}");

    private NameForms() {}

    /** Two words or more, capitalised as names are. */
    static boolean isFull(String text) {
        return text.length() < LONGEST && FULL.matcher(text).matches();
    }

    /** The same, whatever number stands before it and whatever note after. */
    static boolean holdsFull(String text) {
        return text.length() < LONGEST
                && isFull(WrittenName.of(WrittenName.unnumbered(text)).bare());
    }

    /** Two or three words of any make, each with a capital, perhaps after a number. */
    static boolean isCapitalised(String text) {
        return CAPITALISED.matcher(text).matches();
    }

    /** A first name or a patronymic. */
    static boolean isPart(String text) {
        return text.length() < LONGEST && PART.matcher(text).matches();
    }

    /** False only of Russian words that are neither capitalised nor end as names do. */
    static boolean mayBeName(String text) {
        return isFull(text) || !RUSSIAN.matcher(Spellings.key(text)).find() || hasEnding(text);
    }

    /** Whether a word ends as Russian surnames and patronymics do. */
    static boolean hasEnding(String text) {
        return ENDING.matcher(Spellings.key(text)).find();
    }

    static boolean isGroupCode(String text) {
        return GROUP.matcher(text).matches();
    }

    /** Excel writes «?» for each letter that the system's code page lacks. */
    static boolean isLost(String text) {
        return text.length() < LONGEST && LOST.matcher(text).find();
    }

    static boolean isGarbled(String text) {
        return GARBLED.matcher(text).find();
    }

    /** More than half. */
    static <T> boolean most(Collection<T> items, Predicate<T> test) {
        return 2 * items.stream().filter(test).count() > items.size();
    }
}
