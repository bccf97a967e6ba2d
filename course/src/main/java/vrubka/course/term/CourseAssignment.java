package vrubka.course.term;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vrubka.course.deal.Plan;
import vrubka.generator.Seeds;
import vrubka.solver.text.InputException;

/**
 * An assignment as its course lists it.
 *
 * @param folder the name of its sub-folder
 * @param fingerprint tells it from any other assignment, whatever its folder is called
 * @param weight in the term's total
 * @param defends for a defence, the folder of its homework
 * @param ids the assignment's own id for each student who has it, by the id in the course
 * @param excused the course's ids of those for whom it does not count
 */
public record CourseAssignment(
        String folder,
        String fingerprint,
        double weight,
        Optional<String> defends,
        Map<String, String> ids,
        Set<String> excused) {
    public static final int HEAVIEST = 1000;

    public CourseAssignment {
        if (!(weight >= 0 && weight <= HEAVIEST)) {
            throw new InputException(Course.MESSAGES.message("weight.bad", weight, HEAVIEST));
        }
        ids = Collections.unmodifiableMap(new TreeMap<>(ids));
        excused = Collections.unmodifiableSet(new TreeSet<>(excused));
    }

    /** Of weight 1, and with no student matched yet. */
    static CourseAssignment of(String folder, Plan plan) {
        return new CourseAssignment(folder, fingerprint(plan), 1, Optional.empty(), Map.of(), Set.of());
    }

    /** It is stored, so it is made only of what never changes after issue, and always in this way. */
    public static String fingerprint(Plan plan) {
        return Long.toHexString(
                Seeds.hash(plan.seed(), String.join(",", plan.slotNames()), String.valueOf(plan.printed())));
    }

    public boolean isDefence() {
        return defends.isPresent();
    }

    /** The student's id in this assignment; empty if they do not have it. */
    public Optional<String> idOf(String courseId) {
        return Optional.ofNullable(ids.get(courseId));
    }

    /** The id in the course of the one whom the assignment knows by this id. */
    public Optional<String> courseIdOf(String ownId) {
        return ids.entrySet().stream()
                .filter(pair -> pair.getValue().equals(ownId))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    CourseAssignment withIds(Map<String, String> other) {
        return new CourseAssignment(folder, fingerprint, weight, defends, other, excused);
    }

    CourseAssignment withWeight(double other) {
        return new CourseAssignment(folder, fingerprint, other, defends, ids, excused);
    }

    CourseAssignment withExcused(Set<String> others) {
        return new CourseAssignment(folder, fingerprint, weight, defends, ids, others);
    }

    CourseAssignment defending(Optional<String> homework) {
        return new CourseAssignment(folder, fingerprint, weight, homework, ids, excused);
    }

    CourseAssignment in(String otherFolder) {
        return new CourseAssignment(otherFolder, fingerprint, weight, defends, ids, excused);
    }
}
