package vrubka.course.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

/** All the names are made up. */
class RosterTest {
    private static final List<String> CLASS = List.of("Ёлкин Пётр Ильич", "Зайцева Анна Юрьевна");

    private static Roster read(String text) {
        return Roster.read(text.getBytes(StandardCharsets.UTF_8), "list.csv");
    }

    private static List<String> names(Roster roster) {
        return roster.people().stream().map(Person::name).toList();
    }

    private static List<String> warnings(Roster roster) {
        return roster.warnings().stream().map(text -> text.in(Language.EN)).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ёлкин Пётр Ильич\nЗайцева Анна Юрьевна",
                "# made up, \"all\n\nЁлкин Пётр Ильич\r\r  Зайцева\u00A0Анна   Юрьевна\u200B \r\n",
                "1. Ёлкин Пётр Ильич\n2) Зайцева Анна Юрьевна\n3.\n",
                "Деревянные конструкции\n1 Ёлкин Пётр Ильич\n2 Зайцева Анна Юрьевна\n",
                "1.\tЁлкин Пётр Ильич\n2.\tЗайцева Анна Юрьевна\n",
                "Список студентов, 3 курс\n\nЁлкин Пётр Ильич\nЗайцева Анна Юрьевна\nВсего: 2\nДекан ______",
                "Конструкции из дерева и пластмасс\nЁлкин Пётр Ильич\nЗайцева Анна Юрьевна",
                "\"Ёлкин Пётр Ильич\"\n\"Зайцева Анна Юрьевна\"",
                "Ёлкин Пётр Ильич;;\nЗайцева Анна Юрьевна;;",
                "Ёлкин, Пётр Ильич\nЗайцева, Анна Юрьевна",
                "1;Ёлкин;Пётр;Ильич;ПГС-31\n2;Зайцева;Анна;Юрьевна;ПГС-31",
                "Осень\nЁлкин Пётр Ильич;Группа 1;бюджет\nЗайцева Анна Юрьевна;Группа 1;договор",
                "№;ФИО\n#Н/Д;Ёлкин Пётр Ильич\n#Ли Ян;выбыл\n#2;Зайцева Анна Юрьевна",
                "Ф.И.О.\nЁлкин Пётр Ильич\nЗайцева Анна Юрьевна",
                "Фамилия, имя, отчество\nЁлкин Пётр Ильич\nЗайцева Анна Юрьевна",
                "№ п/п;Фамилия, имя, отчество\n1;2\n1;Ёлкин Пётр Ильич\n2;Зайцева Анна Юрьевна\n3;",
                "sep=;\r\n#;ФИО СТУДЕНТА\r\n1;Ёлкин Пётр Ильич\r\n2;Зайцева Анна Юрьевна\r\n",
                "Студенты;;\n;;\n;№;Студент\n;1;Ёлкин Пётр Ильич\n;;\n;№;Студент\n;;Зайцева Анна Юрьевна\n;Итого;2",
                "№;ФИО\n1;Ёлкин Пётр Ильич\n2;Зайцева Анна Юрьевна\nДекан;Сидоров С. С.",
                "Отчество\tИмя\tФамилия\nИльич\tПётр\tЁлкин\nЮрьевна\tАнна\tЗайцева",
                "Name,Surname\nПётр Ильич,Ёлкин\nАнна Юрьевна,Зайцева",
                "Full name, Group\n\"Ёлкин\nПётр Ильич\", \"А, Б\"\nЗайцева Анна Юрьевна,Группа 1",
                "Вариант;ФИО\n1;Ёлкин Пётр Ильич\n2;Зайцева Анна Юрьевна",
                "Вариант,Студент,Балл\n1,Ёлкин Пётр Ильич,5\n2,Зайцева Анна Юрьевна,4",
                "Вариант;Фамилия;Оценка\n1;Ёлкин Пётр Ильич;\n2;Зайцева Анна Юрьевна;",
                "Тема;ФИО\nРасчёт балки по прогибу;Ёлкин Пётр Ильич\nОтчёт;Зайцева Анна Юрьевна",
                "Роль;ФИО\nстароста;Ёлкин Пётр Ильич\nстудент;Зайцева Анна Юрьевна",
                "Name;ФИО;Last name\nAnn Lee;Ёлкин Пётр Ильич;Lee\nBo Li;Зайцева Анна Юрьевна;Li\nCy Wu;;Wu",
                "Отчёт;;ФИО\n;;Ёлкин Пётр Ильич\nName;Group;Зайцева Анна Юрьевна\nAnn Lee;A;",
                "ФИО;ФИО студента\nЮдин И. И.;Ёлкин Пётр Ильич\nЮдин И. И.;Зайцева Анна Юрьевна",
                "ФИО;Почта\nЁлкин Пётр Ильич;\n;a@example.org\nЗайцева Анна Юрьевна;",
                "№;ФИО;;;Балл\n1;Ёлкин;Пётр;Ильич;5\n2;Зайцева;Анна;Юрьевна;4",
                "ФИО\nЁлкин;Пётр;Ильич\nЗайцева;Анна;Юрьевна",
                "ФИО;\nЁлкин;Пётр Ильич\nЗайцева;Анна Юрьевна",
                "ФИО;Имя;Отчество\nЁлкин;Пётр;Ильич\nЗайцева;Анна;Юрьевна",
                "№;Студент;;;Группа\n;Фамилия;Имя;Отчество;\n1;Ёлкин;Пётр;Ильич;А\n2;Зайцева;Анна;Юрьевна;А",
                "№;ФИО;;;Группа;Почта\n;фамилия;имя;отчество;;\n1;Ёлкин;Пётр;Ильич;А\n2;Зайцева;Анна;Юрьевна;А",
                "№;Фамилия,\nп/п;имя, отчество\n1;Ёлкин Пётр Ильич\n2;Зайцева Анна Юрьевна",
                "№;ФИО;Оценка\n;студента;\n1;Ёлкин Пётр Ильич;\n2;Зайцева Анна Юрьевна;",
                "№;ФИО\n1;Ёлкин Пётр Ильич\n№;Зачётка;ФИО\n1;17;Зайцева Анна Юрьевна",
                "№;ФИО\n1;Ёлкин Пётр Ильич\n2;Зайцева Анна Юрьевна\n3;#ССЫЛКА!\n;Пересдача\n;Не явилось",
                "ФИО\n1 подгруппа\nЁлкин Пётр Ильич\nЗайцева Анна Юрьевна\nОтлично — 2\n\nКонсультация завтра",
                "Отметка времени,Ваше ФИО,Укажите вашу группу\n1.09,Ёлкин Пётр Ильич,А\n2.09,Зайцева Анна Юрьевна,А",
                "ФИО\nЁлкин Пётр Ильич\nАкадемический отпуск\nЗайцева Анна Юрьевна\nВакантное место\nТема занятия",
                "Student;ID\nPoints Possible;\nЁлкин Пётр Ильич;11\nЗайцева Анна Юрьевна;12\nStudent, Test;13",
                "ПГС-31\nЁлкин Пётр Ильич\nб-СТЗС 21\nЗайцева Анна Юрьевна",
                "Группа;ФИО;Роль\nГруппа 1;Ёлкин Пётр Ильич;староста\nГруппа 1;Зайцева Анна Юрьевна;студент",
            })
    void everyLayoutGivesTheSameNames(String text) {
        assertThat(names(read(text))).isEqualTo(CLASS);
        assertThat(names(read(Normalizer.normalize(text, Normalizer.Form.NFD)))).isEqualTo(CLASS);
    }

    @Test
    void doubtsAStudentWhoHasLeftAndANameBelowTheSignature() {
        Roster roster = read("№;ФИО;Статус\n1;Ли Ян;учится\n2;Ким Ир;отчислена\n;Декан\n;Юдин Иван Ильич");
        assertThat(names(roster)).containsExactly("Ли Ян", "Ким Ир", "Юдин Иван Ильич");
        assertThat(warnings(roster))
                .anyMatch(warning -> warning.contains("line 3") && warning.contains("despite its note"))
                .anyMatch(warning -> warning.contains("line 5") && warning.contains("below a signature"))
                .noneMatch(warning -> warning.contains("line 2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-8", "UTF-16", "UTF-16LE", "IBM866", "x-MacCyrillic"})
    void everyEncodingGivesTheSamePeople(String charset) {
        String text = "ФИО;Группа;E-mail;Бригада\r\nЁлкин Пётр Ильич;ПГС-31;e@example.org;2\r\n";
        assertThat(Roster.read(text.getBytes(Charset.forName(charset)), "list.csv")
                        .people())
                .containsExactly(new Person(
                        CLASS.get(0),
                        Optional.of("ПГС-31"),
                        Optional.of("e@example.org"),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of("2")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Имя,Фамилия,Логин,\"Индивидуальный номер\",\"Адрес электронной почты\",Группы",
                "\"First name\",\"Last name\",Username,\"ID number\",\"Email address\",Groups"
            })
    void readsMoodlesParticipants(String header) {
        assertThat(read("\uFEFF" + header + "\nАнна,Зайцева,az,0042,a@example.org,\"А, Б\"\n")
                        .people())
                .containsExactly(new Person(
                        "Зайцева Анна",
                        Optional.of("А, Б"),
                        Optional.of("a@example.org"),
                        Optional.of("az"),
                        Optional.of("0042"),
                        Optional.empty()));
    }

    @Test
    void groupsComeFromSectionLinesOrFromAColumnWithNoHeading() {
        for (String text : List.of(
                "Группа ПГС-31\nЛи Ян\nГруппа ПГС-32\nЛи Ян",
                "Список студентов группы ПГС-31\nЛи Ян\nГруппа ПГС-32 (25 чел.)\nЛи Ян",
                "№;ФИО;Балл\n;гр. ПГС-31;\n1;Ли Ян;\n;ПГС-32 (бюджет);4,5\n1;Ли Ян;",
                "ПГС-31 Ли Ян\nЛи Ян гр. ПГС-32",
                "ПГС-31\nФИО\nЛи Ян\nПГС-32\nФИО\nЛи Ян",
                "Ли Ян (ПГС-31)\nЛи Ян, гр. ПГС-32",
                "№;Фамилия;Имя;Данные\n;;;Группа\n1;Ли;Ян;ПГС-31\n2;Ли;Ян;ПГС-32",
                "Ли Ян;ПГС-31;студент@example.org\nЛи Ян;ПГС-32;")) {
            assertThat(read(text).people())
                    .extracting(person -> person.name() + "/" + person.group().orElseThrow())
                    .containsExactly("Ли Ян/ПГС-31", "Ли Ян/ПГС-32");
        }
    }

    @Test
    void oddNamesStayAsTheyAre() {
        List<String> odd = List.of(
                "Студент 1",
                "ann-lee@example.org",
                "student-20260000017",
                "Тестовый Студент 17",
                "=1+1",
                "<b>",
                "../x",
                "CON",
                "\"Граф\" д'Артаньян",
                "😀",
                "Dean Martin",
                "x'); DROP",
                "Студентов Иван",
                "Деканов Иван",
                "Староста Иван",
                "Я".repeat(5000));
        assertThat(names(read(String.join("\n", odd)))).isEqualTo(odd);
        assertThat(names(read("ФИО\n" + String.join("\n", odd)))).isEqualTo(odd);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% (староста)",
                "% [акад. отпуск]",
                "% (зам. старосты",
                "Зайцева (Волкова) Анна Юрьевна",
                "% - отчислена",
                "% — Перевод из другого института",
                "%-староста",
                "% СТАРОСТА",
                "% платно",
                "%, бюджет",
                "% ПГС-31",
                "% гр. 21-СТ",
                "% из ПГС-32",
                "ПГС-31 %",
                "% +7 (900) 000-00-00",
                "%, тел. 89000000000",
                "% 023101",
                "% <a@example.org>",
                "%*"
            })
    void aNoteLeavesTheNameWithAWarning(String form) {
        String line = form.replace("%", CLASS.get(1));
        for (String list : List.of("ФИО\n%s\n%s", "%s\n%s", "1. %s\n2. %s")) {
            Roster roster = read(list.formatted(CLASS.get(0), line));
            assertThat(names(roster)).isEqualTo(CLASS);
            assertThat(warnings(roster)).singleElement().asString().contains(CLASS.get(1), "without the note");
        }
    }

    @Test
    void namesThatOnlyLookLikeNotesOrFootersAreWhole() {
        List<String> whole = List.of(
                "Римский - Корсаков Иван",
                "Петрова-Водкина Анна-Мария",
                "Алиев Али Гасан оглы",
                "Ким Ир (мл.)",
                "Ким Ир (ст.)",
                "Платнов Иван Ильич",
                "Хорошо Анна Ильинична",
                "ИВАНОВ ИВАН",
                "иванов пётр",
                "Иванов И.И.",
                "van der Berg Jan",
                "Сидоров",
                "王小明");
        Roster roster = read("ФИО\n" + String.join("\n", whole));
        assertThat(names(roster)).isEqualTo(whole);
        assertThat(warnings(roster)).isEmpty();
    }

    @Test
    void aListOfCodesIsOfStudents() {
        assertThat(names(read("ST-001\nST-002\nST-003"))).containsExactly("ST-001", "ST-002", "ST-003");
    }

    @Test
    void aDoubtfulNameIsKeptWithAWarning() {
        Roster roster = read("Ёлкин Пётр\nЦой\nЗайцева Анна\nÈâàíîâ Èâàí");
        assertThat(roster.people()).hasSize(4);
        assertThat(warnings(roster))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Цой", "does not look like a name"),
                        second -> assertThat(second).contains("line 4", "garbled"));
    }

    @Test
    void aSkippedLineIsReportedWithItsNumber() {
        assertThat(warnings(read("Ведомость\n\nФИО;Группа\n\"Ли\nЯн\";1\n\nИтого;1\n")))
                .containsExactly("list.csv: line 7 (\"Итого 1\") is skipped: it is not a student's line");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "` ~ ~`|the list has no students",
                "ФИО;Группа~|the list has no students",
                "Кто;Группа~Ли Ян;1|line 1 (\"Кто Группа\"): it is not clear which column",
                "Ли Ян;Ким Ир~Ан Ю;Пак Чи|line 1 (\"Ли Ян Ким Ир\"): it is not clear which column",
                "~ФИО;ФИО~Ли Ян;Ким Ир|line 2 (\"ФИО ФИО\"): several columns",
                "ФИО~?????? ????|line 2 (\"?????? ????\"): the letters became question marks",
                "ФИО;Группа~Ли Ян;1~\"Ким Ир;2~Ан Ю;3|line 3: a quotation mark",
                "{\"format\":1}|this is not a class list",
            })
    void refusesWithFileLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("list.csv: " + message);
    }

    @Test
    void readsAWorkbookWhateverItIsCalled() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Титул").value(0, 0, "Осень");
            Worksheet sheet = workbook.newWorksheet("Список");
            sheet.value(0, 0, "Список студентов");
            sheet.value(2, 1, "ФИО");
            sheet.value(2, 3, "№ зачётной книжки");
            sheet.value(3, 1, CLASS.get(0));
            sheet.value(3, 3, 21000340.0);
            sheet.value(5, 1, CLASS.get(1));
        }
        Roster roster = Roster.read(bytes.toByteArray(), "list.csv");
        assertThat(names(roster)).isEqualTo(CLASS);
        assertThat(roster.people().get(0).idNumber()).contains("21000340");
        assertThat(warnings(roster)).singleElement().asString().contains("Титул");
    }

    @Test
    void refusesOtherFilesAndThosePastTheLimits(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Roster.read(zip(33 << 20), "a.xlsx")).hasMessageContaining("more than 32 MB");
        assertThatThrownBy(() -> Roster.read(new byte[Roster.MAX_BYTES + 1], "a"))
                .hasMessageContaining("5 MB");
        assertThatThrownBy(() -> read("Ли Ян\n".repeat(5001))).hasMessageContaining("more than 5000 rows");
        assertThatThrownBy(() -> Roster.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Roster.read(folder.resolve("a.csv"))).hasMessageContaining("a.csv: there is no such");
    }

    private static byte[] zip(int size) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(new byte[size]);
        }
        return bytes.toByteArray();
    }
}
