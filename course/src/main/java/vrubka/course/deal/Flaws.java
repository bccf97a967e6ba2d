package vrubka.course.deal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vrubka.generator.Fairness;
import vrubka.solver.TypeList;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** Reports what is wrong with variants of one type that cannot be drawn again. */
public final class Flaws {
    private static final Bundle MESSAGES = new Bundle("own-exercises");
    private static final int MOST_LISTED = 15;

    private Flaws() {}

    /**
     * The new variants that are unfair, and those that somebody else has too.
     *
     * @param earlier by the name of whoever has each, like {@code added}
     */
    public static List<Text> of(Map<String, Task> earlier, Map<String, Task> added, TypeList types) {
        var warnings = new ArrayList<>(unfair(added, types));
        var holders = new LinkedHashMap<String, List<String>>();
        Stream.concat(earlier.entrySet().stream(), added.entrySet().stream())
                .forEach(held -> holders.computeIfAbsent(held.getValue().id(), id -> new ArrayList<>())
                        .add(held.getKey()));
        List<String> twins = holders.values().stream()
                .filter(names -> names.size() > 1 && names.stream().anyMatch(added::containsKey))
                .map(names -> "\n  " + String.join(" = ", shortened(names)))
                .toList();
        if (!twins.isEmpty()) {
            String type = added.values().iterator().next().type();
            warnings.add(MESSAGES.message("repeated", type, String.join("", twins)));
        }
        return warnings;
    }

    /** A warning for each cause, with the names. */
    public static List<Text> unfair(Map<String, Task> tasks, TypeList types) {
        var causes = new Causes();
        tasks.forEach((name, task) ->
                Fairness.finding(types.solve(task)).ifPresent(finding -> causes.add(finding.text(), name)));
        return causes.told((cause, names) ->
                MESSAGES.message("unfair", tasks.values().iterator().next().type(), cause, shortened(names)));
    }

    private static List<String> shortened(List<String> names) {
        return names.size() <= MOST_LISTED
                ? names
                : Stream.concat(names.stream().limit(MOST_LISTED), Stream.of("… (" + names.size() + ")"))
                        .toList();
    }
}
