package vrubka.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.TaskType;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Spelling;
import vrubka.solver.text.Words;
import vrubka.solver.types.builtup.BuiltUpMembers;
import vrubka.solver.types.joints.Joints;
import vrubka.solver.types.roofs.BeamsAndRoofs;
import vrubka.solver.types.solid.SolidMembers;
import vrubka.solver.types.trusses.Trusses;

/** Every task type, in the course's order. */
public final class TaskTypes {
    private static final Bundle MESSAGES = new Bundle("solver");
    private static final List<TaskType> ALL = Stream.of(
                    SolidMembers.TYPES, BuiltUpMembers.TYPES, Joints.TYPES, BeamsAndRoofs.TYPES, Trusses.TYPES)
            .flatMap(List::stream)
            .toList();

    private TaskTypes() {}

    public static List<TaskType> all() {
        return ALL;
    }

    /**
     * The type with this name.
     *
     * @throws InputException if there is no such type
     */
    public static TaskType named(String name) {
        String wanted = Words.normal(name);
        return ALL.stream()
                .filter(type -> type.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    /**
     * The types that a teacher means by a name, a table's number or {@code all}. One table may hold two types.
     *
     * @throws InputException if there are none
     */
    public static List<TaskType> select(String nameOrTable) {
        if (Words.normal(nameOrTable).equals("all")) {
            return ALL;
        }
        Optional<String> table = Optional.of(nameOrTable.strip().replace(',', '.'));
        List<TaskType> inTable =
                ALL.stream().filter(type -> type.table().equals(table)).toList();
        return inTable.isEmpty() ? List.of(named(nameOrTable)) : inTable;
    }

    /** Every mistake that the grader can name. */
    public static Set<Mistake> mistakes() {
        return ALL.stream()
                .flatMap(type -> Glossary.of(type).mistakes().stream())
                .collect(Collectors.toSet());
    }

    private static InputException unknown(String name) {
        List<String> names = ALL.stream().map(TaskType::name).toList();
        return new InputException(Spelling.nearest(name, names)
                .map(meant -> MESSAGES.message("type.misspelled", name, meant))
                .orElseGet(() -> MESSAGES.message("type.unknown", name, names)));
    }
}
