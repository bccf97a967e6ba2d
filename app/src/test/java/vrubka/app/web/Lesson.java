package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.app.cli.Main;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Json;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.Solver;
import vrubka.solver.calc.Question;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.web.Server;

/** An assignment's folder with the commands that a teacher runs on it. The names in it are made up. */
record Lesson(Path root) {
    static final String CLASS = "Образцова Анна\nПримеров Борис\n";
    static final ObjectMapper JSON = new ObjectMapper();

    /** What a command printed. */
    record Outcome(int exit, String out, String err) {}

    Path folder() {
        return root.resolve("hw");
    }

    Lesson issue(String roster, String tasks, Object... options) throws IOException {
        Path file = Files.writeString(root.resolve("class.txt"), roster);
        run(Stream.concat(
                        Stream.of("issue", file, "--out", folder(), "--tasks", tasks, "--seed", "web"),
                        Stream.of(options))
                .toArray());
        return this;
    }

    /** The lines of {@code grade --json}. */
    List<JsonNode> grade(Object... files) {
        return run(Stream.concat(Stream.of("grade", folder(), "--json"), Stream.of(files))
                        .toArray())
                .lines()
                .map(Lesson::parse)
                .toList();
    }

    Assignee assignee(int index) {
        return new AssignmentFolder(folder()).read().assignees().get(index);
    }

    /** As the teacher would take them from the file. */
    List<String> links() throws IOException {
        return Pattern.compile("https?://[^;,\\s]+")
                .matcher(Files.readString(folder().resolve(Server.LINKS)))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** The key by the names of the form's fields, with every computed number multiplied by the factor. */
    static Map<String, String> fields(List<Task> tasks, double factor) {
        var fields = new LinkedHashMap<String, String>();
        answers(tasks, factor)
                .forEach((task, steps) -> steps.forEach((key, text) -> fields.put(task + "/" + key, text)));
        return fields;
    }

    /** The same for one task of the first student's. */
    Map<String, String> fields(int task, double factor) {
        return fields(List.of(assignee(0).tasks().get(task)), factor);
    }

    /** The same as an {@code answers.json}. */
    static String submission(Assignee assignee, double factor) {
        return Json.line(Map.of("student", assignee.student().label(), "answers", answers(assignee.tasks(), factor)));
    }

    /** The first student's, with a factor for each task. A factor of 0 leaves its task out. */
    String submission(double... factors) {
        List<Task> tasks = assignee(0).tasks();
        var answers = new LinkedHashMap<String, Map<String, String>>();
        for (int task = 0; task < factors.length; task++) {
            if (factors[task] != 0) {
                answers.putAll(answers(List.of(tasks.get(task)), factors[task]));
            }
        }
        return Json.line(Map.of("answers", answers));
    }

    static Map<String, Map<String, String>> answers(List<Task> tasks, double factor) {
        var answers = new LinkedHashMap<String, Map<String, String>>();
        for (Task task : tasks) {
            var steps = new LinkedHashMap<String, String>();
            for (Question question : Solver.solve(task).questions()) {
                steps.put(
                        question.key(),
                        question.answer() instanceof Value.Flag flag
                                ? (flag.plain().equals(true) ? "yes" : "no")
                                : Numbers.print(
                                        question.number() * (question.kind() == Question.Kind.STEP ? factor : 1),
                                        4,
                                        Language.RU));
            }
            answers.put(task.id(), steps);
        }
        return answers;
    }

    static String run(Object... arguments) {
        Outcome outcome = attempt(arguments);
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        return outcome.out();
    }

    static Outcome attempt(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exit = Main.run(
                Stream.of(arguments).map(Object::toString).toList(),
                Locale.ROOT,
                InputStream.nullInputStream(),
                out,
                err);
        return new Outcome(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
