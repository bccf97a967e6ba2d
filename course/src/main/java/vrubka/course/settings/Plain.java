package vrubka.course.settings;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vrubka.course.deal.Teams;
import vrubka.course.io.Json;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.task.Value;

/** Settings as maps, lists and scalars, in the words of the settings file. */
public final class Plain {
    public static final String MIN = "min";
    public static final String MAX = "max";
    public static final String NO_TEAMS = "none";
    public static final String ROSTER_TEAMS = "roster";

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("(?!(?i:null)$)[\\p{L}\\d][\\p{L}\\d._%-]*");

    private Plain() {}

    public static Map<String, Map<String, Object>> ranges(Map<String, Map<String, Narrowing>> ranges) {
        var types = new TreeMap<String, Map<String, Object>>();
        ranges.forEach((type, narrowings) -> narrowings.forEach((key, narrowing) ->
                types.computeIfAbsent(type, name -> new TreeMap<>()).put(key, narrowing(narrowing))));
        return types;
    }

    public static Object teams(Teams teams) {
        if (teams instanceof Teams.OfSize ofSize) {
            return ofSize.size();
        }
        if (teams instanceof Teams.Listed listed) {
            return listed.names();
        }
        return teams instanceof Teams.FromRoster ? ROSTER_TEAMS : NO_TEAMS;
    }

    /** As one line of YAML. */
    static String flow(Object plain) {
        if (plain instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> flow(field.getKey()) + ": " + flow(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (plain instanceof Collection<?> items) {
            return items.stream().map(Plain::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return plain instanceof String text && NEEDS_NO_QUOTES.matcher(text).matches() ? text : Json.line(plain);
    }

    private static Object narrowing(Narrowing narrowing) {
        if (narrowing instanceof Narrowing.Between between) {
            var bounds = new LinkedHashMap<String, Object>();
            bounds.put(MIN, between.least());
            bounds.put(MAX, between.most());
            bounds.values().removeIf(bound -> !Double.isFinite((Double) bound));
            return bounds;
        }
        return ((Narrowing.Among) narrowing).values().stream().map(Value::plain).toList();
    }
}
