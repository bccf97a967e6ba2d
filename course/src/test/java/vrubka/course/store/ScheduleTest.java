package vrubka.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.solver.text.InputException;

/** The sample must never be edited: every later release has to open it. The names are made up. */
class ScheduleTest {
    private final Schedule sample = Schedule.read(new AssignmentFolder(Path.of("src/test/resources/terms-format-1")));

    @Test
    void filesOfFormatOneStillOpen() {
        Student anna = student("obraztsova-anna");
        assertThat(sample.deadlineOf(anna)).contains(Instant.parse("2026-03-02T09:40:00Z"));
        assertThat(sample.lateRuleOf(anna)).isEmpty();
        assertThat(sample.terms().checks()).contains(5);
        assertThat(sample.terms().exceptionsFor(anna, Instant.MAX))
                .isEqualTo(new OwnTerms(
                        Optional.of(Instant.parse("2026-03-03T15:00:00Z")),
                        Optional.of(7),
                        Optional.of(40),
                        Optional.of(false)));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-21T10:00:00Z, 12.5",
        "2026-03-03T15:00:00Z, 0",
        "2026-03-03T15:00:00.001Z, 12.5",
        "2026-03-04T15:00:00Z, 12.5",
        "2026-03-04T15:00:01Z, 25",
        "2026-03-05T15:00:01Z, 30"
    })
    void aPenaltyGrowsWithEachDayBegunUpToItsCap(Instant made, double percent) {
        assertThat(sample.penaltyAt(student("primerov-boris"), made)).isEqualTo(percent);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"checksPerTask\": -1",
                "\"minutes\": 0",
                "\"late\": {\"percent\": 120}",
                "\"students\": {\"a\": {\"deadline\": \"завтра\"}}",
                "\"groups\": {\"a\": null}"
            })
    void damagedTermsAreNamed(String field, @TempDir Path root) throws IOException {
        Files.writeString(root.resolve("terms.json"), "{\"format\": 1, " + field + "}");
        assertThatThrownBy(() -> Schedule.read(new AssignmentFolder(root)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("terms.json");
    }

    private static Student student(String id) {
        Optional<String> none = Optional.empty();
        return new Student(id, id, id, new Person(id, Optional.of("ПГС-1"), none, none, none, none));
    }
}
