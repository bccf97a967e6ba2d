package vrubka.grader.marking;

import java.util.List;

/**
 * The marks for all the tasks of one student.
 *
 * @param score the weighted mean of the tasks' scores
 */
public record WorkMark(List<TaskMark> tasks, double score, int mark) {
    public static WorkMark of(List<TaskMark> tasks, MarkingRules rules) {
        double earned = 0;
        double possible = 0;
        for (TaskMark task : tasks) {
            double weight = rules.weight(task.worked().type());
            earned += weight * task.score();
            possible += weight;
        }
        double score = GradeScale.score(earned / 100, possible);
        int errors = tasks.stream().mapToInt(TaskMark::errors).sum();
        return new WorkMark(List.copyOf(tasks), score, rules.scale().mark(score, errors));
    }
}
