package vrubka.course.roster;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a class list holds, with the headings it goes by. Headings are compared without punctuation. */
enum Column {
    FULL_NAME("(фио|фамилияи?имя(и?отчество)?|имя(отчество)?и?фамилия|фамилияи?(ио|инициалы)|полноеимя)"
            + "(студент(а|ов)|обучающ(егося|ихся)|учащ(егося|ихся)|слушател(я|ей)|участника|пользователя"
            + "|ученик(а|ов)|курсант(а|ов)|магистрант(а|ов)|исполнителя)?(полностью|полное)?"
            + "|студенты?|обучающ(ий|ие)ся|учащ(ий|ие)ся|слушател[ьи]|участники?|ученики?|курсанты?|магистранты?"
            + "|имястудента|fio|(students?)?(full|display)?names?|nameofstudent|students?|participants?"
            + "|firstname(last|sur)name|(last|sur)namefirstname"),
    LAST_NAME("фамили[яию](студента)?|lastname|surname|familyname"),
    FIRST_NAME("имя(и?отчество)?|ио|инициалы|firstname|givennames?|forename"),
    MIDDLE_NAME("отчество|middlename|patronymic"),
    GROUP("(учебная|академическая)?групп[аыу]|(номер|шифр|код|№)группы|гр|groups?|groupname|class|cohort"),
    EMAIL("(адрес)?(эл(ектронн(ая|ой))?)?почт[аы]|эл(ектронный)?адрес|[eе]?mail(address)?|[еи]мейл"),
    USERNAME("логин|имяпользователя|username|login"),
    ID_NUMBER("индивидуальныйномер|идентификатор|(номер|№)?зач(етн(ая|ой))?кн(ижк[аи])?|(номер|№)?зачетк[аи]"
            + "|(номер|№)студ(енческого)?(билета)?|шифр|idnumber|student(id|number)"),
    TEAM("бригада|команда|(номер|№)(бригады|команды)|team|teamname"),
    NUMBER("[№#n]о?(пп)?|пп|номер(пп)?|no|nr|num|number|id");

    private static final int LONGEST_HEADING = 100;
    private static final Pattern NOISE = Pattern.compile("\\([^()\\d]*\\)|[^\\p{L}\\p{N}№#]");

    /** A form's question: «Ваша группа», «Укажите ФИО». */
    private static final Pattern ASKING =
            Pattern.compile("(?iu)^\\P{L}*((укажите|введите|выберите|напишите|enter|ваш[аеиу]?|сво[еёию]|your) )+");

    private static final Pattern SURNAME_FIRST = Pattern.compile("(?iu)\\P{L}*ф");
    private static final Pattern OF_A_STUDENT = Pattern.compile("студент|обучающ|учащ|слушател");
    private static final Pattern ROLE = Pattern.compile(
            "студент|обучающийся|учащийся|слушатель|участник|ученик|курсант|магистрант|student|participant");

    private final Pattern headings;

    Column(String headings) {
        this.headings = Pattern.compile(headings);
    }

    static Optional<Column> headed(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        String heading = bare(cell);
        return Stream.of(values())
                .filter(column -> column.headings.matcher(heading).matches())
                .findFirst();
    }

    /** How surely a heading is that of the students' full names: «ФИО студента» 2, «ФИО» 1, «Name» and the rest 0. */
    static int sureness(String cell) {
        if (!SURNAME_FIRST.matcher(unasked(cell)).lookingAt() || !headed(cell).equals(Optional.of(FULL_NAME))) {
            return 0;
        }
        return OF_A_STUDENT.matcher(bare(cell)).find() ? 2 : 1;
    }

    /** Whether the word may as well say who somebody is, in that person's row. */
    static boolean isRole(String cell) {
        return ROLE.matcher(bare(cell)).matches();
    }

    private static String bare(String cell) {
        return NOISE.matcher(Spellings.key(unasked(cell))).replaceAll("");
    }

    private static String unasked(String cell) {
        return cell.length() > LONGEST_HEADING ? cell : ASKING.matcher(cell).replaceFirst("");
    }

    boolean isName() {
        return this == FULL_NAME || this == LAST_NAME || this == FIRST_NAME || this == MIDDLE_NAME;
    }
}
