package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.table.TableFile;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;

/** The term's gradebook and the defence, from the command line. */
class CourseGradeTest {
    private static final String SQUARE = """
            Task: A square
            Statement:
              Find the area of a square of side {a}.
            Given:
              a [m] = 2; 3; 4; 5; 6; 7   "side"
            Solution:
              ? A [m2] = a^2   "area"
            """;

    @TempDir
    Path root;

    private TermDesk twoHomeworks() throws IOException {
        TermDesk term = new TermDesk(root).start();
        term.issue("hw1", "--title", "=Растяжение").done();
        term.issue("hw2").done();
        return term;
    }

    @Test
    void theTeachersMarkOverrulesAComputedScoreThatIsAnotherMarks() throws IOException {
        TermDesk term = new TermDesk(root).start();
        term.issue("hw1").done();
        var desk = new Desk(root, term.in("hw1"));
        term.grade(
                        desk.write("wrong.json", desk.answers("Orlov Petr", 3).toString()),
                        term.answers("hw1", "Lapteva Nina", "nina.json"),
                        term.answers("hw1", "Zuev Ilya", "ilya.json"))
                .done();

        term.score("hw1", "Orlov", "mark 5");
        term.score("hw1", "Lapteva", "mark 3");
        term.score("hw1", "Zuev", "mark 5");
        term.grade().done();

        assertThat(term.in("gradebook.csv"))
                .content()
                .contains(
                        "Orlov Petr;;оценка 5;90;5;зачтено",
                        "Lapteva Nina;;оценка 3;50;3;зачтено",
                        "Zuev Ilya;;100;100;5;зачтено");

        term.score("hw1", "Orlov", "pass");
        assertThat(term.results().get("Orlov Petr").get("passed").asBoolean()).isTrue();
    }

    @Test
    void theGradebookWeighsTheAssignmentsAndFollowsTheRule() throws IOException {
        TermDesk term = twoHomeworks();
        term.course("enrol", new Desk(root).write("mails.csv", "name,email\nOrlov Petr,orlov@example.org\n"))
                .done();
        term.score("hw1", "Orlov", "90");
        term.score("hw2", "Orlov", "30");
        term.score("hw2", "Lapteva", "56");
        term.course("set", "--weight", "HW2=2,5").done();

        term.grade().done();

        // (90 + 2.5 × 30) / 3.5 = 47.1 and 2.5 × 56 / 3.5 = 40.
        assertThat(Files.readAllLines(term.in("gradebook.csv")))
                .containsExactly(
                        "\uFEFFСтудент;Группа;'=Растяжение (hw1), вес 1;Расчётное задание № 2 (hw2), вес 2,5;Итог, %;Оценка;Зачёт;Примечания",
                        "Orlov Petr;;90;30;47,1;3;зачтено;",
                        "Lapteva Nina;;не сдано;56;40;2;не зачтено;",
                        "Zuev Ilya;;не сдано;не сдано;0;2;не зачтено;");
        assertThat(term.in("gradebook-moodle.csv")).content().contains("orlov@example.org,Orlov Petr,47.1");
        assertThat(TableFile.read(Files.readAllBytes(term.in("gradebook.xlsx"))))
                .hasSize(2);

        term.course("set", "--least-total", "40 %").done();
        assertThat(term.results().get("Lapteva Nina").get("passed").asBoolean()).isTrue();
        term.course("set", "--least-each", "35").done();
        assertThat(term.results().get("Orlov Petr").get("passed").asBoolean()).isFalse();
    }

    @Test
    void badWeightsAndRulesChangeNothing() throws IOException {
        TermDesk term = twoHomeworks();
        Course before = term.read();

        term.course("set", "--weight", "hw1=2", "--weight", "hw3=1").refused("hw3", "hw1, hw2");
        term.course("set", "--weight", "hw1=-1").refused("from 0 to 1000");
        term.course("set", "--weight", "hw1").refused("hw1=2");
        term.course("set", "--weight", "hw1=2", "--least-total", "101").refused("from 0 to 100");

        assertThat(term.read()).isEqualTo(before);
    }

    @Test
    void eachFileGoesToTheAssignmentThatItAnswers() throws IOException {
        TermDesk term = twoHomeworks();
        term.answers("hw1", "Orlov Petr", "in/a.json");
        term.answers("hw2", "Orlov Petr", "in/b.json");
        term.answers("hw2", "Zuev Ilya", "in/c.json");
        Path stray = new Desk(root).write("in/d.json", "{\"answers\": {\"other-1\": {\"x\": 1}}}");

        Run run = term.grade(root.resolve("in"), "--json").done();

        assertThat(run.json())
                .extracting(line -> line.get("assignment").asText() + " "
                        + line.get("student").asText())
                .containsExactly("hw1 Orlov Petr", "hw2 Orlov Petr", "hw2 Zuev Ilya");
        assertThat(run.err()).contains("d.json: it answers no assignment");
        assertThat(term.in("gradebook.csv"))
                .content()
                .contains("Orlov Petr;;100;100;100;5", "Zuev Ilya;;не сдано;100;50;3");
        term.grade(stray).refused("nothing has changed", "d.json");
    }

    @Test
    void aTableOfPaperWorkGoesToItsAssignment() throws IOException {
        TermDesk term = twoHomeworks();
        List<String> rows = Files.readAllLines(term.in("hw2/teacher/paper.csv"));
        Path table = new Desk(root)
                .write("typed.csv", rows.get(0) + "\n" + rows.get(1).replaceFirst(";$", ";1"));

        assertThat(term.grade(table, "--json").done().json())
                .extracting(line -> line.get("assignment").asText())
                .containsExactly("hw2");
    }

    @Test
    void aDamagedAssignmentStopsNoOther() throws IOException {
        TermDesk term = twoHomeworks();
        term.score("hw2", "Orlov", "70");
        Files.writeString(term.in("hw1/assignment.json"), "{");

        assertThat(term.grade().err()).contains("\"hw1\" cannot be read");
        assertThat(term.in("gradebook.csv"))
                .content()
                .contains("Orlov Petr;;нет данных;70;70;4;зачтено (предварительно)");
    }

    @Test
    void aDefenceStandsBesideItsHomeworkAndCountsForThoseCalled() throws IOException {
        TermDesk term = twoHomeworks();
        Run.of("defence", term.in("hw1"), "--all").refused("nobody to call");
        term.score("hw1", "Orlov", "100");
        Run.of("defence", term.in("hw1"), "--all", "--minutes", "20").done();
        String first = term.variants("hw1-defence").get("Orlov Petr");
        term.score("hw1", "Zuev", "80");
        term.score("hw1-defence", "Orlov", "50");

        assertThat(term.read().assignments())
                .extracting(CourseAssignment::folder)
                .containsExactly("hw1", "hw1-defence", "hw2");
        Map<String, JsonNode> results = term.results();
        assertThat(results.get("Orlov Petr").get("total").asDouble()).isEqualTo(75);
        assertThat(results.get("Zuev Ilya").get("total").asDouble()).isEqualTo(80);
        assertThat(results.get("Zuev Ilya").at("/assignments/hw1-defence/state").asText())
                .isEqualTo("not-called");

        Run more = Run.of("defence", term.in("hw1"), "Orlov", "Lapteva", "--minutes", "30")
                .done();
        term.course("enrol", term.list("Belykh Anna")).done();
        term.issue("hw1-defence").done();

        assertThat(more.err()).contains("Called already", "Orlov Petr");
        assertThat(term.variants("hw1-defence"))
                .containsOnlyKeys("Orlov Petr", "Lapteva Nina")
                .containsEntry("Orlov Petr", first);
        AssignmentTerms terms = AssignmentTerms.read(new AssignmentFolder(term.in("hw1-defence")));
        assertThat(terms.checks()).contains(0);
        assertThat(terms.minutes()).contains(20);
        assertThat(terms.ofStudent("lapteva-nina").minutes()).contains(30);
        assertThat(terms.ofStudent("orlov-petr").minutes()).isEmpty();
    }

    @Test
    void aDefenceRepeatsNobodysHomeworkWhereVariantsAreFew() throws IOException {
        TermDesk term = new TermDesk(root).start();
        Path exercise = new Desk(root).write("square.txt", SQUARE);
        Run.of("issue", "--out", term.in("hw1"), "--tasks", exercise).done();

        Run.of("defence", term.in("hw1"), "Orlov", "Lapteva").done();
        Run.of("defence", term.in("hw1"), "Zuev").done();

        assertThat(term.variants("hw1-defence").values())
                .doesNotContainAnyElementsOf(term.variants("hw1").values())
                .doesNotHaveDuplicates();
    }

    @Test
    void aPrintedHomeworkIsDefendedWithDrawnData() throws IOException {
        TermDesk term = new TermDesk(root).start();
        term.course("enrol", new Desk(root).write("groups.csv", "name,group\nOrlov Petr,ПГС-31\nZuev Ilya,ПГС-32\n"))
                .done();
        term.issue("hw1", "--printed").done();

        Run.of("defence", term.in("hw1"), "--group", "ПГС-33").refused("ПГС-31, ПГС-32");
        Run.of("defence", term.in("hw1"), "--group", "пгс 32").done();

        assertThat(new AssignmentFolder(term.in("hw1-defence")).read().tasks())
                .singleElement()
                .matches(task -> task.printed().isEmpty() && task.student().equals(Optional.of("Zuev Ilya")));
    }
}
