package vrubka.app.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import vrubka.generator.Seeds;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.TaskMarker;
import vrubka.grader.reading.Answers;
import vrubka.grader.statistics.Paper;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Numbers;

/** A seeded class of model-written students, each known to be honest or to have copied. Student i is named "i". */
record SimulatedClass(List<Paper> papers) {
    /** Of every 20 students, the first five copy, each from the student five places on. */
    enum Habit {
        COPIES_ALL,
        COPIES_ONE_TASK,
        COPIES_AND_ROUNDS,
        COPIES_AND_CHANGES_SOME,
        COPIES_SOMEBODYS_WORK,
        ABSENT,
        GUESSES,
        HONEST;

        static Habit of(int student) {
            int place = student % 20;
            return place <= 5 ? values()[place] : place >= 18 ? GUESSES : HONEST;
        }

        boolean copies() {
            return compareTo(ABSENT) < 0;
        }
    }

    static int sourceOf(int student) {
        return student + 5;
    }

    /** From each task's variants, one for each student. */
    static SimulatedClass of(List<List<Worksheet>> tasks, long seed) {
        return new SimulatedClass(IntStream.range(0, tasks.get(0).size())
                .parallel()
                .mapToObj(student -> paper(student, tasks, seed))
                .toList());
    }

    private static Paper paper(int student, List<List<Worksheet>> tasks, long seed) {
        var marks = new ArrayList<TaskMark>();
        for (int task = 0; task < tasks.size() && Habit.of(student) != Habit.ABSENT; task++) {
            Answers answers = Answers.of(answers(student, task, tasks, seed));
            marks.add(TaskMarker.mark(tasks.get(task).get(student), answers, MarkingRules.DEFAULT));
        }
        return Paper.of(
                Integer.toString(student),
                tasks.stream().map(variants -> variants.get(student)).toList(),
                marks);
    }

    private static Map<String, Object> answers(int student, int task, List<List<Worksheet>> tasks, long seed) {
        var random = new Random(Seeds.hash(seed + " " + student + " " + task));
        Worksheet own = tasks.get(task).get(student);
        Habit habit = Habit.of(student);
        Worksheet from = habit.copies() ? tasks.get(task).get(sourceOf(student)) : own;
        Map<String, Object> right = Student.withThreeFigures(from);
        return switch (habit) {
            case COPIES_ALL -> right;
            case COPIES_ONE_TASK -> task == student / 20 % tasks.size() ? right : honest(own, random);
            case COPIES_AND_ROUNDS -> changed(from, right, number -> Numbers.round(number, 2));
            case COPIES_AND_CHANGES_SOME ->
                changed(
                        from,
                        right,
                        number -> random.nextInt(4) == 0 ? number * (1.05 + random.nextDouble() / 4) : number);
            case COPIES_SOMEBODYS_WORK -> answers(sourceOf(student), task, tasks, seed);
            case GUESSES ->
                changed(own, right, number -> Numbers.round(number * Math.exp(random.nextGaussian() / 2), 3));
            case HONEST, ABSENT -> honest(own, random);
        };
    }

    /** Right in four tasks of ten; otherwise with a known mistake or a slip of the hand, carried onwards. */
    private static Map<String, Object> honest(Worksheet sheet, Random random) {
        List<Slip> slips = sheet.all(Line.Step.class).stream()
                .flatMap(step -> Slips.of(step).stream())
                .toList();
        int fate = random.nextInt(10);
        if (fate < 3 && !slips.isEmpty()) {
            return Student.making(sheet, slips.get(random.nextInt(slips.size())));
        }
        String step =
                sheet.questions().get(random.nextInt(sheet.questions().size())).key();
        return fate < 6
                ? Student.miscalculating(sheet, step, 0.6 + random.nextDouble())
                : Student.withThreeFigures(sheet);
    }

    private static Map<String, Object> changed(
            Worksheet sheet, Map<String, Object> answers, DoubleUnaryOperator change) {
        var changed = new LinkedHashMap<>(answers);
        changed.replaceAll((key, value) ->
                value instanceof Double number && sheet.step(key).isPresent() ? change.applyAsDouble(number) : value);
        return changed;
    }
}
