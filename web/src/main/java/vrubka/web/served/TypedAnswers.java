package vrubka.web.served;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.grader.reading.Typed;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/** What stands in the fields of a web form: text by task id and key. Empty fields are left out. */
public record TypedAnswers(Map<String, Map<String, String>> texts) {
    public static final TypedAnswers EMPTY = new TypedAnswers(Map.of());

    /** Far more than any answer that can be read. */
    private static final int LONGEST_TEXT = 2000;

    /** The name of a field. It holds the task's id, so a page left open fills no other task. */
    public static String name(Task task, Question question) {
        return name(task.id(), question.key());
    }

    /** The fields of these tasks, from texts by name. */
    static TypedAnswers of(List<Worksheet> sheets, Map<String, String> texts) {
        return posted(sheets, name -> texts.getOrDefault(name, ""));
    }

    /** The fields of these tasks, from their posted values by name. */
    public static TypedAnswers posted(List<Worksheet> sheets, Function<String, String> values) {
        var texts = new LinkedHashMap<String, Map<String, String>>();
        for (Worksheet sheet : sheets) {
            var own = new LinkedHashMap<String, String>();
            for (Question question : sheet.form()) {
                String text = values.apply(name(sheet.task(), question)).strip();
                if (text.length() > LONGEST_TEXT) {
                    throw new Refusal(Refusal.Cause.TOO_LARGE);
                }
                if (!text.isEmpty()) {
                    own.put(question.key(), text);
                }
            }
            texts.put(sheet.task().id(), own);
        }
        return new TypedAnswers(texts);
    }

    /** The reverse of {@link #json}. */
    public static TypedAnswers read(String json) {
        Submission submission = SubmissionReader.read(json.getBytes(StandardCharsets.UTF_8));
        var texts = new LinkedHashMap<String, Map<String, String>>();
        submission.answers().forEach((task, answers) -> {
            var own = new LinkedHashMap<String, String>();
            for (Answers.Entry entry : answers.entries()) {
                if (entry.typed() instanceof Typed.Written written) {
                    own.put(entry.key(), written.text());
                }
            }
            texts.put(task, own);
        });
        return new TypedAnswers(texts);
    }

    public Map<String, String> of(Task task) {
        return texts.getOrDefault(task.id(), Map.of());
    }

    /** A copy of the texts, by the names of their fields. */
    public Map<String, String> byName() {
        var named = new LinkedHashMap<String, String>();
        texts.forEach((task, own) -> own.forEach((key, text) -> named.put(name(task, key), text)));
        return named;
    }

    public Submission submission() {
        var answers = new LinkedHashMap<String, Answers>();
        texts.forEach((task, own) -> answers.put(task, Answers.of(own)));
        return new Submission(Optional.empty(), answers, List.of());
    }

    public byte[] bytes(Student student) {
        return json(student).getBytes(StandardCharsets.UTF_8);
    }

    /** As an {@code answers.json}. */
    public String json(Student student) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("format", Json.FORMAT);
        fields.put("student", student.label());
        fields.put("answers", texts);
        return Json.pretty(fields);
    }

    private static String name(String task, String key) {
        return task + "/" + key;
    }
}
