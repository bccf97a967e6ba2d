package vrubka.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.web.served.Chore;

class ChoreTest {
    @Test
    void aLastingFaultIsToldOnceAndUnusableInputNever() {
        var log = new ArrayList<String>();
        for (RuntimeException failure :
                new RuntimeException[] {new IllegalStateException("ours"), new InputException(language -> "theirs")}) {
            var chore = new Chore(
                    () -> {
                        throw failure;
                    },
                    trouble -> log.add(trouble.in(Language.EN)));
            chore.run();
            chore.run();
        }

        assertThat(log).singleElement().asString().contains("IllegalStateException: ours");
    }
}
