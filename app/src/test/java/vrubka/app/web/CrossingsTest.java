package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Submissions;
import vrubka.course.term.CourseFolder;

/** One thing that happens in the middle of another. The names are made up. */
class CrossingsTest extends ServedTest {
    private static final String ANNA = "/students/obraztsova-anna";

    @Test
    void aHandInIsKeptOrRefusedWhileTheFolderBecomesACourseAndGrows() throws IOException {
        String link = serve("tension");
        Assignee anna = lesson.assignee(0);
        var bench = new Workbench(teacher());

        int receipts = handInsDuring(link, anna, () -> {
            bench.teacher().post("/course/grow", Map.of("confirmed", "yes")).expect(303);
            assertThat(bench.form("/new").set("type", "tension").send().notice())
                    .contains("создано");
        });

        AssignmentFolder first = new CourseFolder(lesson.folder())
                .assignment(
                        new CourseFolder(lesson.folder()).read().assignments().get(0));
        assertThat(new Submissions(first).history(anna.student())).hasSizeGreaterThanOrEqualTo(receipts);
    }

    @Test
    void aCourseIsRestoredWithItsMoodleAndItsDamagedAssignmentWhileWorkComesIn() throws IOException {
        String link = serveCourse();
        var bench = new Workbench(teacher());
        bench.teacher()
                .post("/lti/register", Map.of("issuer", "https://moodle.example", "client", "abc", "deployment", "1"))
                .expect(303);
        server.close();
        Files.writeString(lesson.folder().resolve("hw2/tasks.jsonl"), "испорчено");
        restart();
        var again = new Workbench(teacher());
        byte[] zip = again.download(again.form("/backup").send(), ".downloads a");
        Page asked = again.form(again.open("/backup"), "#zip")
                .file("zip", "копия.zip", zip)
                .send();
        assertThat(asked.text("main")).contains("hw2", "tasks.jsonl").doesNotContain(".vrubka");

        handInsDuring(
                link,
                anna("hw1"),
                () -> assertThat(again.form(asked, "#next").send().notice()).contains("Восстановлено"));

        assertThat(again.open("/lti").text("main")).contains("https://moodle.example");
        assertThat(again.open("").text("main")).contains("tasks.jsonl", "Образцова");
        client.post(Client.api(link) + "/hand-in", Lesson.submission(anna("hw1"), 1))
                .expect(200);
        assertThat(log).allMatch(line -> line.contains("tasks.jsonl"));
        log.clear();
    }

    @Test
    void anAssignmentsFolderIsRenamedAndDeletedWhileServed() throws IOException {
        String link = serveCourse();
        String work = Lesson.submission(anna("hw1"), 1);
        var bench = new Workbench(teacher());

        Files.move(lesson.folder().resolve("hw1"), lesson.folder().resolve("first"));
        assertThat(client.post(Client.api(link) + "/hand-in", work).status()).isIn(200, 404, 503);
        await(() -> bench.teacher().get("/a/first").status() == 200);
        client.post(Client.api(link) + "/hand-in", work).expect(200);
        assertThat(lesson.folder().resolve("hw1")).doesNotExist();

        Files.move(lesson.folder().resolve("first"), lesson.root().resolve("bin"));
        await(() -> bench.open("").text("main").contains("Верните папку"));
        assertThat(bench.open("").text("main")).doesNotContain("vrubka course");
        client.get(lesson.links().get(0)).expect(200);
        client.get(link).expect(404);
        bench.open(ANNA).reply().expect(200);
        assertThat(lesson.folder().resolve("first")).doesNotExist();

        Files.move(lesson.root().resolve("bin"), lesson.folder().resolve("first"));
        await(() -> bench.teacher().get("/a/first").status() == 200);
        client.post(Client.api(link) + "/hand-in", work).expect(200);
        assertThat(log).noneMatch(line -> line.contains("a fault of the program"));
        log.clear();
    }

    @Test
    void neitherARetakeNorADefenceShowsItsSolutionsAfterTheClassHasSeenItsOwn() throws IOException {
        String link = serveCourse();
        Teacher teacher = teacher();
        client.post(Client.api(link) + "/hand-in", Lesson.submission(anna("hw1"), 2))
                .expect(200);
        teacher.post("/a/hw1/terms", Map.of("zone", "Europe/Moscow", "deadline", "2026-03-01T10:00", "released", "on"))
                .expect(303);
        client.get(link + "/solutions").expect(200);

        teacher.post("/a/hw1" + ANNA + "/redeal", Map.of("confirmed", "yes")).expect(200);
        client.post(Client.api(link) + "/hand-in", Lesson.submission(anna("hw1"), 1))
                .expect(200);
        teacher.post("/a/hw1/defence", Map.of("all", "yes", "confirmed", "yes")).expect(200);
        String defence = ownLinks().stream()
                .filter(own -> client.get(Client.api(own)).status() == 403)
                .findFirst()
                .orElseThrow();
        client.post(Client.api(defence) + "/start", "").expect(200);

        for (String own : List.of(link, defence)) {
            for (String page : List.of("/solutions", "/feedback", "/practice/tension/abc")) {
                client.get(own + page).expect(403);
            }
        }
        for (String page : List.of(lesson.links().get(0), link + "/receipts/2")) {
            assertThat(client.get(page).expect(200).body()).doesNotContainPattern("100\\h*%");
        }
    }

    @Test
    void anExcusedStudentIsNotCalledAndABackupThatRecordsItIsRestored() throws IOException {
        serveCourse();
        var bench = new Workbench(teacher());
        Workbench.Form stale = bench.form(bench.open("/a/hw1/defence"), "#minutes")
                .set("student", "obraztsova-anna", "primerov-boris")
                .set("confirmed", "yes");
        bench.teacher()
                .post("/a/hw1" + ANNA + "/withdraw", Map.of("confirmed", "yes"))
                .expect(200);
        bench.teacher()
                .post("/a/hw2" + ANNA + "/redeal", Map.of("confirmed", "yes"))
                .expect(200);

        assertThat(stale.send().notice()).contains("Вызвано на защиту: 1");

        byte[] zip = bench.download(bench.form("/backup").send(), ".downloads a");
        Files.writeString(lesson.folder().resolve("course.json"), "{");
        assertThat(bench.form("/backup").send().text("main")).contains("Не удаляйте прежние копии");
        Page asked = bench.form(bench.open("/backup"), "#zip")
                .file("zip", "копия.zip", zip)
                .send();
        assertThat(bench.form(asked, "#next").send().notice()).contains("Восстановлено");
        assertThat(anna("hw2").round()).isEqualTo(2);
        assertThat(ownLinks()).hasSize(1);
        assertThat(log).allMatch(line -> line.contains("course.json"));
        log.clear();
    }

    /** Gives the number of receipts. */
    private int handInsDuring(String link, Assignee student, Runnable change) {
        CompletableFuture<Void> changing = CompletableFuture.runAsync(change);
        var statuses = new ArrayList<Integer>();
        while (!changing.isDone() && statuses.size() < 60) {
            statuses.add(client.post(Client.api(link) + "/hand-in", Lesson.submission(student, 2 + statuses.size()))
                    .status());
        }
        changing.join();
        assertThat(statuses).isSubsetOf(200, 503);
        return (int) statuses.stream().filter(status -> status == 200).count();
    }

    /** Gives the first student's link to the first of two homeworks. */
    private String serveCourse() throws IOException {
        Path list = Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS);
        Lesson.run("course", "new", lesson.folder(), list);
        for (String name : List.of("hw1", "hw2")) {
            Lesson.run("issue", "--out", lesson.folder().resolve(name), "--tasks", "tension");
        }
        start();
        return ownLinks().get(1);
    }

    /** The newest first. */
    private List<String> ownLinks() throws IOException {
        return client.get(Client.api(lesson.links().get(0))).json().findValuesAsText("token").stream()
                .map(token -> server.url() + "/s/" + token)
                .toList();
    }

    private Assignee anna(String assignment) {
        return new AssignmentFolder(lesson.folder().resolve(assignment))
                .read()
                .assignees()
                .get(0);
    }

    private static void await(BooleanSupplier done) {
        for (int left = 150; !done.getAsBoolean(); left--) {
            assertThat(left).as("the server never follows").isPositive();
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }
}
