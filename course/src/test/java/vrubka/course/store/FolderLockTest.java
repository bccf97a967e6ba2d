package vrubka.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @Test
    void anotherThreadWaitsForItsTurn(@TempDir Path root) throws Exception {
        var second = new CompletableFuture<Boolean>();
        var waiter = new Thread(() -> {
            try (Transaction transaction = Transaction.begin(root, Duration.ofMinutes(1))) {
                second.complete(Files.exists(root.resolve("first.json")));
            } catch (RuntimeException refused) {
                second.completeExceptionally(refused);
            }
        });
        try (Transaction first = Transaction.begin(root, Duration.ZERO)) {
            waiter.start();
            while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            first.write("first.json", "{}");
            first.commit();
        }
        assertThat(second.get()).isTrue();
    }
}
