package vrubka.course.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.deal.Plan;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

class SettingsTest {
    private static final String FULL = """
            Title: "Задание: № 1"
            seed: 007
            tasks: [1.1, "1,3", Notch-Joint]
            teams: [[Иванов Иван, Ким]]
            ranges:
              1.3:
                l: 3..4,5
                q: {min: 2,5}
                gamma_f: [1,1, 1,2]
                grade: [1,2]
                species: pine, Spruce
                form: design
            marking:
              tolerance: 2,5 %
              tolerances: {bending: 3,5%, 1.3.f: 5%, phi: 1%}
              weights:
                3.1: 2
                tension: {holds: 0,5}
              follow_through: 50%
              accepted-mistakes: [row-1a]
              scale: errors
              bounds: [1, 3, 5]
              own-data: нет
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void readsWhatTeachersType(String charset) throws IOException {
        Settings settings = SettingsReader.read(
                Files.write(folder.resolve("s.yaml"), FULL.replace("\n", "\r\n").getBytes(Charset.forName(charset))));

        assertThat(settings.title()).contains("Задание: № 1");
        assertThat(settings.seed()).contains("007");
        assertThat(settings.plan(false).slotNames()).containsExactly("tension", "bending", "notch-joint");
        assertThat(Plain.flow(Plain.ranges(settings.ranges().orElseThrow())))
                .isEqualTo("{bending: {form: [design], gamma_f: [1.1, 1.2], grade: [1, 2], l: {min: 3, max: 4.5},"
                        + " q: {min: 2.5}, species: [pine, spruce]}}");
        assertThat(settings.marking())
                .contains(new MarkingRules(
                        0.025,
                        Map.of("bending", 0.035, "bending.f", 0.05, "phi", 0.01),
                        Map.of("notch-joint", 2.0, "tension.holds", 0.5),
                        0.5,
                        Set.of(new Mistake("row-1a")),
                        new GradeScale.ByErrors(1, 3, 5),
                        false));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void whatIsWrittenReadsBackWithoutTheSeed(Language language) throws IOException {
        for (String text : List.of(FULL, "title: 'null'\nseed: 007\ntasks: 1.1")) {
            Settings settings = read("language: " + language.code() + "\n" + text);
            Plan plan = settings.plan(false);
            MarkingRules rules = settings.marking().orElse(MarkingRules.DEFAULT);
            Settings again = read(SettingsWriter.write(settings.title().orElseThrow(), plan, rules));

            assertThat(again.seed()).isEmpty();
            assertThat(again.title()).isEqualTo(settings.title());
            assertThat(again.marking()).contains(rules);
            assertThat(again.over(read("seed: 007")).plan(false)).isEqualTo(plan);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            titel: x                                  | did you mean "title"
            title: Task 1: beams                      | not valid YAML
            tasks: [1.1                               | not valid YAML
            tasks: [1.10]                             | "1.10"
            tasks: [1.1, tension]                     | named twice
            teams: 6                                  | from 2 to 5
            teams: [[Kim]]                            | this one has 1
            format: 2                                 | newer
            language: de                              | ru, en
            ranges: {bendng: {l: 3}}                  | did you mean "bending"
            ranges: {bending: {speceis: pine}}        | did you mean "species"
            ranges: {bending: {species: [pine, oka]}} | did you mean "oak"
            ranges: {bending: {form: capacity}}       | check, design
            ranges: {bending: {l: 3000..4000}}        | built-in range
            marking: {tolerance: 0.02}                | with its sign
            marking: {tolerance: -1%}                 | from 0 to 50
            marking: {tolerance: 1%, Tolerance: 2%}   | twice
            marking: {weights: {tension.F_nett: 2}}   | did you mean "F_net"
            marking: {weights: {tension: many}}       | not a number
            marking: {accepted-mistakes: [row-1b]}    | did you mean "row-1a"
            marking: {bounds: [60, 40, 80]}           | three rising numbers
            marking: strict                           | key: value
            """)
    void refusesWithTheLineAndTheCause(String line, String cause) {
        assertThatThrownBy(() -> read("# a comment\nseed: s\n" + line + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml, line 3", cause);
    }

    private Settings read(String text) throws IOException {
        return SettingsReader.read(Files.writeString(folder.resolve("s.yaml"), text));
    }
}
