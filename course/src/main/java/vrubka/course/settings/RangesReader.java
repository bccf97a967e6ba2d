package vrubka.course.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.io.Decimals;
import vrubka.course.io.Json;
import vrubka.generator.Dealer;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Value;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Exercise;

/** Reads the section {@code ranges}: for each type, the values that its data may take. */
final class RangesReader {
    private static final Pattern SPAN = Pattern.compile("(.*\\d) *(?:\\.{2,3}|…|[-–—]) *([-−]?\\d.*)");

    private RangesReader() {}

    static Map<String, Map<String, Narrowing>> read(Setting section, OwnExercises own) {
        var ranges = new TreeMap<String, Map<String, Narrowing>>();
        for (Setting ofType : section.entries()) {
            List<Exercise> types = ofType.placing(() -> own.select(ofType.key()));
            var narrowable = new LinkedHashMap<Exercise, Set<String>>();
            types.forEach(type -> narrowable.put(type, Dealer.narrowableKeys(type.ranges(), Revision.NEWEST)));
            Set<String> keys =
                    narrowable.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
            for (Setting datum : ofType.entries()) {
                String key = datum.keyAmong(keys);
                List<Exercise> having = types.stream()
                        .filter(type -> narrowable.getOrDefault(type, Set.of()).contains(key))
                        .toList();
                Narrowing narrowing = narrowing(datum, having, key);
                having.forEach(type -> ranges.computeIfAbsent(type.name(), name -> new TreeMap<>())
                        .put(key, narrowing));
            }
        }
        return ranges;
    }

    private static Narrowing narrowing(Setting datum, List<Exercise> types, String key) {
        Optional<Narrowing> between = between(datum);
        if (between.isPresent()) {
            requireDrawn(datum, types, key, between.get());
            return between.get();
        }
        var values = new TreeMap<String, Value>();
        boolean numeric = datum.isList() || Decimals.parse(datum.text()).isPresent();
        for (Setting item : numeric ? datum.items() : datum.words()) {
            Value value = value(item);
            requireDrawn(item, types, key, new Narrowing.Among(List.of(value)));
            values.put(Json.line(value.plain()), value);
        }
        if (values.isEmpty()) {
            throw datum.refusal("no-values");
        }
        return new Narrowing.Among(List.copyOf(values.values()));
    }

    private static Optional<Narrowing> between(Setting datum) {
        if (datum.isSection()) {
            Function<String, Optional<Setting>> bounds = datum.section(List.of(Plain.MIN, Plain.MAX));
            return Optional.of(new Narrowing.Between(
                    bounds.apply(Plain.MIN).map(Setting::number).orElse(Double.NEGATIVE_INFINITY),
                    bounds.apply(Plain.MAX).map(Setting::number).orElse(Double.POSITIVE_INFINITY)));
        }
        Matcher span = SPAN.matcher(datum.isList() ? "" : datum.text());
        return span.matches()
                ? Optional.of(new Narrowing.Between(
                        datum.withText(span.group(1)).number(),
                        datum.withText(span.group(2)).number()))
                : Optional.empty();
    }

    private static Value value(Setting item) {
        return Decimals.parse(item.text())
                .<Value>map(Value.Amount::new)
                .or(() -> item.asFlag().map(Value.Flag::new))
                .orElseGet(() -> new Value.Word(Words.normal(item.text())));
    }

    /** A value that no variant has would be dropped unseen, as a misspelled species among right ones would. */
    private static void requireDrawn(Setting setting, List<Exercise> types, String key, Narrowing narrowing) {
        if (types.stream().anyMatch(type -> drawn(type, key, narrowing))) {
            return;
        }
        List<Value> possible =
                types.stream().flatMap(type -> possible(type, key)).distinct().toList();
        var numbers = possible.stream()
                .filter(Value.Amount.class::isInstance)
                .mapToDouble(value -> ((Value.Amount) value).number())
                .summaryStatistics();
        if (numbers.getCount() > 0) {
            throw setting.refusal("never-drawn", numbers.getMin(), numbers.getMax());
        }
        throw setting.unknown(
                setting.text(),
                possible.stream()
                        .map(value -> value.plain().toString())
                        .sorted()
                        .toList());
    }

    private static boolean drawn(Exercise type, String key, Narrowing narrowing) {
        return Samples.data(type, Map.of(key, narrowing))
                .anyMatch(given -> key.equals(Form.KEY) || given.find(key).isPresent());
    }

    private static Stream<Value> possible(Exercise type, String key) {
        if (key.equals(Form.KEY)) {
            return Words.all(Form.class).stream()
                    .<Value>map(Value.Word::new)
                    .filter(form -> drawn(type, key, new Narrowing.Among(List.of(form))));
        }
        // Some data and values are drawn only where the key is named.
        Narrowing anyNumber = new Narrowing.Between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return Stream.concat(Samples.data(type, Map.of()), Samples.data(type, Map.of(key, anyNumber)))
                .flatMap(given -> given.find(key).stream());
    }
}
