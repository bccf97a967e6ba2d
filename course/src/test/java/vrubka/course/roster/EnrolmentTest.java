package vrubka.course.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vrubka.solver.text.Language;

/** All the names are made up. */
class EnrolmentTest {
    private static Enrolment enrol(List<Student> existing, String... lines) {
        String text = "ФИО;Группа;Почта\n" + String.join("\n", lines);
        return Enrolment.of(
                existing,
                Roster.read(text.getBytes(StandardCharsets.UTF_8), "list.csv").people());
    }

    private static List<Student> first(String... lines) {
        return enrol(List.of(), lines).all();
    }

    private static List<String> fixed(List<Student> students) {
        return students.stream()
                .map(student -> student.id() + "/" + student.label() + "/" + student.seedKey())
                .toList();
    }

    private static String warnings(Enrolment enrolment) {
        return enrolment.warnings().stream().map(text -> text.in(Language.EN)).collect(Collectors.joining("\n"));
    }

    @Test
    void namesakesAreKeptApartByWhateverIsKnown() {
        assertThat(fixed(first(
                        "Щукин Пётр", "Ли Ян;Б", "Ли Ян;А", "Ан Ю;А;b@x.org", "Ан Ю;А;a@x.org", "Ким Ир", "Ким Ир")))
                .containsExactly(
                        "shchukin-petr/Щукин Пётр/петр щукин",
                        "li-yan-2/Ли Ян (Б)/ли ян | б",
                        "li-yan/Ли Ян (А)/ли ян | а",
                        "an-yu-2/Ан Ю (b@x.org)/ан ю | b@x.org",
                        "an-yu/Ан Ю (a@x.org)/ан ю | a@x.org",
                        "kim-ir/Ким Ир/ир ким",
                        "kim-ir-2/Ким Ир (2)/ир ким #2");
    }

    @Test
    void anotherSpellingAndOrderIsTheSamePeople() {
        List<Student> before = first("Ёлкин Пётр;ПГС-31", "Ли Ян;ПГС-31", "Ли Ян;ПГС-32", "Ким Ир", "Ким Ир");
        String[] retyped = {"ким ир", "ЛИ ЯН;пгс 32", "Ким Ир", "Ли  Ян;ПГС-31", "Петр Елкин"};
        Enrolment again = enrol(before, retyped);
        assertThat(again.newcomers()).isEmpty();
        assertThat(again.warnings()).isEmpty();
        assertThat(fixed(again.all())).isEqualTo(fixed(before));
        assertThat(first(retyped))
                .extracting(Student::seedKey)
                .containsExactlyInAnyOrderElementsOf(
                        before.stream().map(Student::seedKey).toList());
    }

    @Test
    void aNamesakePutAboveTakesNothingFromTheFirst() {
        List<Student> before = first("Ли Ян;Б");
        Enrolment after = enrol(before, "Ли Ян;А;a@x.org", "Ли Ян;Б;b@x.org");
        assertThat(fixed(after.all())).containsExactly("li-yan/Ли Ян/ли ян", "li-yan-2/Ли Ян (А)/ли ян | a@x.org");
        assertThat(after.all().get(0).person().email()).contains("b@x.org");
        assertThat(enrol(after.all(), "Ли Ян;А;a@x.org", "Ли Ян;Б;b@x.org").all())
                .isEqualTo(after.all());
    }

    @Test
    void aGuessBetweenNamesakesIsReported() {
        assertThat(warnings(enrol(first("Ли Ян"), "Ли Ян;А", "Ли Ян;Б"))).contains("the first of them keeps");
    }

    @Test
    void thoseMissingStayWithAWarning() {
        Enrolment after = enrol(first("Ли Ян", "Ким Ир"), "Ан Ю", "Ким Ир");
        assertThat(after.all()).extracting(Student::label).containsExactly("Ли Ян", "Ким Ир", "Ан Ю");
        assertThat(after.newcomers()).extracting(Student::label).containsExactly("Ан Ю");
        assertThat(warnings(after)).startsWith("Not in the new list").endsWith("Ли Ян.");
    }

    @Test
    void aNewSurnameALostPatronymicOrATransferMakesNoNewcomer() {
        List<Student> before = first("Зайцева Анна;А;a@x.org", "Ёлкин Пётр Ильич;А", "Ли Ян;А");
        Enrolment after = enrol(before, "Волкова Анна;А;a@x.org", "Ёлкин Пётр;А;e@x.org", "Ли Ян;Б");
        assertThat(fixed(after.all())).isEqualTo(fixed(before));
        assertThat(after.warnings()).hasSize(3);
    }

    @Test
    void aNamesakeInTheListOfAnotherGroupIsANewcomer() {
        assertThat(enrol(first("Ли Ян;А", "Ким Ир;А"), "Ли Ян;Б", "Ан Ю;Б").newcomers())
                .extracting(Student::label)
                .containsExactly("Ли Ян (Б)", "Ан Ю");
    }

    @Test
    void aLineRepeatedWithItsEmailIsOnePerson() {
        Enrolment enrolment = enrol(List.of(), "Ли Ян;;a@x.org", "Ли Ян;;A@x.org");
        assertThat(enrolment.all()).hasSize(1);
        assertThat(warnings(enrolment)).contains("more than once");
    }

    @Test
    void oddNamesGetSafeAndDistinctIds() {
        List<Person> people = Stream.of("=1+1", "<b>", "../x", "CON", "Кон", "😀", "🙂", "José Núñez", "я".repeat(300))
                .map(Person::named)
                .toList();
        assertThat(Enrolment.of(List.of(), people).all())
                .extracting(Student::id)
                .containsExactly(
                        "1-1", "b", "x", "student-con", "kon", "student", "student-2", "jose-nunez", "ya".repeat(24));
    }
}
