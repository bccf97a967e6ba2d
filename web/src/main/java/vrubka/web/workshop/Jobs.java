package vrubka.web.workshop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.io.InputFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Chore;
import vrubka.web.served.Refusal;

/** The teacher's long work. Jobs run one at a time, so a backup or a restore never meets another half done. */
public final class Jobs implements AutoCloseable {
    static final Bundle MESSAGES = new Bundle("workshop");

    private static final int REMEMBERED = 20;
    private static final long LARGE = 100L * InputFile.MEGABYTE;
    private static final Duration KEPT = Duration.ofHours(12);
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        var worker = new Thread(work, "jobs");
        worker.setDaemon(true);
        return worker;
    });
    private final Map<String, Job> known = new LinkedHashMap<>();
    private final Path root;
    private final Path files;
    private final Clock clock;
    private final Consumer<Text> log;

    /** Clears away what an earlier server left. The folder must be this one's already. */
    public Jobs(Path root, Clock clock, Consumer<Text> log) {
        this.root = root;
        this.files = new AssignmentFolder(root).workFile("jobs");
        this.clock = clock;
        this.log = log;
        FolderTrees.discard(files);
        FormFiles.sweep(root);
        FolderTrees.discard(new AssignmentFolder(root).workFile("uploads"));
    }

    /** Starts the work, unless the same order is under way or done. One that failed is tried again. */
    public synchronized Job start(Job.Order order, Job.Work work) {
        Optional<Job> earlier = standing(order.id());
        if (earlier.isPresent()) {
            return earlier.get();
        }
        find(order.id()).ifPresent(this::forget);
        forgetOld();
        var job = new Job(order, files.resolve(RandomTokens.fresh()), clock.instant());
        known.put(order.id(), job);
        thread.execute(() -> run(job, work));
        return job;
    }

    public synchronized Optional<Job> find(String id) {
        return Optional.ofNullable(known.get(id));
    }

    /** One that is under way or done. */
    public Optional<Job> standing(String id) {
        return find(id).filter(job -> job.failure().isEmpty());
    }

    private void forgetOld() {
        Instant oldest = clock.instant().minus(KEPT);
        for (Job job : new ArrayList<>(known.values())) {
            if (job.endsWithin(Duration.ZERO)
                    && (known.size() >= REMEMBERED
                            || isLarge(job)
                            || job.ordered().isBefore(oldest))) {
                forget(job);
            }
        }
    }

    /** Backups would fill the disk, so a large file is kept only until the next job. */
    private static boolean isLarge(Job job) {
        return job.outcome().map(JobResult::files).orElse(List.of()).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                > LARGE;
    }

    private void forget(Job job) {
        known.remove(job.order().id());
        FolderTrees.discard(job.folder());
    }

    private void run(Job job, Job.Work work) {
        job.begin();
        try {
            job.succeed(work.run(job));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            job.fail(explain(failure));
        }
    }

    private Text explain(Throwable failure) {
        if (failure instanceof InputException refused) {
            return refused.reason();
        }
        if (failure instanceof Refusal refused) {
            return refused.reason();
        }
        if (failure instanceof DatabaseUnusable database) {
            return database.reason();
        }
        if (failure instanceof IOException fault) {
            return FileFaults.writing(root, fault).reason();
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return explain(unchecked.getCause());
        }
        if (failure instanceof OutOfMemoryError) {
            return MESSAGES.message("job.no-memory");
        }
        if (failure instanceof RejectedExecutionException) {
            // The folder was being reopened.
            return new Refusal(Refusal.Cause.NOT_STORED).reason();
        }
        log.accept(Chore.report(failure));
        return new Refusal(Refusal.Cause.OUR_FAULT).reason();
    }

    /** Lets the work in hand finish. If it is cut short after all, its transaction leaves the folder whole. */
    @Override
    public void close() {
        synchronized (this) {
            thread.shutdown();
        }
        try {
            thread.awaitTermination(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
