package vrubka.course.deal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.Rulings;
import vrubka.solver.task.Task;

/**
 * The record of a variant that has given way to another, in whole or in part.
 *
 * @param tasks the numbers, from 1, of those that were replaced
 * @param before the whole variant as it was
 */
public record Redeal(Kind kind, String reason, Instant time, List<Integer> tasks, List<Task> before, Result result) {
    /** Why a student gets new tasks. */
    public enum Kind {
        RETAKE,
        FAULTY
    }

    /**
     * Where the student stood then.
     *
     * @param handIns how many they had; no later one counts for a replaced task
     * @param rulings the teacher's total and mark, and scores for the replaced tasks and their steps
     * @param solutionsSeen whether they could see the solutions, so that no later hand-in counts for the other tasks either
     */
    public record Result(
            int handIns, Optional<Double> score, Optional<Mark> mark, Rulings rulings, boolean solutionsSeen) {
        public static final Result NONE = new Result(0, Optional.empty(), Optional.empty(), Rulings.NONE, false);
    }

    public Redeal {
        tasks = List.copyOf(tasks);
        before = List.copyOf(before);
    }

    public List<Task> replaced() {
        return tasks.stream().map(number -> before.get(number - 1)).toList();
    }

    public Redeal with(Result other) {
        return new Redeal(kind, reason, time, tasks, before, other);
    }

    Redeal issuedTo(String label) {
        return new Redeal(kind, reason, time, tasks, Assignee.issuedTo(label, before), result);
    }
}
