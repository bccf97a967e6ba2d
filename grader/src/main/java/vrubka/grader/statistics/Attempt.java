package vrubka.grader.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Reading;

/** A student's numbers in one task, ready to be held against other keys. Evidence is in bits: 10 is 1 in 1024. */
final class Attempt {
    /** A number copied to three figures. */
    private static final double CLOSE = 0.005;

    /** A number rounded harder, or nudged. */
    private static final double NEAR = 0.025;

    /** For a match that honest work explains too: a known mistake, or a step that follows from the one before. */
    private static final double EXPLAINED_BITS = 1;

    private static final double MISMATCH_BITS = -2;
    private static final int STEPS_LOOKED_UP = 4;
    private static final int NEIGHBOURS = 24;

    private record Answer(StepMark mark, double typed, StepIndex index, double closeBits, double nearBits) {
        static Answer of(StepMark mark, double typed, StepIndex index) {
            boolean explained =
                    mark.status() != Status.WRONG || !mark.mistakes().isEmpty();
            return new Answer(
                    mark,
                    typed,
                    index,
                    explained ? EXPLAINED_BITS : -log2(index.chance(typed, CLOSE)),
                    explained ? EXPLAINED_BITS : -log2(index.chance(typed, NEAR)));
        }

        boolean right() {
            return mark.status() == Status.CORRECT;
        }

        double in(VariantKey key) {
            return key.numbers().getOrDefault(mark.key(), Double.NaN);
        }

        boolean within(double share, double value) {
            return Math.abs(value - typed) <= share * Math.abs(typed);
        }
    }

    private final TaskMark task;
    private final List<Answer> answers = new ArrayList<>();

    Attempt(TaskMark task, Map<String, StepIndex> indices) {
        this.task = task;
        for (StepMark step : task.steps()) {
            StepIndex index = indices.get(step.key());
            if (index != null && VariantKey.tells(step.question()) && step.reading() instanceof Reading.Amount typed) {
                answers.add(Answer.of(step, typed.number(), index));
            }
        }
    }

    static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }

    /** The keys near the rarest of the wrong numbers: a bounded list, whatever the size of the class. */
    Stream<VariantKey> candidates() {
        return answers.stream()
                .filter(answer -> !answer.right() && answer.index().count(answer.typed(), NEAR) > 0)
                .sorted(Comparator.comparingInt(answer -> answer.index().count(answer.typed(), NEAR)))
                .limit(STEPS_LOOKED_UP)
                .flatMap(answer -> answer.index().nearest(answer.typed(), NEAR, NEIGHBOURS).stream());
    }

    /** How strongly the numbers point at this key: not at all unless half fit it, and more than fit their own. */
    double evidence(VariantKey key) {
        if (!key.task().type().equals(task.task().type())) {
            return 0;
        }
        int own = 0;
        int theirs = 0;
        double bits = 0;
        for (Answer answer : answers) {
            double value = answer.in(key);
            boolean fits = answer.within(NEAR, value);
            theirs += fits ? 1 : 0;
            if (answer.right()) {
                own++;
                bits += fits ? 0 : MISMATCH_BITS;
            } else {
                bits += answer.within(CLOSE, value) ? answer.closeBits() : fits ? answer.nearBits() : MISMATCH_BITS;
            }
        }
        boolean better = theirs > own && 2 * theirs >= answers.size();
        return better && !key.task().given().equals(task.task().given()) ? bits : 0;
    }

    CopyFlag.Evidence beside(VariantKey key) {
        return new CopyFlag.Evidence(
                task,
                answers.stream()
                        .map(answer -> new CopyFlag.Row(
                                answer.mark().question(),
                                answer.typed(),
                                answer.in(key),
                                answer.right(),
                                answer.within(NEAR, answer.in(key))))
                        .toList());
    }
}
