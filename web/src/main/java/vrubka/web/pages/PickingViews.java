package vrubka.web.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.templates.WebPages;
import vrubka.templates.typeset.Html;

/** What the pages show on which tasks are picked. */
public final class PickingViews {
    private PickingViews() {}

    /**
     * The form of a new assignment.
     *
     * @param needsList false in a course, which has its own
     * @param keptList the name of a class list that came with this form before
     */
    public record NewAssignment(
            Frame frame,
            String csrf,
            String once,
            Function<String, String> typed,
            TaskPicker picker,
            boolean needsList,
            Optional<String> keptList) {}

    /** The form of a question bank. */
    public record Bank(Frame frame, String csrf, String once, Function<String, String> typed, TaskPicker picker) {}

    /** One variant of a task with its solution. */
    public record Sample(
            Frame frame,
            Function<String, String> typed,
            String nextSeed,
            List<String> notices,
            Html problem,
            List<WebPages.Label> fields,
            Html references,
            Html solution) {}
}
