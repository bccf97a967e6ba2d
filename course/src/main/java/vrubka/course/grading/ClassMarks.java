package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.Rulings;
import vrubka.course.inbox.Problem;
import vrubka.course.inbox.Signers;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.History;
import vrubka.course.store.Overrides;
import vrubka.course.store.Rejections;
import vrubka.course.store.Submissions;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Marks a class as it will stand once a transaction is committed, since a transaction cannot read its own writes. */
public final class ClassMarks {
    /** Why a withdrawn student's file has no mark. */
    public static final Text WITHDRAWN = new Bundle("students").message("file.withdrawn");

    private final Assignment assignment;
    private final StoredMarks storedMarks;
    private final Map<Student, History> changed = new ConcurrentHashMap<>();
    private final Map<String, Rulings> rulings;
    private final Map<Student, Problem> damage = new ConcurrentHashMap<>();
    private final ResultCache cache;
    private final Map<Student, ResultCache.Keyed> results = new ConcurrentHashMap<>();
    private List<Problem> rejected;

    public ClassMarks(Assignment assignment, StoredMarks storedMarks) {
        this.assignment = assignment;
        this.storedMarks = storedMarks;
        this.cache = new ResultCache(storedMarks);
        this.rulings = new Overrides(storedMarks.folder()).read();
        this.rejected = new Rejections(storedMarks.folder()).read(students());
    }

    public Assignment assignment() {
        return assignment;
    }

    /** By student id, to be changed in place. */
    public Map<String, Rulings> rulings() {
        return rulings;
    }

    public List<Problem> rejected() {
        return rejected;
    }

    public void setRejected(List<Problem> problems) {
        rejected = List.copyOf(problems);
    }

    void setHistory(Student student, History history) {
        changed.put(student, history);
    }

    /** Empty if it is damaged, which the gradebook then tells; that stops nobody else. */
    Optional<History> stored(Student student) {
        try {
            return Optional.of(new Submissions(storedMarks.folder()).read(student));
        } catch (InputException fault) {
            damage.put(student, new Problem("submissions/" + student.id(), Optional.of(student), fault.reason()));
            return Optional.empty();
        }
    }

    /** To be called once: a changed history is let go, to make room for a large class's marks. */
    MarkedWork mark(Assignee assignee) {
        Student student = assignee.student();
        Rulings own = rulings.getOrDefault(student.id(), Rulings.NONE);
        ResultCache.Keyed result = Optional.ofNullable(changed.remove(student))
                .map(history -> cache.mark(assignee, history, own))
                .or(() -> cache.find(assignee, own))
                .orElseGet(() -> cache.mark(assignee, stored(student).orElse(History.EMPTY), own));
        results.put(student, result);
        return result.marked();
    }

    /** The fingerprint of all that this result was marked from. */
    String key(MarkedWork marked) {
        return Objects.requireNonNull(results.get(marked.assignee().student())).key();
    }

    /** Caches what had to be marked. It comes last, so that the cache never takes room which the run needs. */
    void keep() {
        Parallel.forEach(List.copyOf(results.values()), cache::keep);
    }

    public List<MarkedWork> markAll(Runnable step) {
        return Parallel.map(assignment.assignees(), assignee -> {
            MarkedWork marked = mark(assignee);
            step.run();
            return marked;
        });
    }

    /** Without the numbered variants that have been signed and have no work of their own: nobody is absent there. */
    List<MarkedWork> listed(List<MarkedWork> results) {
        if (!assignment.plan().numbered()) {
            return results;
        }
        List<Student> signers = students().stream()
                .filter(student -> !Signers.isVariant(student))
                .toList();
        return results.stream()
                .filter(marked -> marked.entry().isGraded()
                        || signers.stream()
                                .noneMatch(signer ->
                                        Signers.signed(signer, marked.entry().student())))
                .toList();
    }

    Gradebook gradebook(List<MarkedWork> results) {
        var problems = new ArrayList<>(rejected);
        students().stream().filter(damage::containsKey).map(damage::get).forEach(problems::add);
        return new Gradebook(
                assignment.title(),
                assignment.plan().types(),
                results.stream().map(MarkedWork::entry).toList(),
                problems,
                storedMarks.rules().scale(),
                assignment.withdrawn().stream().map(Assignee::student).toList());
    }

    private List<Student> students() {
        return assignment.enrolled().stream().map(Assignee::student).toList();
    }
}
