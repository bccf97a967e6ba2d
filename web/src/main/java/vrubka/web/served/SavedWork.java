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
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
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

    private final ServedAssignment served;
    private final Drafts drafts;
    private final FolderWriter writer;
    private final Clock clock;

    /** Collecting has nothing to do before this. */
    private volatile Instant next = Instant.MIN;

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
        if (written.filter(served.settings().terms()::isLate).isPresent()) {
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

    /** A draft or the terms have changed. */
    void mayBeDue() {
        next = Instant.MIN;
    }

    /** If handing in has closed, hands in each task of each timely draft that earns more than what counts. */
    synchronized int collect(Snapshot snapshot) {
        Instant now = clock.instant();
        if (now.isBefore(next) || served.settings().terms().isOpen(now) || !counts(snapshot)) {
            return 0;
        }
        next = Instant.MAX;
        try {
            return collectAll(snapshot, now);
        } catch (DatabaseUnusable failure) {
            troubles = List.of(MESSAGES.message("uncollected.all", failure.reason()));
            next = now.plus(RETRY);
            return 0;
        }
    }

    private int collectAll(Snapshot snapshot, Instant now) {
        // Work that arrived in time may still be on its way to the disk.
        writer.run(() -> now);
        var failures = new ArrayList<Text>();
        var storing = new LinkedHashMap<ServedVariant, CompletableFuture<Boolean>>();
        drafts.uncollected()
                .forEach((student, draft) -> snapshot.variant(student)
                        .ifPresent(variant -> storing.put(variant, collect(variant, draft, now))));
        int collected = 0;
        for (var own : storing.entrySet()) {
            try {
                collected += FolderWriter.await(own.getValue()) ? 1 : 0;
            } catch (InputException failure) {
                failures.add(
                        MESSAGES.message("uncollected", own.getKey().student().label(), failure.reason()));
                next = now.plus(RETRY);
            }
        }
        troubles = List.copyOf(failures);
        return collected;
    }

    /** Says whether anything was handed in. If it is cut short and run again, it finds nothing better. */
    private CompletableFuture<Boolean> collect(ServedVariant variant, Drafts.Version draft, Instant now) {
        TypedAnswers better;
        try {
            better = better(variant, TypedAnswers.read(draft.answers()));
        } catch (InputException damage) {
            return CompletableFuture.failedFuture(damage);
        }
        if (better.texts().isEmpty()) {
            drafts.setCollected(variant.id(), draft);
            return CompletableFuture.completedFuture(false);
        }
        Instant closed =
                served.settings().terms().deadline().filter(now::isAfter).orElse(now);
        return store(variant, better.bytes(variant.student()), draft.saved(), Remark.SAVED_AT_DEADLINE, closed)
                .thenApply(stored -> {
                    drafts.setCollected(variant.id(), draft);
                    return true;
                });
    }

    /** The tasks in which the draft is better. Work that the teacher has set aside does not come back this way. */
    private TypedAnswers better(ServedVariant variant, TypedAnswers draft) {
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
                            .allMatch(rival -> !rival.attempted() || beats(saved, rival, rules.scale()))) {
                texts.put(task.id(), draft.of(task));
            }
        }
        return new TypedAnswers(texts);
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
