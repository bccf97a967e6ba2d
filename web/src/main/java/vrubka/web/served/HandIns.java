package vrubka.web.served;

import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.roster.Student;
import vrubka.course.store.Submissions;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.web.database.Attempts;

/** Takes work in. It goes where {@code grade} puts files, and receipts are read back from there. */
public final class HandIns {
    /** Bounds what one link can put on the disk. */
    private static final int MOST_PER_STUDENT = 100;

    private static final String ORIGIN = "web";

    private final Submissions submissions;
    private final FolderWriter writer;
    private final Attempts attempts;
    private final LiveTerms terms;
    private final LiveMarking marking;
    private final Release release;
    private final Clock clock;

    HandIns(
            Submissions submissions,
            FolderWriter writer,
            Attempts attempts,
            LiveTerms terms,
            LiveMarking marking,
            Release release,
            Clock clock) {
        this.submissions = submissions;
        this.writer = writer;
        this.attempts = attempts;
        this.terms = terms;
        this.marking = marking;
        this.release = release;
        this.clock = clock;
    }

    /** Why no work is taken now, if none is. */
    public Optional<Refusal> closed(ServedVariant variant) {
        return closed(terms.of(variant), clock.instant());
    }

    private static Optional<Refusal> closed(StudentTerms own, Instant now) {
        if (own.isTooLate(now)) {
            return Optional.of(
                    own.started().isPresent() && own.minutes().isPresent()
                            ? new Refusal(Refusal.Cause.DEADLINE_PASSED, new Bundle("terms").message("clock.over"))
                            : new Refusal(Refusal.Cause.DEADLINE_PASSED));
        }
        return own.released() ? Optional.of(new Refusal(Refusal.Cause.SOLUTIONS_RELEASED)) : Optional.empty();
    }

    /** The percentage that this hand-in loses for being late. */
    public double penalty(Receipt receipt) {
        return terms.schedule().penaltyOn(receipt.work());
    }

    /**
     * Gives the receipt once the work is on the disk. It is on time if it has arrived on time, however long the folder
     * is then busy. No mark is given back: that would be a check beyond the limit.
     *
     * @throws InputException if the answers cannot be read
     * @throws Refusal if they are blank or come too late
     */
    public CompletableFuture<Receipt> take(ServedVariant variant, byte[] answers) {
        Instant arrived = clock.instant();
        StudentTerms own = terms.of(variant);
        Optional<Refusal> closed = closed(own, arrived);
        if (closed.isPresent()) {
            throw closed.get();
        }
        if (attempts.count(variant.id(), Attempts.Kind.HAND_IN) >= MOST_PER_STUDENT) {
            throw new Refusal(Refusal.Cause.TOO_MANY_HAND_INS);
        }
        var sent = new HandIn(variant.student(), ORIGIN, answers, arrived, marking.read(variant, answers), List.of());
        HandIn handIn = own.isLate(arrived) ? sent.with(Remark.LATE) : sent;
        return writer.store(release.hasReached(variant) ? handIn.with(Remark.AFTER_SOLUTION) : handIn, arrived)
                .thenApplyAsync(stored -> {
                    attempts.add(
                            variant.id(),
                            new Attempts.Attempt(Attempts.Kind.HAND_IN, arrived, answers, Optional.empty()));
                    return receipts(variant.student()).stream()
                            .filter(receipt -> Arrays.equals(receipt.work().bytes(), answers))
                            .reduce((earlier, later) -> later)
                            .orElseThrow();
                });
    }

    /** Of all the student's stored work, by whatever way it came, the oldest first. */
    public List<Receipt> receipts(Student student) {
        // Times first: the history only grows, so it then covers every one of them.
        List<Instant> times = times(student);
        List<HandIn> history = submissions.history(student);
        return IntStream.range(0, times.size())
                .mapToObj(index -> new Receipt(index + 1, times.get(index), history.get(index)))
                .toList();
    }

    /** When each was received, without reading the work itself. */
    public List<Instant> times(Student student) {
        return submissions.timesReceived(student);
    }
}
