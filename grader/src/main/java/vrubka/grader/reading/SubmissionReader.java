package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Reads a student's file of answers, however it was edited and saved. */
public final class SubmissionReader {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 1024 * 1024;

    static final int MAX_DEPTH = 32;

    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of("format", "student", "answers");

    private final String source;
    private final List<Text> warnings = new ArrayList<>();

    private SubmissionReader(String source) {
        this.source = source;
    }

    /**
     * An answer that makes no sense does not stop the reading: it is unreadable for its own step only.
     *
     * @throws InputException with the line, the column, the cause and the cure, but without the name of the file
     */
    public static Submission read(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new InputException(ReadingMessages.that("file.large"));
        }
        return new SubmissionReader(TextDecoder.decode(bytes)).submission();
    }

    private Submission submission() {
        var json = new LenientJson(source);
        List<Node.Field> top = json.object();
        named(top, "format").forEach(this::checkFormat);
        List<Node.Field> answers = named(top, "answers");
        if (answers.isEmpty() && !named(top, "given").isEmpty()) {
            throw new InputException(ReadingMessages.that("submission.tasks"));
        }
        json.requireEnd();
        if (answers.isEmpty()) {
            throw new InputException(ReadingMessages.that("submission.no-answers"));
        }
        warnings.addAll(json.warnings());
        for (Node.Field field : top) {
            if (!KEYS.contains(KeySpelling.loose(field.key())) && !field.key().equals("$schema")) {
                warnings.add(ReadingMessages.at(source, field.offset(), ReadingMessages.unknownKey(field.key(), KEYS)));
            }
        }
        Map<String, Answers> byTask =
                byTask(answers.stream().flatMap(this::tasks).toList());
        return new Submission(student(named(top, "student")), byTask, ReadingMessages.few(warnings));
    }

    private static List<Node.Field> named(List<Node.Field> fields, String key) {
        return fields.stream()
                .filter(field -> KeySpelling.loose(field.key()).equals(key))
                .toList();
    }

    private void checkFormat(Node.Field field) {
        String written = Glyphs.plain(field.value().written());
        double format = written.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(written) : 0;
        if (format != FORMAT && !field.value().isBlank()) {
            throw refusal(
                    field,
                    ReadingMessages.that(
                            format > FORMAT ? "format.newer" : "format.other", ReadingMessages.quote(written)));
        }
    }

    private Optional<String> student(List<Node.Field> fields) {
        Optional<String> student = Optional.empty();
        for (Node.Field field : fields) {
            if (field.value().isBlank()) {
                continue;
            }
            String name = field.value().written().strip();
            if (field.value().typed() instanceof Typed.Flag || field.value().compound()) {
                throw refusal(field, ReadingMessages.that("student.kind"));
            }
            if (student.isPresent() && !student.get().equals(name)) {
                throw refusal(
                        field,
                        ReadingMessages.that(
                                "student.twice", ReadingMessages.quote(student.get()), ReadingMessages.quote(name)));
            }
            student = Optional.of(name);
        }
        return student;
    }

    private Stream<Node.Field> tasks(Node.Field answers) {
        if (answers.value().isBlank()) {
            return Stream.empty();
        }
        List<Node.Field> tasks =
                answers.value().fields().orElseThrow(() -> refusal(answers, ReadingMessages.that("answers.shape")));
        if (tasks.stream().noneMatch(task -> task.value().fields().isPresent())
                && !tasks.stream().allMatch(task -> task.value().isBlank())) {
            throw refusal(answers, ReadingMessages.that("answers.shape"));
        }
        return tasks.stream();
    }

    private Map<String, Answers> byTask(List<Node.Field> tasks) {
        var entries = new LinkedHashMap<String, List<Answers.Entry>>();
        var firstSpellings = new HashMap<String, String>();
        for (Node.Field task : tasks) {
            if (task.value().fields().isEmpty()) {
                if (!task.value().isBlank()) {
                    warnings.add(ReadingMessages.at(
                            source,
                            task.offset(),
                            ReadingMessages.that("task.shape", ReadingMessages.quote(task.key()))));
                }
                continue;
            }
            String id = firstSpellings.computeIfAbsent(KeySpelling.ofTask(task.key()), shape -> task.key());
            if (entries.containsKey(id)) {
                warnings.add(ReadingMessages.at(
                        source, task.offset(), ReadingMessages.that("task.twice", ReadingMessages.quote(task.key()))));
            }
            List<Answers.Entry> ofTask = entries.computeIfAbsent(id, first -> new ArrayList<>());
            for (Node.Field step : task.value().fields().get()) {
                ofTask.add(new Answers.Entry(step.key(), step.value().typed()));
            }
        }
        var answers = new LinkedHashMap<String, Answers>();
        entries.forEach((id, ofTask) -> answers.put(id, new Answers(ofTask)));
        return answers;
    }

    private InputException refusal(Node.Field field, Text cause) {
        return ReadingMessages.refusal(source, field.offset(), cause);
    }
}
