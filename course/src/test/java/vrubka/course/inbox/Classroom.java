package vrubka.course.inbox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.solver.TaskTypes;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;

/** A made-up class, in which student n has the tasks an and bn, and a folder for their files. */
record Classroom(Path folder) {
    private static final String ROSTER = """
            ФИО;Группа;Почта
            Ёлкин Пётр Ильич;А;elkin@example.org
            Зайцева Анна Юрьевна;А;
            Ли Ян;А;
            Ли Ян;Б;
            """;

    static byte[] answers(String student, String tasks) {
        return ("{\"format\":1,\"student\":\"" + student + "\",\"answers\":{" + tasks.replace('\'', '"') + "}}")
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Charset names, Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        return zip(StandardCharsets.UTF_8, entries);
    }

    Path put(String name, byte[] bytes, int day) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.write(file, bytes), FileTime.fromMillis(day * 86_400_000L));
    }

    Path put(String name, byte[] bytes) throws IOException {
        return put(name, bytes, 1);
    }

    Collected collect(Path... paths) {
        List<Student> students = Enrolment.of(
                        List.of(),
                        Roster.read(ROSTER.getBytes(StandardCharsets.UTF_8), "list.csv")
                                .people())
                .all();
        List<Recipient> recipients = IntStream.range(0, students.size())
                .mapToObj(n -> new Recipient(students.get(n), List.of(task("a" + n), task("b" + n))))
                .toList();
        return Inbox.collect(
                paths.length == 0 ? List.of(folder) : List.of(paths),
                recipients,
                TaskTypes.BUILT_IN,
                false,
                Language.EN);
    }

    /** A line for each hand-in, «id < origin», then for each problem, «origin ! id: cause». */
    List<String> outcome(Path... paths) {
        Collected collected = collect(paths);
        return Stream.concat(
                        collected.handIns().stream().map(work -> work.student().id() + " < " + work.origin()),
                        collected.problems().stream()
                                .map(problem -> problem.origin() + " ! "
                                        + problem.student().map(Student::id).orElse("nobody") + ": "
                                        + problem.cause().in(Language.EN)))
                .map(line -> line.replace('\\', '/').replace(folder.toString().replace('\\', '/') + "/", ""))
                .toList();
    }

    String notes() {
        return collect().handIns().stream()
                .flatMap(work -> work.notes().stream())
                .map(note -> note.in(Language.EN))
                .collect(Collectors.joining("\n"));
    }

    private static Task task(String id) {
        return new Task(id, "tension", new Given(Map.of()));
    }
}
