package vrubka.app.contract;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vrubka.course.io.InputFile;
import vrubka.course.tasks.TaskFile;
import vrubka.grader.Grader;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.Answers;
import vrubka.solver.task.Task;

/** A task with somebody's answers to it, and what a test expects of their marks. */
record MarkedPaper(Task task, Answers answers, JsonNode expected) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<MarkedPaper> read(Path file) throws IOException {
        var papers = new ArrayList<MarkedPaper>();
        for (String line : Files.readAllLines(file)) {
            JsonNode fields = JSON.readTree(line);
            var source = InputFile.of(
                    language -> file.toString(),
                    new ByteArrayInputStream(JSON.writeValueAsBytes(fields.get("task"))),
                    InputFile.MEGABYTE);
            Map<String, Object> answers = JSON.convertValue(fields.get("answers"), new TypeReference<>() {});
            papers.add(new MarkedPaper(
                    TaskFile.read(source, TaskFile.Sources.of(vrubka.templates.catalogue.Catalogue.BUILT_IN))
                            .tasks()
                            .get(0),
                    Answers.of(answers),
                    fields));
        }
        return papers;
    }

    TaskMark mark() {
        return new Grader().mark(task, answers);
    }

    @Override
    public String toString() {
        return task.id();
    }
}
