package vrubka.web.served;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.inbox.Remark;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Disclosures;
import vrubka.web.database.SolutionViews;

/**
 * Says what a student may see of their results. It remembers since when each could see the solutions, so that later work
 * is flagged whatever the terms become.
 */
public final class Release {
    private final ServedAssignment served;
    private final AssignmentFolder folder;
    private final SolutionViews views;
    private final LiveTerms terms;

    Release(ServedAssignment served, AssignmentFolder folder, SolutionViews views, LiveTerms terms) {
        this.served = served;
        this.folder = folder;
        this.views = views;
        this.terms = terms;
    }

    /**
     * Lets the student see the solutions or their marked work.
     *
     * @throws Refusal if they are not released
     */
    public void open(ServedVariant variant) {
        if (!terms.of(variant).released()) {
            throw new Refusal(Refusal.Cause.NOT_RELEASED);
        }
        record(variant.snapshot());
        if (firstOpened(variant).isEmpty()) {
            views.set(variant.id(), terms.now());
        }
    }

    /** Whether the student may be told their score: where it is no check beyond the limit, and the teacher's once released. */
    public boolean showsScore(ServedVariant variant) {
        return terms.of(variant).released()
                || (served.actions().entry(variant).rulings().isEmpty() && givesNothingAway(variant));
    }

    /** Whether the score may go to a gradebook that the student can see. The teacher's own total tells of no answer. */
    public boolean publishesScore(ServedVariant variant) {
        return terms.of(variant).released()
                || served.actions().entry(variant).override().isPresent()
                || givesNothingAway(variant);
    }

    private boolean givesNothingAway(ServedVariant variant) {
        StudentTerms own = terms.of(variant);
        if (served.marking().solve(variant.tasks()).stream().anyMatch(OpenQuestions::in)) {
            return false;
        }
        boolean open = own.isOpen(terms.now());
        // Once no work is taken a total helps nobody. But more time is often given under a clock, and presses hid it
        // always.
        if (!own.limitsChecks()
                || (!open && own.minutes().isEmpty() && own.presses().isEmpty())) {
            return true;
        }
        return served.checks()
                        .haveShown(variant, served.actions().counting(variant).answers())
                && !(open && isBestOfSeveral(variant));
    }

    /** The score may then come from earlier answers, which no check has shown. */
    private boolean isBestOfSeveral(ServedVariant variant) {
        List<Receipt> receipts = served.handIns().receipts(variant.student());
        return receipts.stream()
                        .flatMap(receipt -> receipt.work().remarks().stream())
                        .anyMatch(remark -> remark == Remark.LATE || remark == Remark.SAVED_AT_DEADLINE)
                && !receipts.stream()
                        .allMatch(receipt -> served.checks()
                                .haveShown(variant, receipt.work().submission()));
    }

    /** Notes who can see the solutions from now on, and could not before. */
    void record(Snapshot snapshot) {
        if (newlyReached(snapshot).isEmpty()) {
            return;
        }
        terms.change(transaction -> {
            Map<String, Instant> all = new Disclosures(folder).read();
            Instant now = terms.now();
            // Asked again under the folder's lock, since a retake may have come between.
            newlyReached(snapshot).forEach(student -> all.putIfAbsent(student.id(), now));
            new Disclosures(folder).write(all, transaction);
            return all;
        });
    }

    /** Whether the student can see the solutions, or once could. */
    public boolean hasReached(ServedVariant variant) {
        return since(variant).isPresent();
    }

    /** Whether that was so before this time. */
    boolean hadReached(ServedVariant variant, Instant time) {
        return since(variant).filter(time::isAfter).isPresent();
    }

    /** What they opened before a retake was the solution of other tasks. */
    public Optional<Instant> firstOpened(ServedVariant variant) {
        return since(variant).flatMap(since -> views.first(variant.id()).filter(opened -> !opened.isBefore(since)));
    }

    private Optional<Instant> since(ServedVariant variant) {
        return Optional.ofNullable(terms.schedule().disclosures().get(variant.id()));
    }

    private List<Student> newlyReached(Snapshot snapshot) {
        LiveTerms.Moment moment = terms.moment();
        return snapshot.students().stream()
                .filter(student -> !moment.schedule().disclosures().containsKey(student.id())
                        && moment.of(student).released())
                .toList();
    }
}
