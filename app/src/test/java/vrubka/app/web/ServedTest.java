package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import vrubka.solver.text.Language;
import vrubka.web.Server;

/** The ground of tests that run a server on loopback, in this process. None of them may make it log a fault. */
abstract class ServedTest {
    final SetClock clock = new SetClock();
    final Client client = new Client();
    final Queue<String> log = new ConcurrentLinkedQueue<>();
    Lesson lesson;
    Server server;
    String secret;

    @BeforeEach
    void makeLesson(@TempDir Path root) {
        lesson = new Lesson(root);
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
        assertThat(log).isEmpty();
    }

    /** Serves these tasks to the usual class, and gives the first student's link. */
    String serve(String tasks) throws IOException {
        lesson.issue(Lesson.CLASS, tasks);
        start();
        return lesson.links().get(0);
    }

    void start() {
        start(Optional.empty(), false);
    }

    /** Starts, or starts again. */
    void start(Optional<String> baseUrl, boolean newSecret) {
        start(0, baseUrl, newSecret);
    }

    /** Starts again where it was, so that links and open pages go on working. */
    void restart() {
        start(URI.create(server.url()).getPort(), Optional.empty(), false);
    }

    private void start(int port, Optional<String> baseUrl, boolean newSecret) {
        if (server != null) {
            server.close();
        }
        server = Server.start(
                new Server.Options(lesson.folder(), "127.0.0.1", port, baseUrl, newSecret, Language.RU),
                clock,
                trouble -> log.add(trouble.in(Language.EN)));
        server.newSecret().ifPresent(drawn -> secret = drawn);
    }

    Teacher teacher() {
        return Teacher.signIn(server.url(), secret);
    }

    /** The first student's line of the web's gradebook. */
    String gradebookLine() {
        return teacher()
                .get("/gradebook.csv")
                .expect(200)
                .body()
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow();
    }

    /** The first student's score for each task, as {@code grade} gives it. */
    List<Integer> scores() {
        String student = lesson.assignee(0).student().label();
        return lesson.grade().stream()
                .filter(line -> line.get("student").asText().equals(student))
                .map(line -> line.get("score").asInt())
                .toList();
    }

    /** Runs so many at the same time, each given its number. */
    static <T> List<T> atOnce(int count, IntFunction<T> job) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<T>> running = IntStream.range(0, count)
                    .mapToObj(number -> CompletableFuture.supplyAsync(() -> job.apply(number), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
