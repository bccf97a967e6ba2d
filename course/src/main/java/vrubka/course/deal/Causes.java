package vrubka.course.deal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Students by what is wrong with their variants, so that each cause is told once. */
final class Causes {
    private record Cause(Text text, List<String> names) {}

    private final Map<String, Cause> byWording = new LinkedHashMap<>();

    void add(Text cause, String name) {
        byWording
                .computeIfAbsent(cause.in(Language.EN), first -> new Cause(cause, new ArrayList<>()))
                .names()
                .add(name);
    }

    List<Text> told(BiFunction<Text, List<String>, Text> wording) {
        return byWording.values().stream()
                .map(cause -> wording.apply(cause.text(), cause.names()))
                .toList();
    }
}
