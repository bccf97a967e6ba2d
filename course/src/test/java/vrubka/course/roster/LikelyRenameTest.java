package vrubka.course.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.text.Language;

/** All the names are made up. */
class LikelyRenameTest {
    private static List<Person> list(String lines) {
        String text = "ФИО;Группа;Зачётка\n" + lines.replace('~', '\n');
        return Roster.read(text.getBytes(StandardCharsets.UTF_8), "list.csv").people();
    }

    private static List<Student> enrolled(String lines) {
        return Enrolment.of(List.of(), list(lines)).all();
    }

    private static WhoIsWho same(String name) {
        return new WhoIsWho(List.of(name), List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "Рогв Пётр Ильич, Рогов Пётр Ильич",
        "Рогов Птёр, Рогов Пётр Ильич",
        "Рогов П. И., Рогов Пётр Ильич",
        "РоговПётр Ильич, Рогов Пётр Ильич",
        "Pогов Пeтр, Рогов Пётр",
        "Rogov Petr, Рогов Пётр",
        "Рогов, Рогов Пётр Ильич",
        "Рогов Пётр Иванович, Рогов Пётр Ильич",
        "Лаптева Нина Олеговна, Рогова Нина Олеговна",
        "Рогв Пётр;А, Рогов Пётр;Б",
        "Ли Ян;;17, Цой Виктор;;17"
    })
    void aLikelyRenameWaitsForTheTeachersWord(String was, String now) {
        List<Student> before = enrolled(was + "~Сомов Юрий");
        List<Person> list = list(now + "~Сомов Юрий~Яшина Зоя");
        String name = list.get(0).name();

        Enrolment asked = Enrolment.of(before, list);
        assertThat(asked.newcomers()).extracting(Student::label).containsExactly("Яшина Зоя");
        assertThat(asked.all()).startsWith(before.get(0));
        assertThat(asked.warnings()).containsExactly(new LikelyRename(before.get(0), list.get(0)));

        for (String word : List.of(name, WhoIsWho.ALL)) {
            Enrolment same = Enrolment.of(before, list, same(word));
            assertThat(same.renames()).isEqualTo(Map.of(before.get(0).id(), name));
            assertThat(same.all()).hasSize(3);
            assertThat(Enrolment.of(before, list, new WhoIsWho(List.of(), List.of(word)))
                            .newcomers())
                    .extracting(Student::label)
                    .containsExactly(name, "Яшина Зоя");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Рогов Пётр Ильич, Рогов Олег Львович",
        "Рогов Пётр Ильич, Сомов Пётр Ильич",
        "Рогов Пётр;;17, Рогин Пётр;;18",
        "Студент 11, Студент 12",
        "Рогов Пётр, Рогов Пётр~Рогова Петра"
    })
    void anotherPersonIsNotAskedAbout(String was, String now) {
        Enrolment after = Enrolment.of(enrolled(was), list(now));
        assertThat(after.newcomers()).hasSize(1);
        assertThat(after.warnings()).noneMatch(LikelyRename.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource({
        "Рогов Петр, Рогов Пётр",
        "Рогов Пётр, Рогов Пётр Ильич",
        "Лаптева Нина;;17, Рогова Нина;;017",
        "ђогов ЏЮтр €льич;Џѓ‘-31, Рогов Пётр Ильич;ПГС-31",
        "Josй Nъсez, José Núñez"
    })
    void aSureMatchIsOneStudentWithBothNames(String was, String now) {
        List<Student> before = enrolled(was);
        String name = list(now).get(0).name();
        Enrolment after = Enrolment.of(before, list(now));

        assertThat(after.all())
                .singleElement()
                .extracting(Student::names)
                .isEqualTo(List.of(before.get(0).label(), name));
        assertThat(after.warnings().get(0).in(Language.EN)).contains("--same-person \"" + name + "\"");
        assertThat(Enrolment.of(after.all(), list(now), same(name)).renames()).containsValue(name);
    }

    @Test
    void anotherPersonTakesTheirNameBackFromAWrongMatch() {
        List<Person> list = list("Рогов Пётр Ильич");
        List<Student> matched = Enrolment.of(enrolled("Рогов Пётр"), list).all();
        var other = new WhoIsWho(List.of(), List.of("Рогов Пётр Ильич"));
        List<Student> apart = Enrolment.of(matched, list, other).all();

        assertThat(apart)
                .extracting(Student::names)
                .containsExactly(List.of("Рогов Пётр"), List.of("Рогов Пётр Ильич"));
        assertThat(Enrolment.of(apart, list, other).all()).isEqualTo(apart);
    }

    @Test
    void allNeitherGuessesBetweenTwoNorDropsAPatronymic() {
        Enrolment after = Enrolment.of(
                enrolled("Рогов~Сомов Юрий Львович"), list("Рогов Пётр~Рогов Олег~Сомов Юрий"), same(WhoIsWho.ALL));
        assertThat(after.renames()).isEmpty();
        assertThat(after.warnings()).filteredOn(LikelyRename.class::isInstance).hasSize(2);
    }

    @Test
    void namesThatWereEnrolledWithTheirNotesAreFoundAgain() {
        List<String> written = List.of(
                "Рогов Пётр (староста)",
                "Ли Ян (ПГС-32)",
                "Ли Ян (ПГС-31)",
                "Ким Ир (мл.)",
                "Ким Ир",
                "Ан Ю - отчислен");
        List<Student> before = Enrolment.of(
                        List.of(), written.stream().map(Person::named).toList())
                .all();
        Enrolment after = Enrolment.of(before, list(String.join("~", written)));

        assertThat(after.newcomers()).isEmpty();
        assertThat(after.warnings()).noneMatch(LikelyRename.class::isInstance);
        assertThat(after.all().get(1).person().group()).contains("ПГС-32");
    }

    @Test
    void aWordThatDoesNotFitIsRefused() {
        List<Student> before = enrolled("Ли Ян~Ким Ир");
        List<Person> list = list("Рогов Пётр~Ким Ир");
        assertThat(Enrolment.of(before, list, same("ли ян = Рогов Пётр")).renames())
                .isEqualTo(Map.of("li-yan", "Рогов Пётр"));
        Stream.of(
                        Map.entry(same("Рогов Пётр"), "Old Name=Рогов Пётр"),
                        Map.entry(same("Сомов"), "the list has no \"Сомов\""),
                        Map.entry(same("Ким Ир=Рогов Пётр"), "still has that name"),
                        Map.entry(new WhoIsWho(List.of("Ким Ир"), List.of("Ким Ир")), "both"))
                .forEach(misfit -> assertThatThrownBy(() -> Enrolment.of(before, list, misfit.getKey()))
                        .hasMessageContaining(misfit.getValue()));
    }

    @Test
    void aRenamedStudentGetsALabelOfTheirOwn() {
        List<Student> students = enrolled("Рогв Пётр;А~Рогов Пётр;Б");
        Student renamed = students.get(0).renamed("Рогов Пётр", students);
        assertThat(renamed)
                .extracting(Student::id, Student::label, Student::seedKey, Student::otherNames)
                .containsExactly("rogv-petr", "Рогов Пётр (А)", "петр рогв", List.of("Рогв Пётр"));
    }
}
