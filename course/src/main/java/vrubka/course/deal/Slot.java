package vrubka.course.deal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import vrubka.course.exercise.OwnExercises;
import vrubka.generator.Dealer;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Topic;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/**
 * One task of an assignment: a type, or a table of the practicum that holds two, of which a student gets one.
 *
 * @param name which {@link #parse} reads back
 */
public record Slot(String name, List<Exercise> exercises) {
    private static final Bundle MESSAGES = new Bundle("issue");

    /**
     * The slots that a teacher means by names of types and of these files, numbers of tables and {@code all}.
     *
     * @param printed whether the practicum's own rows are wanted, which {@code all} then takes to mean the types that
     *     have some
     * @throws InputException if a name is unknown, a type comes twice, or it has no rows when they are wanted
     */
    public static List<Slot> parse(List<String> names, boolean printed, OwnExercises own) {
        var slots = new ArrayList<Slot>();
        for (String name : names.stream().filter(name -> !name.isBlank()).toList()) {
            if (Words.normal(name).equals("all")) {
                Catalogue.BUILT_IN.exercises().stream()
                        .map(exercise -> of(List.of(exercise)))
                        .filter(slot -> !printed || slot.isPrinted())
                        .forEach(slots::add);
            } else {
                slots.add(own.file(name)
                        .map(file -> new Slot(file.fileName(), List.of(file.exercise())))
                        .orElseGet(() -> of(OwnExercises.NONE.select(name))));
            }
        }
        var seen = new HashMap<String, TaskType>();
        for (Slot slot : slots) {
            if (printed && !slot.isPrinted()) {
                throw new InputException(MESSAGES.message("no-rows", slot.name()));
            }
            for (TaskType type : slot.types()) {
                TaskType namesake = seen.put(Words.normal(type.name()), type);
                if (namesake != null) {
                    throw new InputException(
                            MESSAGES.message(namesake.equals(type) ? "type-twice" : "name-taken", type.name()));
                }
            }
        }
        if (slots.isEmpty()) {
            throw new InputException(MESSAGES.message(names.isEmpty() || !printed ? "no-tasks" : "no-rows", names));
        }
        return List.copyOf(slots);
    }

    /** The same among the built-in types. */
    public static List<Slot> parse(List<String> names, boolean printed) {
        return parse(names, printed, OwnExercises.NONE);
    }

    static Slot of(List<Exercise> ofOneTable) {
        TaskType first = ofOneTable.get(0).type();
        return new Slot(ofOneTable.size() == 1 ? first.name() : first.table().orElseThrow(), ofOneTable);
    }

    public List<TaskType> types() {
        return exercises.stream().map(Exercise::type).toList();
    }

    /** Whether it is one of the course's tasks, and not a teacher's file. */
    public boolean isOfCourse() {
        return types().stream().anyMatch(type -> type.topic() != Topic.OWN);
    }

    /** Whether its variants are not free to be drawn again. */
    public boolean goesByCipher() {
        return exercises.stream().anyMatch(exercise -> Dealer.goesByCipher(exercise.ranges()));
    }

    private boolean isPrinted() {
        return types().stream().allMatch(type -> type.table().isPresent());
    }

    /** In the table's order. */
    public List<Task> printedRows(Method method) {
        return types().stream()
                .flatMap(type -> method.printedRows(type).stream())
                .sorted(Comparator.comparingInt(
                        task -> task.printed().orElseThrow().row()))
                .toList();
    }
}
