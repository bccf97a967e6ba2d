package vrubka.course.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.Language;

/** The samples are model-made, with made-up names; the xls, ods, docx and odt were saved by LibreOffice. */
class WorkbookRosterTest {
    private static Roster sample(String name) throws IOException {
        return Roster.read(Files.readAllBytes(Path.of("src/test/resources/lists", name)), "list");
    }

    /** Each sheet is its name and then its rows, with «|» between them and «;» between cells. */
    private static Roster workbook(String... sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            for (String text : sheets) {
                String[] rows = text.split("\\|", -1);
                Worksheet sheet = workbook.newWorksheet(rows[0]);
                for (int row = 1; row < rows.length; row++) {
                    String[] cells = rows[row].split(";", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row - 1, column, cells[column]);
                    }
                }
            }
        }
        return Roster.read(bytes.toByteArray(), "list");
    }

    private static String people(Roster roster) {
        return roster.people().stream()
                .map(person -> Stream.of(Optional.of(person.name()), person.group(), person.team(), person.idNumber())
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining("; "));
    }

    private static List<String> warnings(Roster roster) {
        return roster.warnings().stream().map(text -> text.in(Language.EN)).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strict.xlsx|0|Лаптева Нина Олеговна; Рогов Пётр Ильич",
                "plain.ods|0|Лаптева Нина Олеговна; Рогов Пётр Ильич",
                "surname-only.xlsx|0|Лаптева Нина Олеговна; Рогов Пётр Ильич",
                "moodle-key.xlsx|0|Лаптева Нина Олеговна/023101",
                "phantom-students.xlsx|3|Лаптева Нина Олеговна/ПГС-31; Рогов Пётр Ильич/ПГС-31",
                "merged-cells.xlsx|0|Лаптева Нина Олеговна/1; Рогов Пётр Ильич/1; Сомов Юрий Львович/2;"
                        + " Яшина Зоя Андреевна/2",
                "sheet-per-group.xlsx|0|Лаптева Нина Олеговна/ПГС-31; Рогов Пётр Ильич/ПГС-31;"
                        + " Сомов Юрий Львович/ПГС-32; Яшина Зоя Андреевна/ПГС-32",
                "groups.docx|2|Лаптева Нина Олеговна/ПГС-31/1; Рогов Пётр Ильич/ПГС-31/1; Яшина Зоя Андреевна/ПГС-32/1",
                "groups.odt|2|Лаптева Нина Олеговна/ПГС-31/1; Рогов Пётр Ильич/ПГС-31/1; Яшина Зоя Андреевна/ПГС-32/1"
            })
    void readsTheSample(String file, int warnings, String people) throws IOException {
        Roster roster = sample(file);
        assertThat(people(roster)).isEqualTo(people);
        assertThat(warnings(roster)).hasSize(warnings);
    }

    /** Its other columns hold ISO dates, errors and formulas, and one name has a comment. */
    @ParameterizedTest
    @ValueSource(strings = {"groups.xlsx", "groups.xls", "groups.ods"})
    void everyKindOfWorkbookGivesWhatItShows(String file) throws IOException {
        Roster roster = sample(file);
        assertThat(people(roster))
                .isEqualTo("Лаптева Нина Олеговна/ПГС-31/1/023101; Рогов Пётр Ильич/ПГС-31/1/023102;"
                        + " Сомов Юрий Львович/ПГС-31/2/023105; Яшина Зоя Андреевна/ПГС-32");
        assertThat(warnings(roster))
                .satisfiesExactly(
                        hidden -> assertThat(hidden).contains("sheet \"ПГС-31\": line 4", "Зуев", "hidden"),
                        struck -> assertThat(struck).contains("line 5", "Котова", "struck out"),
                        sheet -> assertThat(sheet).contains("Прошлый год", "hidden"));
    }

    @Test
    void sheetsOfMarksAndOfOtherPeopleMakeNoStudents() throws IOException {
        Roster roster = workbook(
                "Титул|Деревянные конструкции",
                "Список|ФИО|Лаптева Нина Олеговна|Рогов Пётр Ильич",
                "Баллы|ФИО;ДЗ|Лаптева Н. О.;5|Рогов П. И.;4|Сомов Ю. Л.;3",
                "Преподаватели|ФИО|Юдин Иван Ильич",
                "Породы|Name;Density|Pine;500");
        assertThat(people(roster)).isEqualTo("Лаптева Нина Олеговна; Рогов Пётр Ильич");
        assertThat(warnings(roster)).hasSize(4).anyMatch(warning -> warning.endsWith("left out: Сомов Ю. Л."));
    }

    @Test
    void groupsOnSheetsNeedNoHeaderAndMayShareAName() throws IOException {
        assertThat(people(workbook(
                        "ПГС-31|Рогов Пётр",
                        "Группа 32|Рогов Пётр",
                        "Лист3|Рогов Павел|Сомов Юрий",
                        "Заочники|Яшина Зоя")))
                .isEqualTo("Рогов Пётр/ПГС-31; Рогов Пётр/32; Рогов Павел; Сомов Юрий; Яшина Зоя/Заочники");
        assertThat(people(workbook("А|ФИО|Рогов Пётр Ильич", "Б|ФИО|Рогов Павел Ильич")))
                .isEqualTo("Рогов Пётр Ильич/А; Рогов Павел Ильич/Б");
    }

    @Test
    void aLoneSheetNamesTheGroupUnlessThatWouldChangeTheVariants() throws IOException {
        assertThat(people(workbook("ПГС-31|ФИО|Рогов Пётр"))).isEqualTo("Рогов Пётр/ПГС-31");
        assertThat(people(workbook("ПГС-31|ФИО;Бригада|Рогов Пётр;1"))).isEqualTo("Рогов Пётр/1");
    }

    @Test
    void onlyTheListItselfMustKeepToTheLimit() throws IOException {
        String rows = "|1;2".repeat(5001);
        assertThat(people(workbook("Данные" + rows, "Список|ФИО|Рогов Пётр"))).isEqualTo("Рогов Пётр");
        assertThatThrownBy(() -> workbook("Список|ФИО|Рогов Пётр" + rows)).hasMessageContaining("more than 5000 rows");
    }
}
