package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Teams;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Words;

class NewAssignmentTest extends ServedTest {
    private Workbench bench;

    @BeforeEach
    void serveAnEmptyFolder() {
        start();
        bench = new Workbench(teacher());
    }

    @Test
    void whatIsChosenIsIssuedAndADoubleClickIssuesItOnce() {
        Workbench.Form form = bench.form("/new")
                .set("title", "ДЗ <1>")
                .set("type", "resistance", "tension", "bending")
                .set("form", "capacity")
                .set("norms", "sp64-2023")
                .set("teams", "2")
                .file("roster", "группа.txt", Lesson.CLASS);

        List<String> places = atOnce(2, click -> form.post().expect(303).header("Location"));
        Page done = form.send();

        assertThat(places.get(0)).isEqualTo(places.get(1));
        assertThat(done.notice()).contains("«ДЗ <1>» создано. Студентов: 2");
        assertThat(done.text("main")).contains("Образцова Анна", "в обычном виде: «Расчётное сопротивление древесины»");
        Plan plan = new AssignmentFolder(lesson.folder()).read().plan();
        assertThat(plan.slotNames()).containsExactly("resistance", "tension", "bending");
        assertThat(plan.method().forms()).isEqualTo(Forms.CAPACITY);
        assertThat(Words.of(plan.method().norms())).isEqualTo("sp64-2023");
        assertThat(plan.teams()).isEqualTo(new Teams.OfSize(2));
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndTheList() {
        Workbench.Form stale = bench.form("/new").set("type", "bending").file("roster", "a.txt", "Другов Иван");
        Page refused = bench.form("/new")
                .set("title", "Фермы")
                .set("printed", "on")
                .file("roster", "группа.txt", Lesson.CLASS)
                .send();
        assertThat(refused.notice()).contains("Отметьте хотя бы один");

        Page again = bench.form(refused, "#title").set("type", "timber-truss").send();
        assertThat(again.notice()).contains("нет таблицы", "ферма");
        assertThat(again.text("label[for=roster]")).contains("группа.txt");
        assertThat(again.html().select(":matchesOwn(^$)[checked]").eachAttr("name"))
                .containsExactly("printed", "type");

        assertThat(bench.form(again, "#title").set("type", "tension").send().notice())
                .contains("«Фермы» создано. Студентов: 2");
        assertThat(lesson.assignee(0).tasks().get(0).printed()).isPresent();
        assertThat(stale.send().notice()).contains("уже создано");
        assertThat(new AssignmentFolder(lesson.folder()).read().assignees()).hasSize(2);
    }

    @Test
    void onlyTheTeacherSeesASampleWithItsSolution() {
        Page sample = bench.open("/types/bending?form=design");

        assertThat(sample.html().select("#solution .formula")).isNotEmpty();
        assertThat(sample.text("main"))
                .isNotEqualTo(bench.open("/types/bending").text("main"));
        assertThat(bench.teacher().get("/types/bending/picture").expect(200).body())
                .startsWith("<svg");
        bench.teacher().get("/types/none.txt").expect(404);
        client.get(server.teacherUrl() + "/types/bending").expect(401);
    }

    @Test
    void aCourseGetsOneAssignmentFromAFormSentTwice() throws IOException {
        lesson = new Lesson(Files.createDirectory(lesson.root().resolve("term")));
        Lesson.run(
                "course",
                "new",
                lesson.folder(),
                Files.writeString(lesson.root().resolve("c.txt"), Lesson.CLASS));
        start();
        Workbench.Form form = new Workbench(teacher()).form("/new").set("type", "tension");

        atOnce(2, click -> form.send());
        form.send();

        assertThat(new CourseFolder(lesson.folder()).read().assignments()).hasSize(1);
    }

    @Test
    void aJobThatIsNoLongerKnownSaysSo() {
        assertThat(bench.open("/jobs/0123").notice()).contains("до перезапуска сервера");
    }
}
