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
    private static final Pattern TITLE = Pattern.compile(":$|(?<![\\p{L}(])(список|ведомость|журнал|отчет|выгрузка|"
            + "групп[аы]|студенты|студентов|университет|институт|министерство|кафедра|факультет|дисциплина|семестр|"
            + "учебный год|\\d курс|class list|list of|roster|students|group|report|semester|university)" + END);
    private static final Pattern GROUP = Pattern.compile("(?iu)(?:группа|group):? (?:№ ?)?(\\S*\\d[^\\s:]*):?");
    private static final Pattern PHRASE = Pattern.compile("\\p{L}{3} (и|из|по|на|для|of|and|for) \\p{L}{3}");

    private Remarks() {}

    static boolean isTotal(String text) {
        return TOTAL.matcher(Names.key(text)).find();
    }

    static boolean isRemark(String text) {
        String key = Names.key(text);
        return Stream.of(TOTAL, SIGNATURE, TITLE, PHRASE)
                .anyMatch(form -> form.matcher(key).find());
    }

    /** The group that a line such as «Группа ПГС-31» opens. */
    static Optional<String> group(Row row) {
        Matcher found = GROUP.matcher(row.text());
        return found.matches() ? Optional.of(found.group(1)) : Optional.empty();
    }
}
