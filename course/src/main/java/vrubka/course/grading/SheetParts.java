package vrubka.course.grading;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.inbox.PaperForm;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Finds the task or the step of a student's sheet that a teacher means. */
public record SheetParts(Assignee assignee, OwnExercises own) {
    private static final Bundle MESSAGES = new Bundle("grade");

    /**
     * The number of a task on the sheet, from that number, its id, or its type's name or number in the course.
     *
     * @param typed may be left out where the sheet has one task
     * @throws InputException if that is not one of the student's tasks
     */
    public int task(Optional<String> typed) {
        List<Task> tasks = assignee.tasks();
        List<Integer> found = IntStream.rangeClosed(1, tasks.size())
                .filter(number -> typed.map(name -> names(name.strip(), number, tasks.get(number - 1)))
                        .orElse(true))
                .boxed()
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    typed.isEmpty()
                            ? MESSAGES.message("task.needed", tasks.size())
                            : MESSAGES.message("task.unknown", typed.get(), tasks.size()));
        }
        return found.get(0);
    }

    /**
     * The key of a step that is marked, from that key or from its symbol on the sheet.
     *
     * @throws InputException if the task has no such step
     */
    public String step(int task, String typed) {
        Worksheet sheet = own.catalogue().solve(assignee.tasks().get(task - 1));
        List<Map.Entry<String, Question>> steps = Stream.of(Language.values())
                .flatMap(language -> PaperForm.labelled(sheet, language).entrySet().stream())
                .filter(step -> step.getValue().kind() != Question.Kind.READING)
                .toList();
        List<String> keys =
                steps.stream().map(step -> step.getValue().key()).distinct().toList();
        if (keys.contains(typed)) {
            return typed;
        }
        // Letter case is given up last: q and Q can both be steps.
        UnaryOperator<String> squeezed = text -> text.replaceAll("[\\s_{}]", "");
        for (UnaryOperator<String> fold :
                List.of(squeezed, text -> squeezed.apply(text).toLowerCase(Locale.ROOT))) {
            List<String> found = steps.stream()
                    .filter(step -> Stream.of(
                                    step.getValue().key(),
                                    step.getKey(),
                                    step.getKey().replaceFirst("(, | \\().*", ""))
                            .anyMatch(name -> fold.apply(name).equals(fold.apply(typed))))
                    .map(step -> step.getValue().key())
                    .distinct()
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        Text symbols = language -> PaperForm.labelled(sheet, language).entrySet().stream()
                .filter(step -> keys.contains(step.getValue().key()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining("; "));
        throw new InputException(MESSAGES.message("step.unknown", typed, task, symbols));
    }

    void require(PartOverride part) {
        int task = task(Optional.of(Integer.toString(part.task())));
        part.step().filter(key -> !step(task, key).equals(key)).ifPresent(key -> {
            throw new IllegalArgumentException(key);
        });
    }

    private boolean names(String typed, int number, Task task) {
        if (typed.equals(Integer.toString(number)) || typed.equalsIgnoreCase(task.id())) {
            return true;
        }
        try {
            return !typed.matches("\\d+")
                    && own.select(typed).stream().anyMatch(type -> type.name().equals(task.type()));
        } catch (InputException noType) {
            return false;
        }
    }
}
