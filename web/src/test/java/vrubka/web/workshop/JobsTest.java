package vrubka.web.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

class JobsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final JobResult DONE = JobResult.of(language -> "done");

    private final List<Text> log = new ArrayList<>();

    @Test
    void aJobTellsItsProgressWhileTheNextWaits(@TempDir Path root) {
        var begun = new CompletableFuture<Void>();
        var released = new CompletableFuture<JobResult>();
        try (var jobs = new Jobs(root, Clock.systemUTC(), log::add)) {
            Job first = jobs.start(order("first"), job -> {
                job.advance(4);
                begun.complete(null);
                return released.join();
            });
            Job second = jobs.start(order("second"), job -> DONE);
            begun.join();

            assertThat(first.percent()).contains(25);
            assertThat(second.waits()).isTrue();
            assertThat(jobs.start(order("first"), job -> DONE)).isSameAs(first);

            released.complete(DONE);
            assertThat(second.endsWithin(PATIENCE)).isTrue();
            assertThat(first.outcome()).contains(DONE);
        }
    }

    @Test
    void aFailedJobTellsItsCauseAndCanBeTriedAgain(@TempDir Path root) {
        try (var jobs = new Jobs(root, Clock.systemUTC(), log::add)) {
            Job failed = jobs.start(order("same"), job -> {
                throw new IOException("No space left on device");
            });
            failed.endsWithin(PATIENCE);
            assertThat(failed.failure().orElseThrow().in(Language.RU)).contains("мест");

            Job again = jobs.start(order("same"), job -> DONE);
            again.endsWithin(PATIENCE);
            assertThat(again.outcome()).contains(DONE);
        }
        assertThat(log).isEmpty();
    }

    private static Job.Order order(String id) {
        return new Job.Order(id, language -> id, "/", Map.of());
    }
}
