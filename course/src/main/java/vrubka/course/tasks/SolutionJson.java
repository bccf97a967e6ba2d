package vrubka.course.tasks;

import java.util.LinkedHashMap;
import java.util.Map;
import vrubka.course.io.Json;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** A reference solution as a line of JSON. */
public final class SolutionJson {
    private static final int FIGURES = 8;

    private SolutionJson() {}

    public static String line(Worksheet sheet, Language language) {
        var steps = new LinkedHashMap<String, Object>();
        for (Question question : sheet.questions()) {
            steps.put(
                    question.key(),
                    question.kind() == Question.Kind.VERDICT || question.menu().isPresent()
                            ? Map.of("value", question.answer().plain())
                            : quantity(question.number(), question.anyUnit()));
        }
        var shown = new LinkedHashMap<String, Object>();
        sheet.all(Line.Step.class).stream()
                .filter(step -> step.asked().isEmpty())
                .forEach(step -> shown.put(
                        step.key(), quantity(step.result(), step.quantity().anyUnit())));

        var fields = new LinkedHashMap<String, Object>();
        fields.put("task", sheet.task().id());
        sheet.task().student().ifPresent(student -> fields.put("student", student));
        fields.put("steps", steps);
        fields.put("shown", shown);
        fields.put("checks", sheet.checks().stream().map(SolutionJson::check).toList());
        fields.put("warnings", MarkJson.plain(sheet.warnings(), language));
        return Json.line(fields);
    }

    private static Map<String, Object> quantity(double number, AnyUnit unit) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("value", Numbers.round(number, FIGURES));
        fields.put("unit", unit.code());
        return fields;
    }

    private static Map<String, Object> check(Line.Comparison check) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("name", check.name());
        fields.put("holds", !check.violated());
        fields.put("utilisation", Numbers.round(check.condition().utilisation(), FIGURES));
        return fields;
    }
}
