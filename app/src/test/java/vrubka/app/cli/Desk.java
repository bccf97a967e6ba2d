package vrubka.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A teacher's folder: their own files, and an assignment in {@code hw}. */
record Desk(Path root, Path assignment) {
    Desk(Path root) {
        this(root, root.resolve("hw"));
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    String read(String path) throws IOException {
        return Files.readString(assignment().resolve(path));
    }

    /** Issues to a plain list of these names, which are in Latin letters so that tests can tell their folders. */
    Run issue(String names, Object... options) throws IOException {
        Path roster = write("class.txt", names.replace(", ", "\n"));
        return Run.of(Stream.concat(Stream.of("issue", roster, "--out", assignment()), Stream.of(options))
                .toArray());
    }

    Run grade(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("grade", assignment(), "--json"), Stream.of(arguments))
                .toArray());
    }

    List<JsonNode> tasks() throws IOException {
        return read("tasks.jsonl").lines().map(Run::parse).toList();
    }

    /** The ids of each student's tasks. */
    Map<String, List<String>> variants() throws IOException {
        var variants = new TreeMap<String, List<String>>();
        tasks().forEach(task -> variants.computeIfAbsent(task.get("student").asText(), name -> new ArrayList<>())
                .add(task.get("id").asText()));
        return variants;
    }

    /** A student's submission with the teacher's key in it, every computed number multiplied by the factor. */
    ObjectNode answers(String student, double factor) {
        ObjectNode submission = Run.JSON.createObjectNode().put("student", student);
        for (JsonNode solved : Run.of("solve", assignment().resolve("tasks.jsonl"), "--json")
                .done()
                .json()) {
            if (solved.get("student").asText().equals(student)) {
                ObjectNode task = submission
                        .withObjectProperty("answers")
                        .putObject(solved.get("task").asText());
                solved.get("steps").properties().forEach(step -> {
                    JsonNode value = step.getValue().get("value");
                    task.set(step.getKey(), value.isDouble() ? task.numberNode(value.asDouble() * factor) : value);
                });
            }
        }
        return submission;
    }

    Path cache() {
        return assignment().resolve(".vrubka/cache");
    }

    /** Every file of the assignment's folder but the cache, with its bytes, to tell whether anything was changed. */
    Map<String, String> snapshot() throws IOException {
        var files = new TreeMap<String, String>();
        try (Stream<Path> paths = Files.walk(assignment())) {
            for (Path file : paths.filter(path -> Files.isRegularFile(path) && !path.startsWith(cache()))
                    .toList()) {
                files.put(
                        assignment().relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }
}
