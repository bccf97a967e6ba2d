package vrubka.web.served;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.roster.Student;
import vrubka.course.store.Schedule;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Answers;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.Attempts;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.database.Drafts;
import vrubka.web.security.RandomTokens;

/**
 * Turns what a student saved into a hand-in: when the teacher accepts it, and when handing in closes. Nothing depends on
 * the server running at that moment, since each draft is kept as it last stood while work was taken.
 */
public final class SavedWork {
    private static final Bundle MESSAGES = new Bundle("web");
    private static final Duration RETRY = Duration.ofMinutes(1);
    private static final String DRAFT = "web-draft";
    private static final String CHECK = "web-check";

    private record Due(ServedVariant variant, Drafts.Version draft, StudentTerms terms) {}

    private final ServedAssignment served;
    private final Drafts drafts;
    private final FolderWriter writer;
    private final Clock clock;

    /** Under the terms last seen, collecting has nothing to do before this. */
    private final AtomicReference<Instant> next = new AtomicReference<>(Instant.MIN);

    private Optional<Schedule> seen = Optional.empty();
    private volatile List<Text> troubles = List.of();

    SavedWork(ServedAssignment served, Drafts drafts, FolderWriter writer, Clock clock) {
        this.served = served;
        this.drafts = drafts;
        this.writer = writer;
        this.clock = clock;
    }

    /** Whether drafts are collected when handing in closes. */
    public boolean counts(Snapshot snapshot) {
        return served.settings().draftsCount().orElse(snapshot.assignment().draftsCount());
    }

    /** Under a time limit they always are: there is no later moment to hand in. */
    public boolean counts(ServedVariant variant) {
        return counts(variant.snapshot())
                || served.terms().of(variant).minutes().isPresent();
    }

    /** Whose drafts could not be collected, and why. They are tried again. */
    public List<Text> troubles() {
        return troubles;
    }

    /** Names a draft as the teacher saw it. */
    public static String digest(Drafts.Version draft) {
        return HexFormat.of().formatHex(RandomTokens.sha256(draft.answers().getBytes(StandardCharsets.UTF_8)));
    }

    /** The doubts about answers that were written at this time. An unknown time is before the migration. */
    public List<Remark> flags(ServedVariant variant, Optional<Instant> written) {
        var flags = new ArrayList<Remark>();
        Instant time = written.orElseGet(() -> served.settings().wasReleasedUntimed() ? Instant.MAX : Instant.MIN);
        if (served.release().hadReached(variant, time)) {
            flags.add(Remark.AFTER_SOLUTION);
        }
        if (written.filter(served.terms().of(variant)::isLate).isPresent()) {
            flags.add(Remark.LATE);
        }
        return flags;
    }

    /**
     * Hands in the draft with this {@link #digest} for its student, whatever the terms.
     *
     * @throws Refusal if the student has changed it since
     */
    public void acceptDraft(ServedVariant variant, String digest) {
        Drafts.Version draft = served.drafting().versions(variant).stream()
                .filter(version -> digest(version).equals(digest))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.DRAFT_CHANGED));
        byte[] answers = draft.answers().getBytes(StandardCharsets.UTF_8);
        FolderWriter.await(store(variant, answers, draft.saved(), Remark.ACCEPTED_DRAFT, clock.instant()));
    }

    /** Hands in the answers of this check, counted from 1, for their student, whatever the terms. */
    public void acceptCheck(ServedVariant variant, int number) {
        Attempts.Attempt check =
                served.checks().numbered(variant, number).orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
        FolderWriter.await(
                store(variant, check.answers(), Optional.of(check.made()), Remark.ACCEPTED_CHECK, clock.instant()));
    }

    /** A draft or the terms have changed, so that something may be due at this time. */
    void mayBeDue(Instant time) {
        next.accumulateAndGet(time, (one, other) -> one.isBefore(other) ? one : other);
    }

    /** For each student whose time has closed, hands in the tasks of their timely draft that earn more than what counts. */
    synchronized int collect(Snapshot snapshot) {
        LiveTerms.Moment terms = served.terms().moment();
        Instant now = terms.now();
        if (now.isBefore(Objects.requireNonNull(next.get())) && seen.equals(Optional.of(terms.schedule()))) {
            return 0;
        }
        seen = Optional.of(terms.schedule());
        next.set(Instant.MAX);
        try {
            return collectAll(due(snapshot, terms), now);
        } catch (DatabaseUnusable failure) {
            troubles = List.of(MESSAGES.message("uncollected.all", failure.reason()));
            mayBeDue(now.plus(RETRY));
            return 0;
        }
    }

    private List<Due> due(Snapshot snapshot, LiveTerms.Moment terms) {
        var due = new ArrayList<Due>();
        drafts.uncollected()
                .forEach((student, draft) -> snapshot.variant(student).ifPresent(variant -> {
                    StudentTerms own = terms.of(variant.student());
                    if (own.isInTime(terms.now())) {
                        own.deadline().ifPresent(this::mayBeDue);
                    } else if (counts(variant)) {
                        due.add(new Due(variant, draft, own));
                    }
                }));
        return due;
    }

    private int collectAll(List<Due> due, Instant now) {
        if (!due.isEmpty()) {
            // Work that arrived in time may still be on its way to the disk.
            writer.run(() -> now);
        }
        var failures = new ArrayList<Text>();
        var storing = new LinkedHashMap<Student, CompletableFuture<Boolean>>();
        due.forEach(one -> storing.put(one.variant().student(), collect(one.variant(), one.draft(), one.terms(), now)));
        int collected = 0;
        for (var own : storing.entrySet()) {
            try {
                collected += FolderWriter.await(own.getValue()) ? 1 : 0;
            } catch (InputException failure) {
                failures.add(MESSAGES.message("uncollected", own.getKey().label(), failure.reason()));
                mayBeDue(now.plus(RETRY));
            }
        }
        troubles = List.copyOf(failures);
        return collected;
    }

    /** Says whether anything was handed in. If it is cut short and run again, it finds nothing better. */
    private CompletableFuture<Boolean> collect(
            ServedVariant variant, Drafts.Version draft, StudentTerms terms, Instant now) {
        TypedAnswers better;
        try {
            better = better(variant, TypedAnswers.read(draft.answers()), terms.limitsChecks() && terms.isOpen(now));
        } catch (InputException damage) {
            return CompletableFuture.failedFuture(damage);
        }
        if (better.texts().isEmpty()) {
            drafts.setCollected(variant.id(), draft);
            return CompletableFuture.completedFuture(false);
        }
        Instant closed = terms.deadline().filter(now::isAfter).orElse(now);
        return store(variant, better.bytes(variant.student()), draft.saved(), Remark.SAVED_AT_DEADLINE, closed)
                .thenApply(stored -> {
                    drafts.setCollected(variant.id(), draft);
                    return true;
                });
    }

    /**
     * The tasks in which the draft is better. Work that the teacher has set aside does not come back this way.
     *
     * @param blindly to take those in which it differs. While late work is taken, seeing which were better would be a check
     *     beyond the limit; the gradebook still counts only those.
     */
    private TypedAnswers better(ServedVariant variant, TypedAnswers draft, boolean blindly) {
        Counting counting = served.actions().counting(variant);
        var rivals = new ArrayList<>(List.of(counting.answers()));
        if (counting.choice().isPresent()) {
            served.handIns()
                    .receipts(variant.student())
                    .forEach(receipt -> rivals.add(receipt.work().submission()));
        }
        MarkingRules rules = variant.snapshot().rules();
        var texts = new LinkedHashMap<String, Map<String, String>>();
        for (Task task : variant.tasks()) {
            TaskMark saved = served.marking().mark(task, Answers.of(draft.of(task)), rules);
            if (saved.attempted()
                    && rivals.stream()
                            .map(rival -> served.marking().mark(task, rival.answersTo(task.id()), rules))
                            .allMatch(rival -> !rival.attempted()
                                    || (blindly ? differ(saved, rival) : beats(saved, rival, rules.scale())))) {
                texts.put(task.id(), draft.of(task));
            }
        }
        return new TypedAnswers(texts);
    }

    private static boolean differ(TaskMark one, TaskMark other) {
        return !one.steps().stream()
                .map(StepMark::reading)
                .toList()
                .equals(other.steps().stream().map(StepMark::reading).toList());
    }

    /** A scale that counts errors can give a higher score a lower mark. */
    private static boolean beats(TaskMark one, TaskMark other, GradeScale scale) {
        return one.score() > other.score() && (scale instanceof GradeScale.ByPercent || one.errors() <= other.errors());
    }

    private CompletableFuture<Void> store(
            ServedVariant variant, byte[] answers, Optional<Instant> written, Remark how, Instant received) {
        var handIn = new HandIn(
                        variant.student(),
                        how == Remark.ACCEPTED_CHECK ? CHECK : DRAFT,
                        answers,
                        written.orElse(received),
                        served.marking().read(variant, answers),
                        List.of())
                .with(how);
        for (Remark flag : flags(variant, written)) {
            handIn = handIn.with(flag);
        }
        return writer.store(handIn, received);
    }
}
