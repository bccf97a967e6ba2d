package vrubka.web.served;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import vrubka.course.inbox.HandIn;
import vrubka.course.io.Parallel;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;

/**
 * The one thread that takes the folder's lock for the server. Hand-ins that arrive while it writes are stored together
 * in its next transaction, so a rush costs few commits.
 */
final class FolderWriter implements AutoCloseable {
    /** Longer than a run of {@code grade} or {@code issue} holds the folder. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private record Waiting(HandIn handIn, Instant received, CompletableFuture<Void> stored) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();
    private final AssignmentFolder folder;
    private final Submissions submissions;

    FolderWriter(AssignmentFolder folder) {
        this.folder = folder;
        this.submissions = new Submissions(folder);
    }

    /** Completes once the work is on the disk as its student's last. */
    CompletableFuture<Void> store(HandIn handIn, Instant received) {
        var stored = new CompletableFuture<Void>();
        waiting.add(new Waiting(handIn, received, stored));
        thread.execute(this::storeWaiting);
        return stored;
    }

    /** Runs a use case that locks the folder, between hand-ins. */
    <T> T run(Supplier<T> useCase) {
        return await(CompletableFuture.supplyAsync(useCase, thread));
    }

    /** Throws what the work threw. */
    static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** A transaction does not see its own writes, so a student's second hand-in waits for the next. */
    private void storeWaiting() {
        var students = new HashSet<String>();
        var batch = new ArrayList<Waiting>();
        while (!waiting.isEmpty()
                && students.add(waiting.element().handIn().student().id())) {
            batch.add(waiting.remove());
        }
        if (batch.isEmpty()) {
            return;
        }
        try (Transaction transaction = folder.begin(PATIENCE)) {
            Parallel.forEach(batch, one -> stage(one, transaction));
            transaction.commitDurably();
        } catch (RuntimeException failure) {
            batch.forEach(one -> one.stored().completeExceptionally(failure));
        }
        batch.forEach(one -> one.stored().complete(null));
    }

    /** One student's damaged files stop nobody else. */
    private void stage(Waiting one, Transaction transaction) {
        try {
            submissions.addAsLast(one.handIn(), one.received(), transaction);
        } catch (InputException damage) {
            one.stored().completeExceptionally(damage);
        }
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
