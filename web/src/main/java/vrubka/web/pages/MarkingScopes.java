package vrubka.web.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Text;

/**
 * What an assignment's marking rules can speak of, by the keys of its settings file. Whatever the rules name already is
 * among them, so that saving the form drops no setting.
 *
 * @param others keys in the rules that are no task or step here, such as a step of every type
 * @param mistakes by their ids
 */
public record MarkingScopes(List<OfTask> tasks, List<String> others, Map<String, Text> mistakes) {
    /** Enough variants of a type to meet its declared mistakes. */
    private static final int SEARCHED = 30;

    /** A type, and its steps by their scopes. */
    public record OfTask(String scope, Text title, Map<String, Text> steps) {}

    public static MarkingScopes of(List<TaskType> types, List<Worksheet> sheets, MarkingRules rules) {
        var tasks = new ArrayList<OfTask>();
        var mistakes = new LinkedHashMap<String, Text>();
        for (TaskType type : types) {
            List<Worksheet> own = sheets.stream()
                    .filter(sheet -> sheet.type().name().equals(type.name()))
                    .toList();
            var steps = new LinkedHashMap<String, Text>();
            own.forEach(sheet -> sheet.form()
                    .forEach(question -> steps.computeIfAbsent(
                            type.name() + "." + question.key(), scope -> step(Glossary.of(sheet), question.key()))));
            Glossary glossary = Glossary.of(type);
            tasks.add(new OfTask(type.name(), glossary.title(), steps));
            Stream.of(
                            own.stream()
                                    .limit(SEARCHED)
                                    .flatMap(sheet -> sheet.all(Line.Step.class).stream())
                                    .flatMap(step -> Slips.of(step).stream())
                                    .map(Slip::mistake),
                            Stream.of(Mistake.POWER_OF_TEN, Mistake.WRONG_SIGN),
                            rules.accepted().stream())
                    .flatMap(some -> some)
                    .distinct()
                    .filter(glossary.mistakes()::contains)
                    .forEach(mistake -> mistakes.putIfAbsent(mistake.id(), glossary.name(mistake)));
        }
        rules.accepted().stream().map(Mistake::id).sorted().forEach(id -> mistakes.putIfAbsent(id, language -> id));
        Map<String, Text> known = new MarkingScopes(tasks, List.of(), mistakes).names();
        List<String> others = Stream.concat(rules.tolerances().keySet().stream(), rules.weights().keySet().stream())
                .filter(scope -> !known.containsKey(scope))
                .distinct()
                .sorted()
                .toList();
        return new MarkingScopes(tasks, others, mistakes);
    }

    /** With its markup, so that a page can set the symbol's index. */
    private static Text step(Glossary glossary, String key) {
        return language ->
                (glossary.meaning(key).in(language) + " " + glossary.symbol(key).in(language)).strip();
    }

    /** Every scope, with its name in full. */
    Map<String, Text> names() {
        var names = new LinkedHashMap<String, Text>();
        for (OfTask task : tasks) {
            names.put(task.scope(), task.title());
            task.steps()
                    .forEach((scope, step) ->
                            names.put(scope, language -> task.title().in(language) + ", " + step.in(language)));
        }
        others.forEach(scope -> names.put(scope, language -> scope));
        return names;
    }
}
