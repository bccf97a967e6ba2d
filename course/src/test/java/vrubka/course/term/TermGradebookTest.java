package vrubka.course.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.Language;

class TermGradebookTest {
    private static final Instant NOW = Instant.parse("2026-11-01T00:00:00Z");
    private static final Instant PAST = NOW.minusSeconds(86_400);
    private static final Student ORLOV = new Student("orlov", "Orlov", "orlov", Person.named("Orlov"));

    private Course course = Course.of("Term", Language.EN, List.of(ORLOV));
    private final Map<String, TermGradebook.Source> sources = new HashMap<>();

    private void add(double weight, Optional<Instant> due, Ruling... rulings) {
        var line =
                new GradebookLine(ORLOV, Optional.empty(), Optional.empty(), new Rulings(List.of(rulings)), List.of());
        add(weight, due, List.of(line), List.of());
    }

    private void add(double weight, Optional<Instant> due, List<GradebookLine> lines, List<Student> excused) {
        String name = "hw" + (sources.size() + 1);
        course = course.with(new CourseAssignment(name, name, weight, Optional.empty(), Map.of("orlov", "orlov")));
        sources.put(
                name,
                new TermGradebook.Source(
                        new Gradebook(name, List.of(), lines, List.of(), GradeScale.PERCENT, excused), id -> due));
    }

    private void scored(double weight, double score) {
        add(weight, Optional.empty(), new ScoreOverride(score, ""));
    }

    private String result() {
        TermLine line = TermGradebook.of(course, sources, NOW).lines().get(0);
        return line.cells().stream().map(cell -> cell.in(Language.EN)).toList() + " "
                + line.total().map(String::valueOf).orElse("none") + " "
                + line.verdict().map(word -> word.in(Language.EN)).orElse("none");
    }

    @Test
    void workCountsAsZeroOnlyOnceItIsDue() {
        add(1, Optional.empty());
        assertThat(result()).isEqualTo("[not yet due] none none");
        scored(1, 90);
        add(1, Optional.of(NOW.plusSeconds(1)));
        assertThat(result()).isEqualTo("[not yet due, 90, not yet due] 90.0 pass (so far)");
        add(2, Optional.of(PAST));
        assertThat(result()).isEqualTo("[not yet due, 90, not yet due, missing] 30.0 fail (so far)");
    }

    @Test
    void aLateJoinerOwesNothingThatWasDueBeforeThem() {
        course = course.with(new CourseStudent(ORLOV, false, Optional.of(PAST)));
        add(1, Optional.of(PAST.minusSeconds(1)));
        add(1, Optional.of(PAST.plusSeconds(1)));
        scored(1, 100);

        assertThat(result()).isEqualTo("[joined later, missing, 100] 50.0 pass (so far)");
    }

    @Test
    void weightlessAndExcusedWorkBearsOnNothing() {
        course = course.with(new CreditRule(Optional.empty(), Optional.of(50.0)));
        add(0, Optional.of(PAST));
        add(0, Optional.empty());
        add(1, Optional.of(PAST), List.of(), List.of(ORLOV));
        scored(1, 50);

        assertThat(result()).isEqualTo("[missing, not yet due, excused, 50] 50.0 pass");
    }

    @Test
    void aPassHasNoNumberAndAFailBarsTheCredit() {
        add(1, Optional.of(PAST), new MarkOverride(Mark.PASS, ""));
        assertThat(result()).isEqualTo("[pass] none pass");
        add(3, Optional.of(PAST), new MarkOverride(Mark.FIVE, ""));
        assertThat(result()).isEqualTo("[pass, mark 5] 90.0 pass");
        add(1, Optional.of(PAST), new MarkOverride(Mark.FAIL, ""));
        assertThat(result()).isEqualTo("[pass, mark 5, fail] 67.5 fail");
    }

    @Test
    void theTeachersPassOverrulesALowScoreInOneAssignment() {
        course = course.with(new CreditRule(Optional.of(60.0), Optional.of(50.0)));
        add(1, Optional.empty(), new ScoreOverride(30, ""), new MarkOverride(Mark.PASS, ""));
        scored(1, 90);

        assertThat(result()).isEqualTo("[30, 90] 60.0 pass");
    }

    @Test
    void aWithdrawnStudentHasNoTotal() {
        course = course.with(new CourseStudent(ORLOV).withdrawn(true));
        scored(1, 90);
        add(1, Optional.of(PAST));

        assertThat(result()).isEqualTo("[90, withdrawn] none withdrawn");
    }
}
