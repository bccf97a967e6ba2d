package vrubka.course.deal;

import java.util.List;
import java.util.Map;
import vrubka.course.exercise.OwnExercises;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Language;
import vrubka.templates.catalogue.Catalogue;

/**
 * What the variants of an assignment were made from. Once they are issued, only lists of teams may grow.
 *
 * @param numbered whether the variants go by number, with no roster
 * @param ranges the teacher's limits by type and key
 * @param own the files among the slots, as they were at issue
 */
public record Plan(
        String seed,
        Language language,
        List<Slot> slots,
        Method method,
        boolean printed,
        boolean numbered,
        Map<String, Map<String, Narrowing>> ranges,
        Teams teams,
        OwnExercises own) {
    public Plan with(Teams otherTeams) {
        return new Plan(seed, language, slots, method, printed, numbered, ranges, otherTeams, own);
    }

    /** With other versions of the teacher's files. */
    public Plan with(OwnExercises edited) {
        List<Slot> reread = Slot.parse(slotNames(), false, edited);
        return new Plan(seed, language, reread, method, printed, numbered, ranges, teams, edited);
    }

    public Catalogue catalogue() {
        return own.catalogue();
    }

    public List<String> slotNames() {
        return slots.stream().map(Slot::name).toList();
    }

    /** Whether any task is one of the course's, and not a teacher's file. */
    public boolean isOfCourse() {
        return slots.stream().anyMatch(Slot::isOfCourse);
    }

    public List<TaskType> types() {
        return slots.stream().flatMap(slot -> slot.types().stream()).toList();
    }
}
