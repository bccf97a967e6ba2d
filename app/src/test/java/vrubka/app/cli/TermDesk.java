package vrubka.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Course;
import vrubka.course.term.CourseFolder;

/** A teacher's folder with a course in {@code term}. The names in it are made up. */
record TermDesk(Path root) {
    static final String CLASS = "Orlov Petr, Lapteva Nina, Zuev Ilya";

    Path course() {
        return root.resolve("term");
    }

    Path in(String name) {
        return course().resolve(name);
    }

    Path list(String names) throws IOException {
        return new Desk(root).write("class.txt", names.replace(", ", "\n"));
    }

    TermDesk start() throws IOException {
        Run.of("course", "new", course(), list(CLASS)).done();
        return this;
    }

    Run issue(String name, Object... options) {
        return run(List.of("issue", "--out", in(name), "--tasks", "tension"), options);
    }

    Run course(String command, Object... arguments) {
        return run(List.of("course", command, course()), arguments);
    }

    Run grade(Object... arguments) {
        return run(List.of("grade", course()), arguments);
    }

    void score(String name, String student, String score) {
        Run.of("override", in(name), student, score).done();
    }

    Course read() {
        return new CourseFolder(course()).read();
    }

    /** Each student's line of the term's gradebook, by name. */
    Map<String, JsonNode> results() {
        return grade("--json").done().json().stream()
                .collect(Collectors.toMap(line -> line.get("student").asText(), line -> line));
    }

    /** The id of each student's first task, by name. */
    Map<String, String> variants(String name) {
        return new AssignmentFolder(in(name))
                .read().enrolled().stream()
                        .collect(Collectors.toMap(
                                one -> one.student().label(),
                                one -> one.tasks().get(0).id()));
    }

    /** A file with the right answers. */
    Path answers(String name, String student, String file) throws IOException {
        return new Desk(root)
                .write(file, new Desk(root, in(name)).answers(student, 1).toString());
    }

    private static Run run(List<Object> command, Object... more) {
        return Run.of(Stream.concat(command.stream(), Stream.of(more)).toArray());
    }
}
