package vrubka.web.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vrubka.course.io.Decimals;
import vrubka.course.settings.MarkingLimits;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/** The marking rules as the fields of a form, both ways. */
public record MarkingFields(MarkingScopes scopes) {
    private static final String TOLERANCE = "tolerance";
    private static final String WEIGHT = "weight";
    private static final String FOLLOW_THROUGH = "follow-through";
    private static final String SCALE = "scale";
    private static final String PERCENT = "percent";
    private static final String ERRORS = "errors";
    private static final String OWN_DATA = "own-data";
    private static final String ACCEPT = "accept:";
    private static final String TICKED = "on";
    private static final int BOUNDS = 3;

    public TypedFields of(MarkingRules rules, Language language) {
        var fields = new HashMap<String, List<String>>();
        values(rules)
                .forEach((name, value) -> fields.put(
                        name,
                        List.of(value instanceof Double number ? Numbers.exact(number, language) : value.toString())));
        return new TypedFields(fields);
    }

    /**
     * The rules that the form holds.
     *
     * @throws InputException naming the field that cannot be used
     */
    public MarkingRules read(TypedFields form) {
        var tolerances = new HashMap<String, Double>();
        var weights = new HashMap<String, Double>();
        for (String scope : scopes.names().keySet()) {
            number(form, TOLERANCE + ":" + scope, MarkingLimits.TOLERANCE)
                    .ifPresent(percent -> tolerances.put(scope, share(percent)));
            number(form, WEIGHT + ":" + scope, MarkingLimits.WEIGHT).ifPresent(weight -> weights.put(scope, weight));
        }
        return new MarkingRules(
                share(required(form, TOLERANCE, MarkingLimits.TOLERANCE)),
                tolerances,
                weights,
                share(required(form, FOLLOW_THROUGH, 100)),
                scopes.mistakes().keySet().stream()
                        .filter(id -> form.given(ACCEPT + id).isPresent())
                        .map(Mistake::new)
                        .collect(Collectors.toSet()),
                scale(form),
                form.given(OWN_DATA).isPresent());
    }

    /** A line for each setting that differs. */
    public List<Text> differences(MarkingRules before, MarkingRules after) {
        Map<String, Object> was = values(before);
        Map<String, Object> is = values(after);
        var lines = new ArrayList<Text>();
        labels().forEach((name, label) -> {
            boolean unusedBound = name.startsWith((is.getOrDefault(SCALE, "").equals(ERRORS) ? PERCENT : ERRORS) + "-");
            if (!unusedBound && !was.getOrDefault(name, "").equals(is.getOrDefault(name, ""))) {
                lines.add(PageWords.message("marking.changed", label, shown(name, was), shown(name, is)));
            }
        });
        return lines;
    }

    private static Object shown(String name, Map<String, Object> values) {
        Object value = values.getOrDefault(name, "");
        if (name.equals(SCALE)) {
            return PageWords.message("marking.scale." + value);
        }
        if (name.equals(OWN_DATA) || name.startsWith(ACCEPT)) {
            return PageWords.message(value.equals(TICKED) ? "marking.yes" : "marking.no");
        }
        return value.equals("") ? PageWords.message("marking.usual") : value;
    }

    private static Map<String, Object> values(MarkingRules rules) {
        var values = new HashMap<String, Object>();
        values.put(TOLERANCE, percent(rules.tolerance()));
        values.put(FOLLOW_THROUGH, percent(rules.followThroughCredit()));
        rules.tolerances().forEach((scope, share) -> values.put(TOLERANCE + ":" + scope, percent(share)));
        rules.weights().forEach((scope, weight) -> values.put(WEIGHT + ":" + scope, weight));
        rules.accepted().forEach(mistake -> values.put(ACCEPT + mistake.id(), TICKED));
        values.put(OWN_DATA, rules.ownDataRequired() ? TICKED : "");
        values.put(SCALE, rules.scale() instanceof GradeScale.ByErrors ? ERRORS : PERCENT);
        for (GradeScale scale : List.of(GradeScale.PERCENT, GradeScale.ERRORS, rules.scale())) {
            if (scale instanceof GradeScale.ByPercent own) {
                putBounds(values, PERCENT, own.two(), own.three(), own.four());
            } else if (scale instanceof GradeScale.ByErrors own) {
                putBounds(values, ERRORS, own.five(), own.four(), own.three());
            }
        }
        return values;
    }

    private static void putBounds(Map<String, Object> values, String kind, double... bounds) {
        for (int i = 0; i < BOUNDS; i++) {
            values.put(kind + "-" + (i + 1), bounds[i]);
        }
    }

    private Map<String, Text> labels() {
        var labels = new LinkedHashMap<String, Text>();
        var general = new ArrayList<>(List.of(TOLERANCE, FOLLOW_THROUGH, OWN_DATA, SCALE));
        for (String kind : List.of(PERCENT, ERRORS)) {
            for (int i = 1; i <= BOUNDS; i++) {
                general.add(kind + "-" + i);
            }
        }
        general.forEach(name -> labels.put(name, PageWords.message("marking." + name)));
        scopes.names()
                .forEach((scope, name) -> List.of(TOLERANCE, WEIGHT)
                        .forEach(what ->
                                labels.put(what + ":" + scope, PageWords.message("marking." + what + ".of", name))));
        scopes.mistakes().forEach((id, name) -> labels.put(ACCEPT + id, PageWords.message("marking.accept.of", name)));
        return labels;
    }

    private GradeScale scale(TypedFields form) {
        boolean byErrors = form.text(SCALE).equals(ERRORS);
        double[] bounds = new double[BOUNDS];
        for (int i = 0; i < BOUNDS; i++) {
            bounds[i] = required(
                    form, (byErrors ? ERRORS : PERCENT) + "-" + (i + 1), byErrors ? MarkingLimits.ERRORS : 100);
            if ((i > 0 && bounds[i] <= bounds[i - 1]) || (byErrors && bounds[i] != Math.rint(bounds[i]))) {
                throw new InputException(PageWords.message("marking.bad-bounds"));
            }
        }
        return byErrors
                ? new GradeScale.ByErrors((int) bounds[0], (int) bounds[1], (int) bounds[2])
                : new GradeScale.ByPercent(bounds[0], bounds[1], bounds[2]);
    }

    private double required(TypedFields form, String name, double most) {
        return number(form, name, most).orElseThrow(() -> unusable(form, name, most));
    }

    private Optional<Double> number(TypedFields form, String name, double most) {
        return form.given(name)
                .map(typed -> Decimals.parse(typed.replaceFirst("\\s*%$", ""))
                        .filter(number -> number >= 0 && number <= most)
                        .orElseThrow(() -> unusable(form, name, most)));
    }

    private InputException unusable(TypedFields form, String name, double most) {
        return new InputException(PageWords.message(
                "marking.bad-number", labels().getOrDefault(name, language -> name), most, form.text(name)));
    }

    private static double share(double percent) {
        return Numbers.tidy(percent / 100);
    }

    private static double percent(double share) {
        return Numbers.tidy(share * 100);
    }
}
