package vrubka.web.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import vrubka.course.io.FileFaults;
import vrubka.course.io.Progress;
import vrubka.solver.text.Text;

/** A piece of long work, which goes on whether or not its page is open. */
public final class Job implements Progress {
    /** The work itself. It tells of bad input by an {@code InputException}. */
    @FunctionalInterface
    public interface Work {
        JobResult run(Job job) throws IOException;
    }

    /**
     * What was asked for.
     *
     * @param id the same for a form that is sent twice
     * @param form the address of the page that asked
     * @param fields what was typed there, to be shown again if the work is refused
     */
    public record Order(String id, Text title, String form, Map<String, List<String>> fields) {}

    private final Order order;
    private final Path folder;
    private final Instant ordered;
    private final AtomicInteger done = new AtomicInteger();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean begun;
    private volatile int total;
    private volatile Optional<JobResult> outcome = Optional.empty();
    private volatile Optional<Text> failure = Optional.empty();

    Job(Order order, Path folder, Instant ordered) {
        this.order = order;
        this.folder = folder;
        this.ordered = ordered;
    }

    public Order order() {
        return order;
    }

    /** For its own files, which are deleted when the job is forgotten. */
    public Path folder() {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileFaults.writing(folder, e);
        }
    }

    @Override
    public void advance(int pieces) {
        total = pieces;
        done.incrementAndGet();
    }

    /** Whether it still stands behind another. */
    public boolean waits() {
        return !begun;
    }

    /** Empty until the work has told how long it is. */
    public Optional<Integer> percent() {
        int pieces = total;
        return pieces == 0 ? Optional.empty() : Optional.of((int) Math.min(99, 100L * done.get() / pieces));
    }

    public Optional<JobResult> outcome() {
        return outcome;
    }

    public Optional<Text> failure() {
        return failure;
    }

    /** Whether it has ended by the time this much has passed. */
    public boolean endsWithin(Duration patience) {
        try {
            return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    Instant ordered() {
        return ordered;
    }

    void begin() {
        begun = true;
    }

    void succeed(JobResult result) {
        outcome = Optional.of(result);
        ended.countDown();
    }

    void fail(Text cause) {
        failure = Optional.of(cause);
        ended.countDown();
    }
}
