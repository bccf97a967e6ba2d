package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndCheckTest {
    /** By hand: F_net = 10·(20 − 4) = 160 cm², σ = 72.5 kN / 160 cm² = 4.53125 MPa. */
    private static final String TIE = """
            {"format":1,"id":"стяжка","type":"tension","given":{"scheme":"notches","species":"pine","grade":1,\
            "service_class":1,"N":72.5,"b":100,"h":200,"c":40}}""";

    @TempDir
    Path folder;

    @Test
    void stepsAreTheQuestionsWithTheirUnits() {
        JsonNode steps =
                Run.fed(TIE, "solve", "-", "--json").done().json().get(0).get("steps");

        assertThat(steps.fieldNames()).toIterable().containsExactly("R_t", "F_net", "sigma", "holds");
        assertThat(steps.get("F_net")).hasToString("{\"value\":160,\"unit\":\"cm2\"}");
        assertThat(steps.get("sigma")).hasToString("{\"value\":4.53125,\"unit\":\"MPa\"}");
        assertThat(steps.get("holds")).hasToString("{\"value\":true}");
        assertThat(Run.fed(TIE, "solve", "-", "--lang", "ru").done().out()).contains("160", "4,53");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void anyShapeOfFileGivesTheSameResult(String charset) throws IOException {
        String expected = Run.fed(TIE, "solve", "-", "--json").out().repeat(2);
        String pretty = Run.parse(TIE).toPrettyString();
        String typed = TIE.replace("72.5", "\"72,5\"").replace("\"given\"", "\"Given\"");
        for (String text :
                List.of(TIE + "\r\n\r\n" + typed, "[" + pretty + ",\n" + TIE + ",]", pretty + "\n" + pretty)) {
            Path file = Files.write(folder.resolve("tasks"), text.getBytes(Charset.forName(charset)));
            assertThat(Run.of("solve", file, "--json").done().out()).isEqualTo(expected);
        }
    }

    @Test
    void badTasksAreNamedAndHideNoGoodOnes() {
        String file = String.join(
                "\n",
                TIE.replace("72.5", "72,5"),
                TIE,
                TIE.replace("}}", "}"),
                TIE.replace("\"b\":100", "\"b\":-1"),
                TIE.replace("\"format\":1", "\"format\":2"),
                TIE.replace("\"c\":40", "\"c\":40,\"c\":50"),
                TIE);
        Run run = Run.fed(file, "solve", "-", "--json")
                .refused(
                        "line 1: this is not valid JSON",
                        "line 3: this is not valid JSON",
                        "line 4, task стяжка: \"b\" must be greater than zero",
                        "line 5, task стяжка: format 2 is newer",
                        "line 6: the key \"c\" is written twice");
        assertThat(run.json()).hasSize(2);
    }

    @Test
    void whatIsNoFileOfTasksIsRefused() {
        Run.of("solve", folder.resolve("absent.json")).refused("absent.json", "no such file");
        Run.of("solve", folder).refused("folder");
        Run.fed(" \n", "solve", "-").refused("no tasks");
        Run.fed("[".repeat(10_000), "solve", "-").refused("32 deep");
        Run.fed("{\"answers\": {}}", "solve", "-").refused("this is a submission");
    }

    @Test
    void unusedDataAreReported() {
        Run run = Run.fed(TIE.replace("\"c\":40", "\"c\":40,\"colour\":3"), "solve", "-", "--json")
                .done();
        assertThat(run.err()).contains("\"colour\" is not used");
        assertThat(run.json().get(0).get("warnings").toString()).contains("colour");
    }

    @Test
    void checkNamesTheSlipAndNeverTheReference() throws IOException {
        Path answers = Files.writeString(
                folder.resolve("answers.json"),
                "{\"answers\": {\"стяжка\": {\"F_net\": \"200 см2\", \"sigma\": \"3,625\"}}}");
        Run json = Run.fed(TIE, "check", "-", answers, "--json").done();
        JsonNode steps = json.json().get(0).get("steps");

        assertThat(steps.at("/R_t/status").asText()).isEqualTo("missing");
        assertThat(steps.at("/F_net/status").asText()).isEqualTo("wrong");
        assertThat(steps.at("/F_net/mistake").asText()).isEqualTo("gross-for-net");
        assertThat(steps.at("/sigma/status").asText()).isEqualTo("follow-through");
        for (Run run : List.of(json, Run.fed(TIE, "check", "-", answers).done())) {
            assertThat(run.out()).contains("F_net").doesNotContain("160", "4.53", "_{");
        }
    }

    @Test
    void checkSaysWhatIsWrongWithTheFileItself() throws IOException {
        Path other = Files.writeString(folder.resolve("other.json"), "{\"answers\": {\"beam\": {\"M\": 1}}}");
        assertThat(Run.fed(TIE, "check", "-", other).done().err()).contains("answers none of these tasks");
        Run.fed(TIE, "check", "-", Files.writeString(other, "not json")).refused("other.json");
        Run.fed(TIE, "check", "-", Files.writeString(other, " ".repeat(2 << 20)))
                .refused("other.json", "1 MB");
        Run.fed(TIE, "check", "-", "-").refused("only one");
    }

    @Test
    void aRefusedTaskHidesNoWarningAboutOtherIds() throws IOException {
        Path answers = Files.writeString(
                folder.resolve("answers.json"), "{\"answers\": {\"broken-1\": {\"x\": 1}, \"foreign-2\": {\"x\": 1}}}");

        Run run = Run.fed(TIE + "\n{\"id\": \"broken-1\", \"type\": \"tension\"}", "check", "-", answers);

        assertThat(run.refused("broken-1")
                        .err()
                        .lines()
                        .filter(line -> line.toLowerCase(Locale.ROOT).contains("warning")))
                .anyMatch(line -> line.contains("foreign-2"))
                .noneMatch(line -> line.contains("broken-1"));
    }
}
