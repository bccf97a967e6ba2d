package vrubka.course.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import vrubka.course.roster.Student;
import vrubka.solver.text.InputException;

/**
 * The limits of an assignment and the exceptions from them. The class's deadline is beside them, in the {@link Schedule}.
 *
 * @param checks for each task; empty for any number
 * @param minutes the time that a student has from pressing "Start"
 * @param late empty if late work is refused
 * @param groups by the group's name
 * @param students by id
 * @param retakes by the student's id, the oldest first
 */
public record AssignmentTerms(
        Optional<Integer> checks,
        Optional<Integer> minutes,
        Optional<LatePenalty> late,
        Map<String, OwnTerms> groups,
        Map<String, OwnTerms> students,
        Map<String, List<PastDeadline>> retakes) {
    /** Those of an assignment that has no such file. */
    public static final AssignmentTerms NONE =
            new AssignmentTerms(Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), Map.of(), Map.of());

    /** Those of a new assignment. Five checks mend slips, and are too few to find a task's answers by trying. */
    public static final AssignmentTerms USUAL = NONE.withLimits(Optional.of(5), Optional.empty(), Optional.empty());

    static final String FILE = "terms.json";

    public AssignmentTerms {
        OwnTerms.requireLimits(checks, minutes);
        groups = Map.copyOf(groups);
        students = Map.copyOf(students);
        retakes = Map.copyOf(retakes);
    }

    /** Against the clock, with no checks. */
    public static AssignmentTerms timed(int minutes) {
        return NONE.withLimits(Optional.of(0), Optional.of(minutes), Optional.empty());
    }

    /**
     * Reads the folder's.
     *
     * @throws InputException if the file is damaged
     */
    public static AssignmentTerms read(AssignmentFolder folder) {
        return folder.has(FILE)
                ? StoredJson.read(folder.root().resolve(FILE), StoredTerms.class, StoredTerms::terms)
                : NONE;
    }

    public void write(Transaction transaction) {
        transaction.write(FILE, StoredJson.write(StoredTerms.of(this)));
    }

    public OwnTerms ofStudent(String id) {
        return students.getOrDefault(id, OwnTerms.NONE);
    }

    public OwnTerms ofGroup(String group) {
        return groups.getOrDefault(group, OwnTerms.NONE);
    }

    /** The student's own over their group's. */
    public OwnTerms exceptionsFor(Student student, Instant now) {
        return ofStudent(student.id())
                .over(student.person().group().map(this::ofGroup).orElse(OwnTerms.NONE), now);
    }

    public AssignmentTerms withLimits(Optional<Integer> checks, Optional<Integer> minutes, Optional<LatePenalty> late) {
        return new AssignmentTerms(checks, minutes, late, groups, students, retakes);
    }

    public AssignmentTerms withStudent(String id, OwnTerms own) {
        return new AssignmentTerms(checks, minutes, late, groups, with(students, id, own), retakes);
    }

    public AssignmentTerms withGroup(String group, OwnTerms own) {
        return new AssignmentTerms(checks, minutes, late, with(groups, group, own), students, retakes);
    }

    AssignmentTerms withRetake(String id, PastDeadline past) {
        var more = new TreeMap<>(retakes);
        more.put(
                id,
                Stream.concat(retakes.getOrDefault(id, List.of()).stream(), Stream.of(past))
                        .toList());
        return new AssignmentTerms(checks, minutes, late, groups, students, more);
    }

    private static Map<String, OwnTerms> with(Map<String, OwnTerms> exceptions, String whose, OwnTerms own) {
        var changed = new TreeMap<>(exceptions);
        changed.put(whose, own);
        changed.remove(whose, OwnTerms.NONE);
        return changed;
    }
}
