package vrubka.course.settings;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vrubka.course.deal.Plan;
import vrubka.course.io.Json;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Words;

/** Writes the settings of an assignment as a file that explains itself and reads back the same. It holds no seed. */
public final class SettingsWriter {
    private static final Bundle COMMENTS = new Bundle("settings-comments");

    private final StringBuilder yaml = new StringBuilder();
    private final Language language;
    private String indent = "";

    private SettingsWriter(Language language) {
        this.language = language;
    }

    public static String write(String title, Plan plan, MarkingRules rules) {
        var writer = new SettingsWriter(plan.language());
        writer.entry("format", Json.FORMAT);
        writer.entry("title", title);
        writer.entry("language", plan.language().code());
        writer.entry("tasks", plan.slotNames());
        writer.entry("norms", Words.of(plan.method().norms()));
        writer.entry("revision", plan.method().revision().number());
        writer.entry("form", Words.of(plan.method().forms()));
        writer.entry("printed", plan.printed());
        writer.entry("ranges", Plain.ranges(plan.ranges()));
        writer.entry("teams", Plain.teams(plan.teams()));
        writer.marking(rules);
        return writer.yaml.toString().stripTrailing() + "\n";
    }

    private void marking(MarkingRules rules) {
        comment("marking");
        yaml.append("marking:\n");
        indent = "  ";
        var tolerances = new TreeMap<String, String>();
        rules.tolerances().forEach((scope, share) -> tolerances.put(scope, percent(share)));
        entry("tolerance", percent(rules.tolerance()));
        entry("tolerances", tolerances);
        entry("weights", new TreeMap<>(rules.weights()));
        entry("follow-through", percent(rules.followThroughCredit()));
        entry(
                "accepted-mistakes",
                rules.accepted().stream().map(Mistake::id).sorted().toList());
        entry(
                "scale",
                rules.scale() instanceof GradeScale.ByErrors ? MarkingReader.BY_ERRORS : MarkingReader.BY_PERCENT);
        entry("bounds", ownBounds(rules.scale()));
        entry("own-data", rules.ownDataRequired());
    }

    /** The usual bounds stay unwritten, so that changing the scale alone is enough. */
    private static List<Number> ownBounds(GradeScale scale) {
        if (scale instanceof GradeScale.ByPercent own && !own.equals(GradeScale.PERCENT)) {
            return List.of(own.two(), own.three(), own.four());
        }
        if (scale instanceof GradeScale.ByErrors own && !own.equals(GradeScale.ERRORS)) {
            return List.of(own.five(), own.four(), own.three());
        }
        return List.of();
    }

    private static String percent(double share) {
        return Numbers.exact(share * 100, Language.EN) + "%";
    }

    private void entry(String key, Object value) {
        comment(key);
        yaml.append(indent).append(key).append(':');
        block(value, indent + "  ");
        yaml.append('\n');
    }

    /** An empty section or list is left blank, ready for lines to be added under it. */
    private void block(Object value, String inner) {
        if (value instanceof Map<?, ?> section) {
            yaml.append('\n');
            section.forEach((key, item) -> {
                yaml.append(inner).append(Plain.flow(key)).append(':');
                block(item, inner + "  ");
            });
        } else {
            yaml.append(value.equals(List.of()) ? "" : " " + Plain.flow(value)).append('\n');
        }
    }

    private void comment(String key) {
        COMMENTS.message(key)
                .in(language)
                .lines()
                .forEach(line ->
                        yaml.append((indent + "# " + line).stripTrailing()).append('\n'));
    }
}
