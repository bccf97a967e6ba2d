package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Decimals;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.Transaction;
import vrubka.generator.Seeds;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.web.database.Attempts;
import vrubka.web.database.Database;

/**
 * The last minutes before a deadline: 300 students against a real server with a 512 MB heap, on loopback. Its name keeps
 * it out of {@code mvn verify}; docs/maintainer/performance.md says how to run it. It prints times, and fails only if something is lost.
 */
class LoadBenchmark {
    private static final int STUDENTS = 300;
    private static final String TASKS = "tension,bending,notch-joint";
    private static final int ASSIGNMENTS = 10;
    private static final int RELOADS = 5;
    private static final int CHECKS_IN_A_ROW = 10;
    private static final int LONGEST_PAUSE_MILLISECONDS = 4000;
    private static final int TIMEOUT_MILLISECONDS = 60_000;

    private List<String> links;
    private List<Assignee> assignees;

    @Test
    void threeHundredStudentsCheckAndHandIn(@TempDir Path root) throws IOException {
        System.setProperty("http.maxConnections", String.valueOf(STUDENTS));
        var lesson = new Lesson(root);
        Lesson.run("issue", "--count", STUDENTS, "--tasks", TASKS, "--seed", "load", "--out", lesson.folder());
        var folder = new AssignmentFolder(lesson.folder());
        try (Transaction transaction = folder.begin()) {
            AssignmentTerms.NONE
                    .withLimits(Optional.of(CHECKS_IN_A_ROW + 1), Optional.empty(), Optional.empty())
                    .write(transaction);
            transaction.commit();
        }
        assignees = folder.read().assignees();
        List<List<String>> checks =
                IntStream.range(0, STUDENTS).mapToObj(this::checks).toList();
        List<String> handIns = assignees.stream()
                .map(assignee -> Client.encode(Lesson.fields(assignee.tasks(), 1)) + "&action=hand-in")
                .toList();

        try (ServerProcess server = ServerProcess.start(lesson)) {
            links = lesson.links();
            assertThat(links).hasSize(STUDENTS).allMatch(link -> link.startsWith(server.url()));
            measure(server, "open the page, over 10 s, on a cold server", student -> {
                pause(student * 10_000L / STUDENTS);
                return List.of(request(student, "", 200));
            });
            measure(server, "check again and again, pausing 0-4 s", student -> {
                var pauses = new Random(Seeds.hash("pauses " + student));
                var times = new ArrayList<Long>();
                for (String check : checks.get(student).subList(0, CHECKS_IN_A_ROW)) {
                    pause(pauses.nextInt(LONGEST_PAUSE_MILLISECONDS));
                    times.add(request(student, check, 200));
                }
                return times;
            });
            measure(
                    server,
                    "check in the same instant",
                    student -> List.of(request(student, checks.get(student).get(CHECKS_IN_A_ROW), 200)));
            measure(
                    server,
                    "hand in in the same instant",
                    student -> List.of(request(student, handIns.get(student), 303)));
        }

        assertThat(lesson.grade())
                .hasSize(3 * STUDENTS)
                .allMatch(task -> task.get("score").asInt() == 100);
        try (Database database = Database.open(lesson.folder().resolve(AssignmentFolder.DATABASE))) {
            assertThat(assignees)
                    .extracting(assignee ->
                            new Attempts(database).count(assignee.student().id(), Attempts.Kind.CHECK))
                    .containsOnly(CHECKS_IN_A_ROW + 1);
        }
        System.out.println("After SIGKILL, every check and hand-in is there.");
    }

    @Test
    void aTeacherOpensACourseOfTenAssignments(@TempDir Path root) throws IOException {
        var lesson = new Lesson(root);
        String names = IntStream.range(0, STUDENTS)
                .mapToObj(n -> "Студент" + (char) ('а' + n / 20) + (char) ('а' + n % 20) + "ов Иван\n")
                .collect(Collectors.joining());
        Lesson.run("course", "new", lesson.folder(), Files.writeString(root.resolve("class.txt"), names));
        for (int number = 1; number <= ASSIGNMENTS; number++) {
            Path homework = lesson.folder().resolve("hw" + number);
            Lesson.run("issue", "--tasks", TASKS, "--out", homework);
            Path inbox = Files.createDirectory(root.resolve("in" + number));
            for (Assignee assignee : new AssignmentFolder(homework).read().assignees()) {
                Files.writeString(
                        inbox.resolve(assignee.student().id() + ".json"),
                        Lesson.submission(assignee, assignee.student().id().hashCode() % 2 == 0 ? 1 : 1.3));
            }
            Lesson.run("grade", homework, inbox);
        }
        try (ServerProcess server = ServerProcess.start(lesson)) {
            Teacher teacher = Teacher.signIn(server.url(), server.secret());
            for (String page : List.of("", "/a/hw1")) {
                var times = new ArrayList<Long>();
                Duration before = processorTime(server);
                while (times.size() < RELOADS) {
                    long start = System.nanoTime();
                    assertThat(teacher.get(page).expect(200).body()).contains("Сдали работу: 300 из 300");
                    times.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                }
                System.out.printf(
                        Locale.ROOT,
                        "/teacher%-8s times %s ms  server CPU %d ms each%n",
                        page,
                        times,
                        processorTime(server).minus(before).toMillis() / RELOADS);
            }
        }
    }

    /** Each has another wrong answer in every task, so none is a repeat and each needs a diagnosis. */
    private List<String> checks(int student) {
        var random = new Random(Seeds.hash("slips " + student));
        List<Map<String, String>> right = assignees.get(student).tasks().stream()
                .map(task -> Lesson.fields(List.of(task), 1))
                .toList();
        var bodies = new ArrayList<String>();
        while (bodies.size() <= CHECKS_IN_A_ROW) {
            var fields = new LinkedHashMap<String, String>();
            for (Map<String, String> task : right) {
                List<String> numbers = task.keySet().stream()
                        .filter(name -> !name.endsWith("/holds"))
                        .toList();
                String slip = numbers.get(random.nextInt(numbers.size()));
                double value = Decimals.parse(task.get(slip)).orElseThrow();
                fields.putAll(task);
                fields.put(slip, Numbers.print(value * (1.1 + random.nextDouble()), 6, Language.RU));
            }
            bodies.add(Client.encode(fields) + "&action=check");
        }
        return bodies;
    }

    private static void measure(ServerProcess server, String phase, IntFunction<List<Long>> student) {
        Duration before = processorTime(server);
        var ready = new Phaser(STUDENTS);
        List<Long> times = ServedTest.atOnce(STUDENTS, number -> {
                    ready.arriveAndAwaitAdvance();
                    return student.apply(number);
                })
                .stream()
                .flatMap(List::stream)
                .sorted()
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%-45s %5d requests  p50 %5d ms  p95 %5d ms  max %5d ms  server CPU %.1f ms each%n",
                phase,
                times.size(),
                times.get(times.size() / 2),
                times.get((int) Math.ceil(0.95 * times.size()) - 1),
                times.get(times.size() - 1),
                (double) processorTime(server).minus(before).toMillis() / times.size());
    }

    private static Duration processorTime(ServerProcess server) {
        return server.process().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** As the page's script sends it, in milliseconds. The plainest client takes least from the server's cores. */
    private long request(int student, String form, int status) {
        long start = System.nanoTime();
        try {
            var http =
                    (HttpURLConnection) URI.create(links.get(student)).toURL().openConnection(Proxy.NO_PROXY);
            http.setInstanceFollowRedirects(false);
            http.setConnectTimeout(TIMEOUT_MILLISECONDS);
            http.setReadTimeout(TIMEOUT_MILLISECONDS);
            if (!form.isEmpty()) {
                http.setRequestProperty("X-Updates", "1");
                http.setDoOutput(true);
                http.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
            }
            assertThat(http.getResponseCode()).isEqualTo(status);
            try (InputStream body = http.getInputStream()) {
                body.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private static void pause(long milliseconds) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }
}
