package vrubka.course.term;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vrubka.course.deal.Plan;
import vrubka.course.store.Assignment;
import vrubka.generator.Seeds;
import vrubka.solver.text.InputException;

/**
 * An assignment as its course lists it.
 *
 * @param folder the name of its sub-folder
 * @param fingerprint tells it from any other assignment, whatever its folder is called
 * @param weight in the term's total
 * @param defends for a defence, the folder of its homework; blank once the course has forgotten that
 * @param ids the assignment's own id for each student who has it, by the id in the course
 */
public record CourseAssignment(
        String folder, String fingerprint, double weight, Optional<String> defends, Map<String, String> ids) {
    public static final int HEAVIEST = 1000;

    public CourseAssignment {
        if (!(weight >= 0 && weight <= HEAVIEST)) {
            throw new InputException(Course.MESSAGES.message("weight.bad", weight, HEAVIEST));
        }
        ids = Collections.unmodifiableMap(new TreeMap<>(ids));
    }

    /** Of weight 1, and with no student matched yet. */
    static CourseAssignment of(String folder, Plan plan) {
        return unissued(folder).issuedAs(plan);
    }

    /** The same for one that is about to be dealt. */
    static CourseAssignment unissued(String folder) {
        return new CourseAssignment(folder, "", 1, Optional.empty(), Map.of());
    }

    /** It is stored, so it is made only of what never changes after issue, and always in this way. */
    public static String fingerprint(Plan plan) {
        return Long.toHexString(
                Seeds.hash(plan.seed(), String.join(",", plan.slotNames()), String.valueOf(plan.printed())));
    }

    public boolean isDefence() {
        return defends.isPresent();
    }

    /** Whether the course's newcomers get it. */
    boolean isForEverybody(Assignment assignment) {
        return !isDefence() && !assignment.plan().numbered();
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

    CourseAssignment issuedAs(Plan plan) {
        return new CourseAssignment(folder, fingerprint(plan), weight, defends, ids);
    }

    CourseAssignment withIds(Map<String, String> other) {
        return new CourseAssignment(folder, fingerprint, weight, defends, other);
    }

    CourseAssignment withWeight(double other) {
        return new CourseAssignment(folder, fingerprint, other, defends, ids);
    }

    CourseAssignment defending(Optional<String> homework) {
        return new CourseAssignment(folder, fingerprint, weight, homework, ids);
    }

    CourseAssignment in(String otherFolder) {
        return new CourseAssignment(otherFolder, fingerprint, weight, defends, ids);
    }
}
