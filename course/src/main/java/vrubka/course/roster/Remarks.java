package vrubka.course.roster;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the lines of a class list that name no student: titles, totals and signatures. */
final class Remarks {
    private static final String END = "(?![\\p{L}-])";
    private static final Pattern TOTAL = Pattern.compile("^(итого?|всего|total|количество|кол-во)" + END);
    private static final Pattern SIGNER = Pattern.compile("^(подпись|декан|зам|заместитель|зав|заведующ..|директор|"
            + "староста|преподаватель|экзаменатор|руководитель|лектор|куратор|методист|секретарь|составила?|"
            + "утверждаю|signature|signed|teacher|lecturer|instructor)" + END);
    private static final Pattern FOOTNOTE =
            Pattern.compile("___|^(дата|примечание|date|notes?|generated|exported|source)" + END);

    /** The lines of the count of marks that closes a ведомость, and the headings of a list's parts. */
    private static final Pattern TALLY = Pattern.compile("^[^\\p{L}]*(отлично|хорошо|(не ?)?(удовлетворительно|зачтено|"
            + "зачет|явил(ся|ась|ось|ись)|яв(ка|ки|ок)|допущен[аоы]?|аттестован[аоы]?|сдал[аои]?)|неуд|удовл|из них|"
            + "в том числе|средний балл|среднее|успеваемость|качество|присутствовал[ио]|отсутствовал[ио]|число|"
            + "отчислен([аоы]|ные)?|выбыл[аи]?|должники|бюджет(ники)?|платники|вакантно|резерв|"
            + "(вакантн|свободн)\\S+ мест[оа]|(в )?академ\\S* отпуске?|тем[аы] (заняти|лекци|урок|работ)\\S*|"
            + "(\\S+ )?(подгруппа|бригада))" + END);

    /** Rows that Canvas adds to its export of marks. */
    private static final Pattern CANVAS = Pattern.compile("points possible|student,? test|test student");

    private static final Pattern TITLE = Pattern.compile(":$|^(\\S+ )?(групп[аы]|group)" + END
            + "|(?<![\\p{L}(])(список|ведомость|журнал|отчет|выгрузка|студенты|студентов|университет|институт|"
            + "министерство|кафедра|факультет|дисциплина|семестр|учебный год|class list|list of|roster|students|"
            + "report|semester|university)" + END + "|^\\d курс");
    private static final Pattern GROUP = Pattern.compile("(?iu)(?:группа|group):? (?:№ ?)?(\\S*\\d[^\\s:]*):?");
    private static final Pattern CODE = Pattern.compile("(?<![^ (])(?:" + NameForms.GROUP_CODE + ")(?<![.-])");
    private static final Pattern BEFORE_CODE = Pattern.compile("|.*(?iu:групп[аы]|гр\\.?|group):? ?(№ ?)?");
    private static final Pattern PHRASE = Pattern.compile("\\p{L}{3} (и|из|по|на|для|of|and|for) \\p{Ll}{3}");
    private static final Pattern SURNAME_LIKE_A_REMARK = Pattern.compile(
            "(?iu)(\\d+\\W+)?(староста|студентов|декан)( \\p{L}{2,}){1,2}(?<!группы|факультета|потока)");

    private Remarks() {}

    /** Not a name, even in a numbered row. */
    static boolean isTotal(String text) {
        String key = Spellings.key(text);
        return TOTAL.matcher(key).find()
                || CANVAS.matcher(key).matches()
                || (TALLY.matcher(key).find() && !NameForms.isFull(text));
    }

    static boolean isSigner(String text) {
        return SIGNER.matcher(Spellings.key(text)).find();
    }

    static boolean isRemark(String text) {
        String key = Spellings.key(text);
        if (SURNAME_LIKE_A_REMARK.matcher(text).matches()) {
            return false;
        }
        return PHRASE.matcher(text).find()
                || isTotal(text)
                || Stream.of(SIGNER, FOOTNOTE, TITLE)
                        .anyMatch(form -> form.matcher(key).find());
    }

    /** A note beside a full name may say anything. */
    static boolean isRemarkWithoutName(String text) {
        String bare = WrittenName.of(WrittenName.unnumbered(text)).bare();
        return isRemark(NameForms.isFull(bare) ? bare : text);
    }

    /** The only group that a line such as «Список группы ПГС-31» or «ПГС-31 (бюджет)» speaks of. */
    static Optional<String> mentionedGroup(String line) {
        List<MatchResult> codes = CODE.matcher(line).results().toList();
        return codes.stream()
                .filter(code -> codes.size() == 1 && !isSigner(line) && !isTotal(line))
                .filter(code ->
                        BEFORE_CODE.matcher(line.substring(0, code.start())).matches())
                .map(MatchResult::group)
                .findFirst();
    }

    /** The group that a line such as «Группа ПГС-31» opens. */
    static Optional<String> group(String line) {
        Matcher found = GROUP.matcher(line);
        return found.matches() ? Optional.of(found.group(1)) : Optional.empty();
    }
}
