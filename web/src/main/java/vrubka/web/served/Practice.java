package vrubka.web.served;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.deal.Method;
import vrubka.generator.Dealer;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/** Variants to learn on. Their solutions are open, so none may have the answers of a task that is somebody's. */
public final class Practice {
    private static final int MOST_DRAWS = 60;

    private record Drawn(TaskType type, Method method, String owner) {}

    private final RecentValues<Drawn, Task> drawn = new RecentValues<>(2000);
    private final String seed;
    private final LiveMarking marking;

    Practice(String seed, LiveMarking marking) {
        this.seed = seed;
        this.marking = marking;
    }

    /** The assignment's own exercises, then the course's. One that has nothing but questions is kept back. */
    public List<TaskType> types(Snapshot snapshot) {
        Catalogue catalogue = snapshot.assignment().plan().catalogue();
        return Stream.concat(
                        catalogue.own().stream().filter(own -> hasCalculation(snapshot, own)),
                        catalogue.exercises().stream()
                                .filter(exercise -> !catalogue.own().contains(exercise)))
                .map(Exercise::type)
                .toList();
    }

    /**
     * The same variant for the same name, unless it has since been issued. Printed rows are kept back too, since a
     * newcomer or another assignment may get them.
     *
     * @param all the assignments that are served, this one among them
     * @throws Refusal if the class has used up the type
     */
    public Worksheet variant(Snapshot snapshot, TaskType type, String name, List<ServedAssignment> all) {
        Method method = snapshot.assignment().plan().method();
        Exercise exercise = snapshot.assignment().plan().catalogue().exercise(type);
        var taken = new HashSet<>(answers(method.printedRows(type), type));
        for (ServedAssignment served : all) {
            served.live()
                    .current()
                    .ifPresent(other -> taken.addAll(
                            served.practice().answers(other.assignment().tasks(), type)));
        }
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Worksheet sheet = withoutQuestions(drawn.get(
                    new Drawn(type, method, name + " " + draw),
                    key -> deal(method.dealer(exercise, seed, Map.of()), key.owner())));
            if (!taken.contains(answers(sheet))) {
                return sheet;
            }
        }
        throw new Refusal(Refusal.Cause.NO_FREE_VARIANT);
    }

    /** An exercise that goes by cipher may have no fair variant at all. */
    private static Task deal(Dealer dealer, String owner) {
        try {
            return dealer.dealTo(owner);
        } catch (InputException exhausted) {
            throw new Refusal(Refusal.Cause.NO_FREE_VARIANT);
        }
    }

    private boolean hasCalculation(Snapshot snapshot, Exercise exercise) {
        return snapshot.assignment().tasks().stream()
                .filter(task -> task.type().equals(exercise.name()))
                .limit(1)
                .anyMatch(task -> !withoutQuestions(task).form().isEmpty());
    }

    private List<Map<String, Value>> answers(List<Task> tasks, TaskType type) {
        return tasks.stream()
                .filter(task -> task.type().equals(type.name()))
                .map(task -> answers(withoutQuestions(task)))
                .toList();
    }

    private Worksheet withoutQuestions(Task task) {
        return marking.solve(OpenQuestions.undrawn(marking.solve(task)));
    }

    /** Answers tell twins apart better than data do: a town or a spelled-out default changes no number. */
    private static Map<String, Value> answers(Worksheet sheet) {
        return sheet.questions().stream().collect(Collectors.toMap(Question::key, Question::answer));
    }
}
