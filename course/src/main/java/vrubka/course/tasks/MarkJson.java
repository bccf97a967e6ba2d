package vrubka.course.tasks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.io.Json;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.expr.Mistake;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.Markup;

/** The marks for a task as a line of JSON. Students see it, so it never holds a reference value. */
public final class MarkJson {
    private MarkJson() {}

    /**
     * The line of {@code check} or, with a student, of {@code grade}.
     *
     * @param notes about the submission as a whole
     */
    public static String line(TaskMark mark, Optional<String> student, List<Text> notes, Language language) {
        return Json.line(fields(mark, student, notes, language));
    }

    static Map<String, Object> fields(TaskMark mark, Optional<String> student, List<Text> notes, Language language) {
        var steps = new LinkedHashMap<String, Object>();
        mark.steps().forEach(step -> steps.put(step.key(), step(step, language)));

        var fields = new LinkedHashMap<String, Object>();
        student.ifPresent(name -> fields.put("student", name));
        fields.put("task", mark.task().id());
        fields.put("score", mark.score());
        fields.put("mark", mark.mark());
        fields.put("steps", steps);
        fields.put(
                "warnings",
                plain(Stream.concat(notes.stream(), mark.warnings().stream()).toList(), language));
        return fields;
    }

    static List<String> plain(List<Text> texts, Language language) {
        return texts.stream().map(text -> Markup.plain(text.in(language))).toList();
    }

    private static Map<String, Object> step(StepMark step, Language language) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("status", Words.of(step.status()));
        fields.put("credit", step.credit());
        if (!step.mistakes().isEmpty()) {
            fields.put("mistake", step.mistakes().get(0).id());
            fields.put("mistakes", step.mistakes().stream().map(Mistake::id).toList());
        }
        step.hint().ifPresent(hint -> fields.put("hint", Markup.plain(hint.in(language))));
        return fields;
    }
}
