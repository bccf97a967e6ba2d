package vrubka.web.served;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Disclosures;
import vrubka.course.store.Transaction;
import vrubka.web.database.SolutionViews;
import vrubka.web.database.WebSettings;

/** Remembers since when each student could see the solutions, so that later work is flagged whatever the terms become. */
public final class Release {
    private final AssignmentFolder folder;
    private final FolderWriter writer;
    private final SolutionViews views;
    private final WebSettings settings;
    private final Clock clock;
    private volatile Map<String, Instant> times;

    Release(AssignmentFolder folder, FolderWriter writer, SolutionViews views, WebSettings settings, Clock clock) {
        this.folder = folder;
        this.writer = writer;
        this.views = views;
        this.settings = settings;
        this.clock = clock;
        this.times = new Disclosures(folder).read();
    }

    /**
     * Lets the student see the solutions or their marked work.
     *
     * @throws Refusal if they are not released
     */
    public void open(ServedVariant variant) {
        if (!settings.terms().released()) {
            throw new Refusal(Refusal.Cause.NOT_RELEASED);
        }
        record(variant.snapshot());
        views.add(variant.id(), clock.instant());
    }

    /** Notes that these students can see the solutions from now on, if they could not before. */
    void record(Snapshot snapshot) {
        Set<String> students = snapshot.assigneesById().keySet();
        if (times.keySet().containsAll(students)) {
            return;
        }
        writer.run(() -> {
            try (Transaction transaction = folder.begin()) {
                var all = new HashMap<>(times);
                Instant now = clock.instant();
                students.forEach(student -> all.putIfAbsent(student, now));
                new Disclosures(folder).write(all, transaction);
                transaction.commitDurably();
                times = all;
                return all;
            }
        });
    }

    boolean hasHappened() {
        return !times.isEmpty();
    }

    /** Whether the student can see the solutions, or once could. */
    boolean hasReached(ServedVariant variant) {
        return times.containsKey(variant.id());
    }

    /** Whether that was so before this time. */
    boolean hadReached(ServedVariant variant, Instant time) {
        return times.getOrDefault(variant.id(), Instant.MAX).isBefore(time);
    }

    public Optional<Instant> firstOpened(ServedVariant variant) {
        return views.first(variant.id());
    }
}
