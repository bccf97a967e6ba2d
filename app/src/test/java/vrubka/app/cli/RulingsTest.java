package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Marks, and scores for a task or a step, that the teacher gives by hand. */
class RulingsTest {
    /** All 3 steps of the first task, and 1 of the 13 of the second. */
    private static final String ANSWERS = Homework.FINAL.replace("}}}", "},\"bending-2ffe5948\":{\"M\":9.936}}}");

    private Homework hw;

    @BeforeEach
    void issue(@TempDir Path folder) throws IOException {
        hw = Homework.issued(folder, "1.1,1.3");
        hw.grade(hw.saved("a.json", 5, ANSWERS));
    }

    @Test
    void theTotalIsRoundedOnce() throws IOException {
        // (1 + 1/13) / 2 is 53.85 less a little; the rounded 100 and 7.7 would give 53.9.
        assertThat(hw.score("Лаптева")).isEqualTo("53,8");
    }

    @Test
    void aMarkIsGivenWithOrWithoutWorkAndSurvivesRegrading() throws IOException {
        assertThat(override("Лаптева", "--mark", 4, "--comment", "Защита")
                        .done()
                        .out())
                .contains("53,8 %, оценка 4");
        override("Рогов", "не", "зачтено").done();
        override("Сомов", "оценка", 5).done();

        Run run = hw.grade("--json");

        assertThat(run.json().stream().map(line -> line.get("total").path("score") + " " + line.at("/total/mark")))
                .containsExactly("53.8 4", "53.8 4", " \"fail\"", " 5");
        assertThat(run.err()).contains("3 из 3");
        assertThat(hw.line("Лаптева")).containsEntry("Оценка", "4").containsEntry("Комментарий", "Защита");
        assertThat(hw.line("Рогов"))
                .containsEntry("Балл", "")
                .containsEntry("Оценка", "не зачтено")
                .containsEntry("Статус", "оценено преподавателем");
        assertThat(hw.desk().read("feedback/rogov-petr-ilich.html"))
                .contains("<strong>не зачтено</strong>", "<strong>—</strong>");
        assertThat(hw.desk().read("teacher/report.html")).contains("не зачтено", "Защита");
    }

    @Test
    void aStepAndATaskAreScoredByHand() throws IOException {
        override("Лаптева", 50, "--task", 2, "--step", "σ").done();
        // (1 + 1.5/13) / 2
        assertThat(hw.score("Лаптева")).isEqualTo("55,8");
        override("Лаптева", "40", "%", "--task", "1.1", "--comment", "Нет схемы")
                .done();

        List<JsonNode> lines = hw.grade("--json").json();
        assertThat(lines).extracting(line -> line.get("score").asDouble()).containsExactly(40.0, 11.5);
        assertThat(lines.get(1).at("/steps/sigma/credit").asDouble()).isEqualTo(0.5);
        assertThat(lines.get(1).at("/overrides/0/step").asText()).isEqualTo("sigma");
        assertThat(hw.line("Лаптева")).containsEntry("Балл", "25,8").containsEntry("Центральное растяжение", "40");
        assertThat(hw.desk().read("feedback/lapteva-nina-olegovna.html")).contains("задача 1 — 40 %", "Нет схемы");

        override("Лаптева", "--clear", "--task", 1).done();
        assertThat(hw.score("Лаптева")).isEqualTo("55,8");
        override("Рогов", "зачтено", "--task", "bending").done();
        assertThat(hw.score("Рогов")).isEqualTo("50");
    }

    @Test
    void aBareTwoToFiveIsQueriedAndBadInputChangesNothing() throws IOException {
        Map<String, String> before = hw.desk().snapshot();

        override("Рогов", 4).refused("«оценка 4»", "«4 %»");
        override("Рогов", "4,5").refused("«4,5 %»");
        override("Рогов", "--mark", 6).refused("не оценка");
        override("Рогов", "--mark", 4, "--task", 1).refused("за всю работу");
        override("Рогов", 1, "--task", 1, "--step", "R_t").refused("в процентах");
        override("Рогов", 50, "--task", 3).refused("от 1 до 2");
        override("Рогов", 50, "--step", "M").refused("--task");
        override("Рогов", 50, "--task", 1, "--step", "M").refused("R_р, МПа; F_нт, см²");
        assertThat(hw.desk().snapshot()).isEqualTo(before);

        assertThat(override("Рогов", "4", "%").done().out()).contains("4 %, оценка 2");
    }

    @Test
    void anOverrideThatCannotBeStoredLeavesTheFeedback() throws IOException {
        override("Рогов", 70).done();
        Map<String, String> before = hw.desk().snapshot();

        HeldFile held = HeldFile.hold(hw.desk().assignment().resolve("overrides.json"));
        override("Рогов", "--clear").refused("overrides.json");
        held.release();

        assertThat(hw.desk().snapshot()).isEqualTo(before);
    }

    private Run override(Object... arguments) {
        return hw.run("override", arguments);
    }
}
