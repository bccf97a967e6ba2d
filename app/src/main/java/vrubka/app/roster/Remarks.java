package vrubka.app.roster;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the lines of a class list that name no student: titles, totals and signatures. */
final class Remarks {
    private static final String END = "(?![\\p{L}-])";
    private static final Pattern TOTAL = Pattern.compile("^(итого?|всего|total|количество|кол-во)" + END);
    private static final Pattern SIGNATURE = Pattern.compile("___|^(подпись|декан|зам|заместитель|зав|заведующ..|"
            + "директор|староста|преподаватель|куратор|методист|секретарь|составила?|утверждаю|дата|примечание|"
            + "signature|signed|date|teacher|lecturer|instructor|notes?|generated|exported|source)" + END);
    private static final Pattern TITLE = Pattern.compile(":$|^(\\S+ )?(групп[аы]|group)" + END
            + "|(?<![\\p{L}(])(список|ведомость|журнал|отчет|выгрузка|студенты|студентов|университет|институт|"
            + "министерство|кафедра|факультет|дисциплина|семестр|учебный год|class list|list of|roster|students|"
            + "report|semester|university)" + END + "|^\\d курс");
    private static final Pattern GROUP = Pattern.compile("(?iu)(?:группа|group):? (?:№ ?)?(\\S*\\d[^\\s:]*):?");
    private static final Pattern PHRASE = Pattern.compile("\\p{L}{3} (и|из|по|на|для|of|and|for) \\p{Ll}{3}");
    private static final Pattern SURNAME_LIKE_A_REMARK = Pattern.compile(
            "(?iu)(\\d+\\W+)?(староста|студентов|декан)( \\p{L}{2,}){1,2}(?<!группы|факультета|потока)");

    private Remarks() {}

    static boolean isTotal(String text) {
        return TOTAL.matcher(Names.key(text)).find();
    }

    static boolean isRemark(String text) {
        String key = Names.key(text);
        if (SURNAME_LIKE_A_REMARK.matcher(text).matches()) {
            return false;
        }
        return PHRASE.matcher(text).find()
                || Stream.of(TOTAL, SIGNATURE, TITLE)
                        .anyMatch(form -> form.matcher(key).find());
    }

    /** The group that a line such as «Группа ПГС-31» opens. */
    static Optional<String> group(Row row) {
        Matcher found = GROUP.matcher(row.text());
        return found.matches() ? Optional.of(found.group(1)) : Optional.empty();
    }
}
