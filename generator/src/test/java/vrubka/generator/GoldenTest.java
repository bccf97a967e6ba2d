package vrubka.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.TaskType;
import vrubka.solver.task.Task;

/**
 * Pins seed to variant, so that a teacher's seed deals the same class in every release and on every JDK. A new type adds
 * its lines with {@code -Dgolden.rewrite}; a change to an existing line needs a reason.
 */
class GoldenTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden.txt");

    @Test
    void aSeedDealsTheVariantsThatItAlwaysHas() throws IOException {
        var lines = new ArrayList<String>();
        for (TaskType type : TaskTypes.all()) {
            var dealer = new Dealer(type, "golden");
            for (Task task :
                    List.of(dealer.dealNext(), dealer.dealNext(), dealer.dealTo("анна"), dealer.dealTo("пётр"))) {
                lines.add(task.id() + " " + task.given().plain());
            }
        }
        if (System.getProperty("golden.rewrite") != null) {
            Files.write(GOLDEN, lines);
        }
        assertThat(lines).containsExactlyElementsOf(Files.readAllLines(GOLDEN));
    }
}
