package vrubka.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.TaskTypes;

class PrintedRowsTest {
    /** The practicum's 228 rows. */
    @ParameterizedTest
    @CsvSource({
        "1.1, 20", "1.2, 20", "1.3, 20", "1.4, 10", "2.1, 10", "2.2, 10", "2.3, 20", "2.4, 10", "3.1, 10", "3.2, 20",
        "3.3, 10", "3.4, 10", "3.5, 10", "4.1, 10", "5.1, 12", "5.2, 12", "6.1, 14"
    })
    void everyRowOfATableIsThereOnce(String table, int rows) {
        assertThat(TaskTypes.select(table).stream()
                        .flatMap(type -> PrintedRows.of(type).stream())
                        .map(task -> task.printed().orElseThrow().row()))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, rows).boxed().toList());
    }
}
