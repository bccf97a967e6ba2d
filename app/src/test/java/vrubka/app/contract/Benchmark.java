package vrubka.app.contract;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.Solver;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/** Times the launcher from start to exit, with a 512 MB heap. The script {@code benchmark} runs it; it is no test. */
final class Benchmark {
    private static final int RUNS = 3;

    /** A design task of about the size of {@code bending}. */
    private static final String FILE = "examples/exercises/rolled-beam.txt";

    private final Path scratch;
    private final Set<String> wanted;
    /** Where a timed run works. Each starts with a copy of {@link #issued} there, if its case has prepared one. */
    private final Path assignment;

    private final Path issued;

    private interface Job {
        /** Prepares a case and gives its command line. */
        List<String> prepare() throws IOException, InterruptedException;
    }

    private Benchmark(Path scratch, Set<String> wanted) {
        this.scratch = scratch;
        this.wanted = wanted;
        this.assignment = scratch.resolve("assignment");
        this.issued = scratch.resolve("issued");
    }

    public static void main(String[] names) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("vrubka-benchmark");
        try {
            new Benchmark(scratch, Set.of(names)).run();
        } finally {
            delete(scratch);
        }
    }

    private void run() throws IOException, InterruptedException {
        time("check", RUNS, this::check);
        time("generate", RUNS, () -> List.of("generate", "all", "--count", "300", "--seed", "1"));
        for (int students : List.of(300, 3000)) {
            int runs = students == 300 ? RUNS : 1;
            time("issue-" + students, runs, () -> issue(students, "bending", "html", assignment));
            time("file-" + students, runs, () -> issue(students, FILE, "html", assignment));
            time("pdf-" + students, runs, () -> issue(students, "bending", "pdf", assignment));
            time("all-" + students, runs, () -> issue(students, allTypes(), "html", assignment));
            time("grade-" + students, runs, () -> grade(students));
            time("late-" + students, runs, () -> late(students));
            time("override-" + students, runs, () -> override(students));
        }
    }

    private void time(String name, int runs, Job job) throws IOException, InterruptedException {
        if (!wanted.isEmpty() && !wanted.contains(name)) {
            return;
        }
        List<String> command = job.prepare();
        double[] seconds = new double[runs];
        long bytes = 0;
        for (int i = 0; i < runs; i++) {
            if (Files.exists(issued)) {
                copy(issued, assignment);
            }
            long start = System.nanoTime();
            launch(command);
            seconds[i] = (System.nanoTime() - start) / 1e9;
            bytes = size(assignment);
            delete(assignment);
        }
        delete(scratch);
        Files.createDirectory(scratch);
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%-12s %7.2f s %6.0f MB  (median of %d)%n", name, seconds[runs / 2], bytes / 1e6, runs);
    }

    private List<String> issue(int students, String tasks, String format, Path out) throws IOException {
        Path roster = Files.write(
                scratch.resolve("roster.txt"),
                IntStream.range(0, students).mapToObj(Benchmark::name).toList());
        return List.of(
                "issue",
                roster.toString(),
                "--tasks",
                tasks,
                "--format",
                format,
                "--seed",
                "1",
                "--out",
                out.toString());
    }

    /** The types are named one by one, so that both beams of table 4.1 are dealt. */
    private static String allTypes() {
        return TaskTypes.all().stream().map(TaskType::name).collect(Collectors.joining(","));
    }

    private List<String> grade(int students) throws IOException, InterruptedException {
        launch(issue(students, allTypes(), "html", issued));
        Path inbox = Files.createDirectory(scratch.resolve("inbox"));
        var random = new Random(1);
        for (Assignee assignee : new AssignmentFolder(issued).read().assignees()) {
            writeHomework(inbox.resolve(assignee.student().id() + ".json"), assignee, random);
        }
        return List.of("grade", assignment.toString(), inbox.toString());
    }

    /** Everybody else has been graded. */
    private List<String> late(int students) throws IOException, InterruptedException {
        grade(students);
        Path inbox = scratch.resolve("inbox");
        Path late = Files.move(inbox.resolve(firstStudent() + ".json"), scratch.resolve("late.json"));
        launch(List.of("grade", issued.toString(), inbox.toString()));
        return List.of("grade", assignment.toString(), late.toString());
    }

    private List<String> override(int students) throws IOException, InterruptedException {
        grade(students);
        launch(List.of("grade", issued.toString(), scratch.resolve("inbox").toString()));
        return List.of("override", assignment.toString(), firstStudent(), "77");
    }

    private String firstStudent() {
        return new AssignmentFolder(issued).read().assignees().get(0).student().id();
    }

    private List<String> check() throws IOException, InterruptedException {
        launch(issue(1, "bending", "html", issued));
        Assignee assignee = new AssignmentFolder(issued).read().assignees().get(0);
        Path answers = scratch.resolve("answers.json");
        Task task = assignee.tasks().get(0);
        write(answers, assignee, Map.of(task.id(), Student.miscalculating(Solver.solve(task), "M", 1.37)));
        return List.of("check", assignment.resolve("tasks.jsonl").toString(), answers.toString());
    }

    /** Half of the tasks are right, a quarter have a known mistake and a quarter an error that nothing explains. */
    private static void writeHomework(Path file, Assignee assignee, Random random) throws IOException {
        var answers = new LinkedHashMap<String, Object>();
        for (Task task : assignee.tasks()) {
            Worksheet sheet = Solver.solve(task);
            List<Line.Step> asked = sheet.all(Line.Step.class).stream()
                    .filter(step -> step.asked().isPresent())
                    .toList();
            Line.Step step = asked.get(random.nextInt(asked.size()));
            List<Slip> slips = Slips.of(step);
            int kind = random.nextInt(4);
            answers.put(
                    task.id(),
                    kind < 2
                            ? Student.withThreeFigures(sheet)
                            : kind == 2 && !slips.isEmpty()
                                    ? Student.making(sheet, slips.get(random.nextInt(slips.size())))
                                    : Student.miscalculating(sheet, step.key(), 1.1 + random.nextDouble()));
        }
        write(file, assignee, answers);
    }

    private static void write(Path file, Assignee assignee, Map<String, ?> answers) throws IOException {
        Files.write(
                file,
                new ObjectMapper()
                        .writeValueAsBytes(Map.of("student", assignee.student().label(), "answers", answers)));
    }

    /** A made-up name that differs from the others in its letters. */
    private static String name(int number) {
        String letters = "бвгдклмнпрстфхцчш";
        var surname = new StringBuilder("Ст");
        for (int rest = number, i = 0; i < 3; i++, rest /= letters.length()) {
            surname.append('а').append(letters.charAt(rest % letters.length()));
        }
        return surname + "ов Иван Петрович";
    }

    private void launch(List<String> arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("./vrubka"));
        command.addAll(arguments);
        Path errors = scratch.resolve("errors.txt");
        var builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(errors.toFile());
        builder.environment().merge("VRUBKA_JAVA_OPTIONS", "-Xmx512m", (own, heap) -> heap + " " + own);
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(errors));
        }
    }

    /** Without the sheets and solutions: grading reads none of them, and they run to gigabytes. */
    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectory(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.toList()) {
                if (Files.isRegularFile(file)) {
                    Files.copy(file, to.resolve(file.getFileName()));
                } else if (!file.endsWith("students") && !file.endsWith("solutions")) {
                    copy(file, to.resolve(file.getFileName()));
                }
            }
        }
    }

    private static long size(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return 0;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
