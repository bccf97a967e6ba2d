package vrubka.course.tasks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.io.Decimals;
import vrubka.course.io.Json;
import vrubka.generator.draw.Draw;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Given;
import vrubka.solver.task.PrintedRow;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.Markup;
import vrubka.templates.catalogue.Exercise;

/** A task as the fields of a JSON object. */
public final class TaskJson {
    private static final Bundle MESSAGES = new Bundle("files");
    private static final int MOST_DRAWS = 100;

    private TaskJson() {}

    /**
     * The task on one line.
     *
     * @param file that of its exercise, unless the type is built in
     * @param language that of a mended row's note
     */
    public static String line(Task task, Optional<String> file, Language language) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("format", Json.FORMAT);
        fields.put("id", task.id());
        fields.put("type", task.type());
        file.ifPresent(name -> fields.put("exercise", name));
        task.student().ifPresent(student -> fields.put("student", student));
        task.printed().ifPresent(printed -> {
            fields.put("table", printed.table());
            fields.put("row", printed.row());
            printed.note().ifPresent(note -> fields.put("note", Markup.plain(note.in(language))));
        });
        if (task.norms() != Norms.COURSE) {
            fields.put("norms", Words.of(task.norms()));
        }
        if (task.revision() != Revision.FIRST) {
            fields.put("revision", task.revision().number());
        }
        fields.put("given", task.given().plain());
        return Json.line(fields);
    }

    public static String lines(List<Task> tasks, OwnExercises own, Language language) {
        return tasks.stream()
                .map(task -> line(task, own.find(task.type()).map(ExerciseFile::fileName), language) + "\n")
                .collect(Collectors.joining());
    }

    /** A task without an id is named by its type and its number in the file. */
    static TaskFile.Entry read(@Nullable Object value, int number, Text place, TaskFile.Sources sources) {
        if (!(value instanceof Map<?, ?> fields)) {
            throw new InputException(MESSAGES.message("task.not-object"));
        }
        field(fields, "format").ifPresent(Json::knownFormat);
        if (field(fields, "answers").isPresent() && field(fields, "given").isEmpty()) {
            throw new InputException(MESSAGES.message("task.is-submission"));
        }
        Exercise exercise =
                sources.find(text(fields, "type").orElseThrow(() -> lacks("type")), text(fields, "exercise"));
        String type = exercise.name();
        if (!(field(fields, "given").orElse("") instanceof Map<?, ?> data)) {
            throw lacks("given");
        }
        var given = new LinkedHashMap<String, @Nullable Object>();
        data.forEach((typedKey, datum) -> {
            String key = typedKey.toString().strip();
            Object meant = asMeant(datum);
            boolean word = datum instanceof String && meant != null && !meant.equals(datum) && isWord(key, exercise);
            given.put(key, word ? datum : meant);
        });
        Norms norms = text(fields, "norms").map(TaskJson::norms).orElse(Norms.COURSE);
        var task = new Task(
                id(fields).orElse(type + "-" + number),
                type,
                Given.of(given),
                norms,
                text(fields, "student"),
                printedRow(fields),
                text(fields, "revision").map(Revision::parse).orElse(Revision.FIRST));
        return new TaskFile.Entry(task, exercise, place);
    }

    /** A table's row is a word, even if it is called «20» or «да». */
    private static boolean isWord(String key, Exercise exercise) {
        var random = new Random(0);
        for (int attempt = 0; attempt < MOST_DRAWS; attempt++) {
            var draw = new Draw(random, random, Map.of());
            exercise.ranges().draw(draw);
            if (draw.given().isPresent()) {
                return draw.given().get().find(key).orElse(null) instanceof Value.Word;
            }
        }
        return false;
    }

    static Optional<String> id(@Nullable Object value) {
        return value instanceof Map<?, ?> fields ? text(fields, "id") : Optional.empty();
    }

    /** The id that an entry would have had as a task, as far as can be told. */
    static Optional<String> id(@Nullable Object value, int number) {
        return id(value)
                .or(() -> value instanceof Map<?, ?> fields
                        ? text(fields, "type").map(type -> type + "-" + number)
                        : Optional.empty());
    }

    private static Norms norms(String name) {
        return Words.parse(Norms.class, name)
                .orElseThrow(() -> new InputException(MESSAGES.message("task.norms", name, Words.all(Norms.class))));
    }

    private static Optional<PrintedRow> printedRow(Map<?, ?> fields) {
        Optional<Text> note = text(fields, "note").map(words -> language -> words);
        Optional<Double> row = text(fields, "row").flatMap(Decimals::parse);
        return text(fields, "table")
                .flatMap(table -> row.map(number -> new PrintedRow(table, number.intValue(), note)));
    }

    /** A number or a yes or no that was put in quotes is still what it was meant to be. */
    private static @Nullable Object asMeant(@Nullable Object datum) {
        if (datum instanceof List<?> items) {
            return items.stream().map(TaskJson::asMeant).toList();
        }
        if (!(datum instanceof String text)) {
            return datum;
        }
        return switch (Words.normal(text)) {
            case "" -> null;
            case "true", "да" -> true;
            case "false", "нет" -> false;
            default -> Decimals.parse(text).map(Object.class::cast).orElse(text);
        };
    }

    private static Optional<String> text(Map<?, ?> fields, String key) {
        return field(fields, key).map(value -> value.toString().strip()).filter(text -> !text.isEmpty());
    }

    private static Optional<Object> field(Map<?, ?> fields, String key) {
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            if (field.getValue() != null
                    && Words.normal(field.getKey().toString()).equals(key)) {
                return Optional.of(field.getValue());
            }
        }
        return Optional.empty();
    }

    private static InputException lacks(String key) {
        return new InputException(MESSAGES.message("task.lacks", key));
    }
}
