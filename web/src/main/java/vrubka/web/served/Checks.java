package vrubka.web.served;

import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;
import vrubka.web.database.Attempts;
import vrubka.web.database.Terms;
import vrubka.web.database.WebSettings;

/** Self-checks, counted against the teacher's limit whichever way they come in. */
public final class Checks {
    /** Answers with their marks. */
    public record Checked(Instant made, Submission submission, WorkMark mark) {}

    private final Map<String, Object> turns = new ConcurrentHashMap<>();
    private final Attempts attempts;
    private final WebSettings settings;
    private final LiveMarking marking;
    private final Clock clock;

    Checks(Attempts attempts, WebSettings settings, LiveMarking marking, Clock clock) {
        this.attempts = attempts;
        this.settings = settings;
        this.marking = marking;
        this.clock = clock;
    }

    /**
     * Checks a submission. The same bytes sent twice running, as by a double tap, count once.
     *
     * @throws InputException if it cannot be read
     * @throws Refusal if it is blank, or the student has no check left
     */
    public Checked check(ServedVariant variant, byte[] answers) {
        Submission submission = marking.read(variant, answers);
        Instant now = clock.instant();
        synchronized (turns.computeIfAbsent(variant.id(), id -> new Object())) {
            boolean repeated = attempts.latest(variant.id(), Attempts.Kind.CHECK, 1).stream()
                    .anyMatch(last -> Arrays.equals(last.answers(), answers));
            if (!repeated) {
                if (left(variant).filter(left -> left == 0).isPresent()) {
                    throw new Refusal(Refusal.Cause.NO_CHECKS_LEFT);
                }
                attempts.add(variant.id(), new Attempts.Attempt(Attempts.Kind.CHECK, now, answers));
            }
        }
        return new Checked(now, submission, shown(variant, marking.mark(variant, submission)));
    }

    /** At most so many, the newest first, marked by today's rules. */
    public List<Checked> latest(ServedVariant variant, int most) {
        return attempts.latest(variant.id(), Attempts.Kind.CHECK, most).stream()
                .map(attempt -> {
                    Submission submission = SubmissionReader.read(attempt.answers());
                    return new Checked(attempt.made(), submission, marking.mark(variant, submission));
                })
                .toList();
    }

    public Optional<WorkMark> lastMark(ServedVariant variant) {
        return latest(variant, 1).stream().findFirst().map(checked -> shown(variant, checked.mark()));
    }

    /** The check with this number, counted from 1. */
    public Optional<Attempts.Attempt> numbered(ServedVariant variant, int number) {
        return attempts.numbered(variant.id(), Attempts.Kind.CHECK, number);
    }

    public int made(String student) {
        return attempts.count(student, Attempts.Kind.CHECK);
    }

    /** Empty when there is no limit. */
    public Optional<Integer> left(ServedVariant variant) {
        Terms terms = settings.terms();
        return terms.checks().isEmpty() ? Optional.empty() : terms.checksLeft(made(variant.id()));
    }

    private WorkMark shown(ServedVariant variant, WorkMark mark) {
        return settings.terms().released()
                ? mark
                : OpenQuestions.leftOut(mark, variant.snapshot().rules());
    }
}
