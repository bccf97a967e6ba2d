package vrubka.course.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.exercise.OwnExercises;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Exercise;

/** Reads the section {@code marking}. What it leaves out has its default. */
final class MarkingReader {
    static final String BY_PERCENT = "percent";
    static final String BY_ERRORS = "errors";

    private static final List<String> KEYS = List.of(
            "tolerance", "tolerances", "weights", "follow-through", "accepted-mistakes", "scale", "bounds", "own-data");

    private final OwnExercises own;

    MarkingReader(OwnExercises own) {
        this.own = own;
    }

    MarkingRules read(Setting section) {
        Function<String, Optional<Setting>> marking = section.section(KEYS);
        MarkingRules usual = MarkingRules.DEFAULT;
        return new MarkingRules(
                marking.apply("tolerance").map(MarkingReader::tolerance).orElse(usual.tolerance()),
                marking.apply("tolerances")
                        .map(all -> byScope(all, MarkingReader::tolerance))
                        .orElse(Map.of()),
                marking.apply("weights")
                        .map(all -> byScope(all, weight -> weight.number(0, MarkingLimits.WEIGHT)))
                        .orElse(Map.of()),
                marking.apply("follow-through")
                        .map(credit -> share(credit, 100))
                        .orElse(usual.followThroughCredit()),
                marking.apply("accepted-mistakes").map(this::mistakes).orElse(Set.of()),
                scale(marking.apply("scale"), marking.apply("bounds")),
                marking.apply("own-data").map(Setting::flag).orElse(usual.ownDataRequired()));
    }

    private static double tolerance(Setting setting) {
        return share(setting, MarkingLimits.TOLERANCE);
    }

    /** The sign is required: a bare 0,5 could as well be a half as half a per cent. */
    private static double share(Setting setting, double mostPercent) {
        if (!setting.text().endsWith("%") && !setting.text().equals("0")) {
            throw setting.refusal("not-percent", setting.text());
        }
        return Numbers.tidy(withoutSign(setting).number(0, mostPercent) / 100);
    }

    private static Setting withoutSign(Setting percent) {
        return percent.withText(percent.text().replaceAll("%$", ""));
    }

    /** A teacher's own mistake is known by its name, which has spaces and may have commas. */
    private Set<Mistake> mistakes(Setting list) {
        List<String> known =
                own.catalogue().mistakes().stream().map(Mistake::id).sorted().toList();
        Predicate<Setting> whole =
                item -> known.stream().anyMatch(id -> Words.normal(id).equals(Words.normal(item.text())));
        Predicate<Setting> severalIds = item -> item.words().stream().anyMatch(whole);
        return list.items().stream()
                .flatMap(item -> whole.test(item)
                        ? Stream.of(item)
                        : Stream.of(item.text().split("\\s*[,;]\\s*")).map(item::withText))
                .flatMap(item -> !whole.test(item) && severalIds.test(item) ? item.words().stream() : Stream.of(item))
                .filter(id -> !id.text().isEmpty())
                .map(id -> new Mistake(id.word(known)))
                .collect(Collectors.toSet());
    }

    private static GradeScale scale(Optional<Setting> kind, Optional<Setting> bounds) {
        boolean byErrors = kind.isPresent()
                && kind.get().word(List.of(BY_PERCENT, BY_ERRORS)).equals(BY_ERRORS);
        if (bounds.isEmpty()) {
            return byErrors ? GradeScale.ERRORS : GradeScale.PERCENT;
        }
        double[] three = bounds.get().items().stream()
                .mapToDouble(bound -> byErrors
                        ? bound.whole(0, MarkingLimits.ERRORS)
                        : withoutSign(bound).number(0, 100))
                .toArray();
        if (three.length != 3 || three[0] >= three[1] || three[1] >= three[2]) {
            throw bounds.get().refusal("bounds");
        }
        return byErrors
                ? new GradeScale.ByErrors((int) three[0], (int) three[1], (int) three[2])
                : new GradeScale.ByPercent(three[0], three[1], three[2]);
    }

    /** A key is a type or a table, a step of one ({@code bending.f}, or nested under it), or a step of every type. */
    private Map<String, Double> byScope(Setting section, ToDoubleFunction<Setting> reader) {
        var values = new HashMap<String, Double>();
        for (Setting entry : section.entries()) {
            for (Setting leaf : entry.isSection() ? entry.entries() : List.of(entry)) {
                String scope = entry.isSection() ? entry.key() + "." + leaf.key() : entry.key();
                keysOf(scope, leaf).forEach(key -> values.put(key, reader.applyAsDouble(leaf)));
            }
        }
        return values;
    }

    private List<String> keysOf(String scope, Setting place) {
        int dot = scope.lastIndexOf('.');
        boolean type = scope.matches("[\\d.,]+")
                || own.find(scope).isPresent()
                || own.catalogue().find(scope).isPresent();
        if (type) {
            return place.placing(() -> own.select(scope)).stream()
                    .map(Exercise::name)
                    .toList();
        }
        if (dot < 0) {
            requireStep(scope, own.catalogue().exercises(), typeNames(), place);
            return List.of(scope);
        }
        String step = scope.substring(dot + 1);
        List<Exercise> types = place.placing(() -> own.select(scope.substring(0, dot)));
        requireStep(step, types, List.of(), place);
        return types.stream().map(each -> each.name() + "." + step).toList();
    }

    private static void requireStep(String step, List<Exercise> types, List<String> alsoKnown, Setting place) {
        var known = new TreeSet<>(alsoKnown);
        for (var keys = Samples.askedKeys(types).iterator(); keys.hasNext(); ) {
            String key = keys.next();
            if (key.equals(step)) {
                return;
            }
            known.add(key);
        }
        throw place.unknown(step, known);
    }

    private List<String> typeNames() {
        return own.catalogue().exercises().stream().map(Exercise::name).toList();
    }
}
