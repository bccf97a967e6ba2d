package vrubka.web.lti;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.Services;
import vrubka.web.lti.store.Activities;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.lti.store.ScoreQueue;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;

/**
 * Keeps Moodle's gradebook equal to the folder's. It compares the two again and again rather than hear of changes, so
 * it misses none that a command made, or that came while the server was down.
 */
public final class ScoreSender {
    private static final long SHORTEST_REST_MILLISECONDS = 1000;
    private static final long LONGEST_REST_MILLISECONDS = 30_000;

    /** Comparing takes no more than about this share of the time. */
    private static final int REST_PER_WORK = 30;

    private static final int TEACHER_WAITS_SECONDS = 10;

    /** What a cell of Moodle's gradebook should come to. */
    sealed interface Wanted {
        /** This score, or no grade. */
        record Grade(Optional<Double> score) implements Wanted {}

        /** What it holds already. */
        enum Kept implements Wanted {
            /** The student may not know the score yet. */
            HIDDEN,
            /** The student is withdrawn, or their files cannot be read. */
            UNKNOWN
        }
    }

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final LtiStore store;
    private final ServedClass served;
    private final Services services;
    private final Clock clock;
    private final Consumer<Text> log;
    private volatile boolean stopped;

    /** These three are the worker's alone. */
    private long restMilliseconds;

    private long restingSince = System.nanoTime();
    private boolean faultTold;

    ScoreSender(LtiStore store, ServedClass served, Services services, Clock clock, Consumer<Text> log) {
        this.store = store;
        this.served = served;
        this.services = services;
        this.clock = clock;
        this.log = log;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
    void start() {
        worker.scheduleWithFixedDelay(
                () -> {
                    if (millisecondsSince(restingSince) >= restMilliseconds) {
                        round();
                    }
                },
                0,
                SHORTEST_REST_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    /** Tries at once all that wait, and returns when that is done or is taking long. */
    public void sendNow() {
        try {
            worker.submit(() -> {
                        store.scores().hasten();
                        round();
                    })
                    .get(TEACHER_WAITS_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException | ExecutionException notYet) {
            // The page shows what still waits.
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Not by interrupting, which would close the files that the worker shares with others. */
    void stop(Runnable hangUp) {
        stopped = true;
        worker.shutdown();
        hangUp.run();
        try {
            worker.awaitTermination(TEACHER_WAITS_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    static Wanted wanted(ServedClass.Offer offer, Learners.Learner learner) {
        Optional<ServedVariant> variant = learner.student().flatMap(offer::variant);
        if (variant.isEmpty()) {
            return learner.student().isEmpty() ? new Wanted.Grade(Optional.empty()) : Wanted.Kept.UNKNOWN;
        }
        try {
            Supplier<Optional<Double>> score =
                    () -> offer.served().actions().entry(variant.get()).score();
            Optional<Double> found = score.get();
            // Read again, since the leave to show it must be for this very score and not for a later one.
            return found.isEmpty()
                            || (offer.served().release().publishesScore(variant.get()) && found.equals(score.get()))
                    ? new Wanted.Grade(found.map(exact -> Math.round(exact * 100) / 100.0))
                    : Wanted.Kept.HIDDEN;
        } catch (InputException damage) {
            return Wanted.Kept.UNKNOWN;
        }
    }

    private void round() {
        try {
            long began = System.nanoTime();
            List<Activities.Activity> columns = store.activities().all().stream()
                    .filter(activity -> activity.lineItem().isPresent())
                    .toList();
            List<ServedClass.Offer> offers = columns.isEmpty() ? List.of() : served.offers();
            columns.forEach(
                    activity -> ServedClass.offerOf(activity, offers).ifPresent(offer -> compare(activity, offer)));
            restMilliseconds = Math.min(millisecondsSince(began) * REST_PER_WORK, LONGEST_REST_MILLISECONDS);
            var outages = new HashMap<Platform, LtiFailure>();
            columns.forEach(activity -> send(activity, outages));
        } catch (InputException | DatabaseUnusable | Refusal notNow) {
            // It is all tried again, and a request that depends on it reports the cause.
        } catch (RuntimeException fault) {
            tell(fault);
        }
        restingSince = System.nanoTime();
    }

    private void compare(Activities.Activity activity, ServedClass.Offer offer) {
        Map<Integer, ScoreQueue.Score> cells = store.scores().of(activity);
        for (Learners.Learner learner : store.learners().in(activity.course())) {
            Optional<Double> held =
                    Optional.ofNullable(cells.get(learner.number())).flatMap(ScoreQueue.Score::score);
            if (!stopped
                    && wanted(offer, learner) instanceof Wanted.Grade grade
                    && !grade.score().equals(held)) {
                store.scores().put(activity.number(), learner, grade.score());
            }
        }
    }

    /** After one request has found a platform down, the rest are put off without waiting for it each in turn. */
    private void send(Activities.Activity activity, Map<Platform, LtiFailure> outages) {
        Map<Integer, ScoreQueue.Score> cells = store.scores().of(activity);
        for (Learners.Learner learner : store.learners().in(activity.course())) {
            ScoreQueue.Score cell = cells.get(learner.number());
            Platform platform = store.platforms().find(learner.platform()).orElse(null);
            if (stopped || cell == null || platform == null || !cell.isDue(clock.instant())) {
                continue;
            }
            try {
                if (outages.containsKey(platform)) {
                    throw outages.get(platform);
                }
                services.sendScore(
                        platform,
                        activity.lineItem().orElseThrow(),
                        learner.user().id(),
                        cell.score(),
                        store.scores().stamp(cell));
                store.scores().noteSent(cell);
            } catch (LtiFailure failure) {
                if (failure.isOutage()) {
                    outages.put(platform, failure);
                }
                if (!stopped) {
                    store.scores().noteFailure(cell, failure);
                }
            }
        }
    }

    /** Once, and not every second. */
    private void tell(RuntimeException fault) {
        if (!faultTold && !stopped) {
            faultTold = true;
            var trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            log.accept(new Bundle("serve").message("fault", RandomTokens.hidden(trace.toString())));
        }
    }

    private static long millisecondsSince(long nanoTime) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
    }
}
