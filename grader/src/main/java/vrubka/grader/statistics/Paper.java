package vrubka.grader.statistics;

import java.util.List;
import java.util.stream.Stream;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Worksheet;

/**
 * One student's variants, and what the student made of them.
 *
 * @param student a name that no classmate has
 * @param marks empty if nothing was handed in
 */
public record Paper(String student, List<VariantKey> keys, List<TaskMark> marks) {
    /** Keeps the keys of the reference designs and of the student's own, since either may have been passed on. */
    public static Paper of(String student, List<Worksheet> references, List<TaskMark> marks) {
        List<VariantKey> keys = Stream.concat(
                        references.stream(), marks.stream().map(TaskMark::worked))
                .map(VariantKey::of)
                .distinct()
                .toList();
        return new Paper(
                student, keys, marks.stream().map(TaskMark::withoutWorking).toList());
    }
}
