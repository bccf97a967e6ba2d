package vrubka.web.pages;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import vrubka.solver.text.Text;
import vrubka.templates.typeset.Html;

/** What the forms about one assignment show. In each, {@code typed} gives a field's text by its name. */
public final class WorkshopViews {
    private WorkshopViews() {}

    /** A value of a field, or a field itself, with the words for it. */
    public record Named(String key, String name, Html typeset) {
        public Named(String key, String name) {
            this(key, name, new Html(Html.escape(name)));
        }

        static List<Named> of(Map<String, Text> names, PageWords words) {
            return names.entrySet().stream()
                    .map(entry -> new Named(
                            entry.getKey(),
                            words.plain(entry.getValue()),
                            Html.of(entry.getValue().in(words.language()))))
                    .toList();
        }
    }

    /** What to print, and for whom. */
    public record Print(
            Frame frame,
            String csrf,
            String once,
            Function<String, String> typed,
            List<String> groups,
            List<Named> students) {}

    /** The marking rules. */
    public record Marking(
            Frame frame,
            String csrf,
            String once,
            Function<String, String> typed,
            List<MarkedTask> tasks,
            List<Named> others,
            List<Named> mistakes) {
        public static Marking of(
                Frame frame, String csrf, String once, TypedFields form, MarkingScopes scopes, PageWords words) {
            return new Marking(
                    frame,
                    csrf,
                    once,
                    form::text,
                    scopes.tasks().stream()
                            .map(task -> new MarkedTask(
                                    new Named(task.scope(), words.plain(task.title())), Named.of(task.steps(), words)))
                            .toList(),
                    scopes.others().stream()
                            .map(scope -> new Named(scope, scope))
                            .toList(),
                    Named.of(scopes.mistakes(), words));
        }
    }

    /** A task and its steps, by their scopes. */
    public record MarkedTask(Named task, List<Named> steps) {}

    /** A form that takes files. */
    public record Upload(
            Frame frame, String csrf, String once, Function<String, String> typed, String home, int megabytes) {}

    /**
     * The grades for Moodle.
     *
     * @param bank the address of the form of a bank, with this assignment's tasks ticked
     */
    public record Moodle(Frame frame, String csrf, String once, Function<String, String> typed, String bank) {}
}
