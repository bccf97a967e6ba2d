package vrubka.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.TaskType;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;

class DealerTest {
    private static final TaskType TENSION = TaskTypes.named("tension");

    @Test
    void theTeachersRangesAreKept() {
        var dealer = narrowed(
                Map.of("form", among("check"), "species", among("Pine", "fir"), "N", new Narrowing.Between(80, 120)));
        for (int i = 0; i < 30; i++) {
            Map<String, Object> given = dealer.dealNext().given().plain();
            assertThat(given).containsKeys("b", "h");
            assertThat(given.get("species")).isIn("pine", "fir");
            assertThat((Long) given.get("N")).isBetween(80L, 120L);
        }
    }

    @Test
    void aTypeThatRunsOutSaysSo() {
        var dealer = narrowed(Map.of(
                "form", among("capacity"),
                "scheme", among("notches"),
                "species", among("pine"),
                "grade", among(1),
                "service_class", among(1),
                "b", among(100),
                "h", among(200),
                "c", new Narrowing.Between(30, 34)));
        assertThat(Stream.generate(dealer::dealNext)
                        .limit(3)
                        .map(task -> task.given().plain().get("c")))
                .containsExactlyInAnyOrder(30L, 32L, 34L);
        assertThatThrownBy(dealer::dealNext).isInstanceOf(InputException.class).hasMessageContainingAll("run out", "3");
    }

    @Test
    void rangesOutsideTheTypesOwnAreRefused() {
        assertThatThrownBy(() -> narrowed(Map.of("grade", among(3))).dealNext())
                .hasMessageContaining("no fair variant");
        assertThatThrownBy(() -> narrowed(Map.of("span", among(3)))).hasMessageContaining("no datum \"span\"");
    }

    @Test
    void aVariantIssuedEarlierIsNotDealtAgain() {
        Task issued = new Dealer(TENSION, "s").dealTo("anna");
        var later = new Dealer(TENSION, "s");
        later.remember(issued);
        assertThat(later.dealTo("anna").given()).isNotEqualTo(issued.given());
    }

    private static Dealer narrowed(Map<String, Narrowing> narrowings) {
        return new Dealer(TENSION, "s", Norms.COURSE, narrowings);
    }

    private static Narrowing among(Object... values) {
        return new Narrowing.Among(
                Stream.of(values).map(value -> Value.of(value).orElseThrow()).toList());
    }
}
