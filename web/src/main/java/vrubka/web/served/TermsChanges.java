package vrubka.web.served;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.Schedule;
import vrubka.solver.text.InputException;
import vrubka.web.database.Drafts;
import vrubka.web.database.Terms;

/**
 * Changes the terms, once all that was due under the old ones is done. Each method throws {@link InputException} if the
 * folder cannot be written, and the old terms hold then. Each first runs a {@code guard}, which may refuse, while nobody
 * else can make a change.
 */
public final class TermsChanges {
    private final ServedAssignment served;
    private final AssignmentFolder folder;
    private final Drafts drafts;

    TermsChanges(ServedAssignment served, AssignmentFolder folder, Drafts drafts) {
        this.served = served;
        this.folder = folder;
        this.drafts = drafts;
    }

    /**
     * Sets those of the class.
     *
     * @param draftsCount empty to leave that as it is
     */
    public synchronized void setClass(
            Terms terms, UnaryOperator<AssignmentTerms> limits, Optional<Boolean> draftsCount, Runnable guard) {
        guard.run();
        change(() -> {
            if (served.live().current().isPresent()) {
                served.terms().change(transaction -> {
                    Schedule.writeDeadline(terms.deadline(), terms.zone(), transaction);
                    limits.apply(AssignmentTerms.read(folder)).write(transaction);
                    return terms;
                });
            }
            draftsCount.ifPresent(served.settings()::setDraftsCount);
            served.settings().setTerms(terms);
        });
    }

    /** Sets those of a student or a group. */
    public synchronized void setExceptions(UnaryOperator<AssignmentTerms> exceptions, Runnable guard) {
        guard.run();
        change(() -> served.terms().change(transaction -> {
            exceptions.apply(AssignmentTerms.read(folder)).write(transaction);
            return exceptions;
        }));
    }

    /** Those to whom these terms would show the solutions that the present ones hide. */
    public List<Student> shownBy(Terms ofClass, AssignmentTerms terms) {
        LiveTerms.Moment before = served.terms().moment();
        var after = new LiveTerms.Moment(before.schedule().with(terms), ofClass, before.now());
        return served.live().current().stream()
                .flatMap(snapshot -> snapshot.students().stream())
                .filter(student ->
                        after.of(student).released() && !before.of(student).released())
                .toList();
    }

    private void change(Runnable writing) {
        served.settle();
        Optional<Snapshot> snapshot = served.live().current();
        snapshot.ifPresent(served.release()::record);
        // Until the terms are whole, nothing is collected by half of them.
        synchronized (served.savedWork()) {
            LiveTerms.Moment before = served.terms().moment();
            writing.run();
            LiveTerms.Moment after = served.terms().moment();
            drafts.keepAsTimely((id, draft) -> snapshot.flatMap(current -> current.variant(id))
                    .filter(variant -> isTimely(variant, draft, before, after))
                    .isPresent());
            served.savedWork().mayBeDue(Instant.MIN);
        }
        snapshot.ifPresent(served.release()::record);
        served.settle();
    }

    private static boolean isTimely(
            ServedVariant variant, Drafts.Version draft, LiveTerms.Moment before, LiveTerms.Moment after) {
        StudentTerms terms = after.of(variant.student());
        if (terms.isInTime(after.now())) {
            return true;
        }
        boolean reached = terms.released() || after.schedule().disclosures().containsKey(variant.id());
        // A migrated draft has no time, but it was there while work was still taken.
        return draft.saved()
                .map(saved -> !reached && !terms.isLate(saved))
                .orElseGet(() -> before.of(variant.student()).isInTime(before.now()));
    }
}
