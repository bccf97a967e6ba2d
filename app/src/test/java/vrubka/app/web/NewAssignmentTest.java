package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Teams;
import vrubka.course.store.AssignmentFolder;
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
                .set("type", "tension", "bending")
                .set("form", "capacity")
                .set("norms", "sp64-2023")
                .set("teams", "2")
                .file("roster", "группа.txt", Lesson.CLASS);

        List<String> places = atOnce(2, click -> form.post().expect(303).header("Location"));
        Page done = form.send();

        assertThat(places.get(0)).isEqualTo(places.get(1));
        assertThat(done.notice()).contains("«ДЗ <1>» создано. Студентов: 2");
        assertThat(done.text("main")).contains("Образцова Анна");
        Plan plan = new AssignmentFolder(lesson.folder()).read().plan();
        assertThat(plan.slotNames()).containsExactly("tension", "bending");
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

        // The work itself refuses this one: a truss has no printed rows.
        Page failed = bench.form(refused, "#title").set("type", "timber-truss").send();
        assertThat(failed.notice()).contains("Не получилось", "timber-truss");
        Page again = bench.follow(failed, "#back");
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
    void aJobThatIsNoLongerKnownSaysSo() {
        assertThat(bench.open("/jobs/0123").notice()).contains("до перезапуска сервера");
    }
}
