package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected totals are worked by hand from the weights. */
class RubricTest {
    private Desk desk;

    @BeforeEach
    void issue(@TempDir Path root) throws IOException {
        desk = new Desk(root);
        desk.issue("Orlov Ivan, Kim Vera", "--tasks", "withdrawal", "--lang", "en")
                .done();
        desk.grade(desk.write("orlov.json", desk.answers("Orlov Ivan", 1).toString()))
                .done();
        rubric("--add", "Drawing", "--weight", "30 %", "--criterion", "Joints=6", "--criterion", "Layout=4")
                .done();
    }

    @Test
    void partsAreWeighedWithTheTasks() throws IOException {
        assertThat(total("Orlov Ivan").get("score").asDouble()).isEqualTo(70);
        assertThat(desk.read("gradebook.csv")).contains("Not marked yet: Drawing");

        rubric("Orlov", "drawing", "3", "2,5", "--comment", "<b>No scale</b>").done();

        assertThat(total("Orlov Ivan").toString())
                .contains("\"score\":86.5", "\"mark\":5", "\"parts\":{\"Drawing\":55");
        assertThat(desk.read("gradebook.csv")).doesNotContain("Not marked yet").contains(",Drawing");
        assertThat(desk.read("feedback/orlov-ivan.html")).contains("Joints, 3 of 6", "&lt;b&gt;No scale");
    }

    @Test
    void aPartCountsWithNoTasksHandedIn() {
        rubric("Kim", "1", "6", "4").done();

        assertThat(total("Kim Vera").toString()).contains("\"score\":30", "\"mark\":2");
    }

    @Test
    void aNewPartDoesNotInheritThePointsOfARemovedOne() {
        rubric("Orlov", "Drawing", "6", "4").done();
        rubric("--remove", "Drawing").refused("students: 1", "--with-points");
        rubric("--remove", "Drawing", "--with-points").done();
        assertThat(total("Orlov Ivan").get("score").asDouble()).isEqualTo(100);

        rubric("--add", "Conclusion", "--weight", "20", "--criterion", "Sense=10")
                .done();

        assertThat(total("Orlov Ivan").get("score").asDouble()).isEqualTo(80);
    }

    @Test
    void aNewWeightKeepsThePointsAndAChangeOfScoresIsTold() {
        rubric("Orlov", "Drawing", "3", "2").done();

        assertThat(rubric("--reweigh", "Drawing", "--weight", "50").done().err())
                .contains("worked out anew");
        assertThat(total("Orlov Ivan").get("score").asDouble()).isEqualTo(75);
        assertThat(rubric("--add", "Essay", "--weight", "10").done().err()).contains("are lower until");
    }

    @Test
    void whatCannotBeUsedChangesNothing() throws IOException {
        Map<String, String> before = desk.snapshot();

        rubric("Orlov", "Drawing", "7", "4").refused("Joints", "from 0 to 6");
        rubric("Orlov", "Drawing", "6").refused("Joints, Layout");
        rubric("Orlov", "Essay", "6").refused("no part", "Drawing");
        rubric("--add", "Essay", "--weight", "71").refused("101");
        rubric("--add", "DRAWING", "--weight", "5").refused("already");
        rubric("--add", "Essay").refused("weight");

        assertThat(desk.snapshot()).isEqualTo(before);
    }

    @Test
    void theFirstFormatOpens() throws IOException {
        desk.write("hw/rubric.json", Files.readString(Path.of("src/test/resources/rubric-format-1.json")));

        assertThat(total("Orlov Ivan").get("score").asDouble()).isEqualTo(90);
    }

    private Run rubric(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("rubric", desk.assignment(), "--lang", "en"), Stream.of(arguments))
                .toArray());
    }

    private JsonNode total(String student) {
        return desk.grade().done().json().stream()
                .filter(line -> line.get("student").asText().equals(student))
                .findFirst()
                .orElseThrow()
                .get("total");
    }
}
