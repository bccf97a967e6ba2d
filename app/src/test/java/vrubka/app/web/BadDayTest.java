package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** The teacher's forms when they are stale, pressed twice or refused. The names are made up. */
class BadDayTest extends ServedTest {
    private static final String ANNA = "/students/obraztsova-anna";

    @Test
    void aStaleTabReplacesNoScoreThatItDidNotShow() throws IOException {
        serve("tension");
        var bench = new Workbench(teacher());
        Page stale = bench.open(ANNA);
        bench.teacher().post(ANNA + "/override", Map.of("score", "90")).expect(303);

        bench.form(stale, "#score").set("score", "").post().expect(409);
        Page refused = bench.form(stale, "#score").set("score", "40").send();
        assertThat(refused.notice()).contains("в другом месте");
        assertThat(gradebookLine()).contains(";90;");

        Workbench.Form part = bench.form(stale, "#part").set("score", "50");
        part.post().expect(303);
        part.post().expect(303);
        part.set("score", "10").post().expect(409);
        Workbench.Form fresh = bench.form(refused, "#score").set("score", "40,5");
        fresh.post().expect(303);
        fresh.post().expect(303);
        assertThat(gradebookLine()).contains(";40,5;");
    }

    @Test
    void aTabFromBeforeARetakeStrikesOutNothing() throws IOException {
        String link = serve("tension");
        client.press(link, "hand-in", lesson.fields(0, 2)).expect(303);
        var bench = new Workbench(teacher());
        Page stale = bench.open(ANNA);
        bench.teacher().post(ANNA + "/redeal", Map.of("confirmed", "yes")).expect(200);
        client.post(Client.api(link) + "/hand-in", lesson.submission(1)).expect(200);

        Page asked = bench.form(stale, "[value=none]").set("hand-in", "none").send();
        bench.form(asked, "[name=confirmed]").set("confirmed", "yes").post().expect(409);

        assertThat(scores()).containsExactly(100);
    }

    @Test
    void anExerciseOutlivesTheSession() {
        start();
        var bench = new Workbench(teacher());
        String text = "\nчас работы </textarea> & всё";
        Workbench.Form typed = bench.form(bench.open("/exercises/edit"), "#text")
                .set("name", "стойка")
                .set("text", text)
                .set("save", "on");
        clock.advance(Duration.ofHours(13));

        Page kept = typed.send();
        kept.reply().expect(401);
        bench.teacher()
                .client()
                .form(bench.teacher().home() + "/sign-in", Map.of("secret", secret))
                .expect(303);
        Page editor = bench.form(bench.form(kept, "#text").send(), "#text").send();

        editor.reply().expect(200);
        assertThat(editor.html().expectFirst(".editor #text").wholeText().strip())
                .isEqualTo(text.strip());
        assertThat(editor.html().expectFirst("#name").val()).isEqualTo("стойка");
    }

    @Test
    void aCourseThatIsRefusedOrStartedTwiceLeadsOn() {
        start();
        var bench = new Workbench(teacher());

        Page refused = bench.form(bench.open(""), "#course-roster")
                .set("title", "Осень")
                .file("roster", "пусто.txt", "\n")
                .send();
        assertThat(refused.notice()).contains("пусто.txt");
        Workbench.Form again = bench.form(refused, "#course-roster").file("roster", "группа.txt", Lesson.CLASS);

        assertThat(atOnce(2, press -> again.send())).allSatisfy(page -> {
            assertThat(page.text("h1")).isEqualTo("Осень");
            assertThat(page.notice()).contains("создан").doesNotContain("⚠");
        });
    }

    @Test
    void aWorksheetIsFilledAndItsTroublesNameNoFlag() throws IOException {
        serve("tension");
        var bench = new Workbench(teacher());
        bench.teacher().post(ANNA + "/override", Map.of("score", "80")).expect(303);
        String sheet =
                "Идентификатор,Полное имя,Оценка,Максимальная оценка,Последнее изменение (оценка)\nУчастник 7,Анна Образцова,,\"20,00\",-\n";

        Page filled =
                bench.form("/export").file("worksheet", "Оценки.csv", sheet).send();
        Page other = bench.form("/export")
                .set("grade", "percent")
                .file("worksheet", "Оценки.csv", sheet)
                .send();
        Page table = bench.form("/export").send();

        assertThat(new String(bench.download(filled, ".downloads a"), StandardCharsets.UTF_8))
                .containsPattern("Анна Образцова\"?,\"?16");
        assertThat(other.notice()).contains("максимальная оценка").doesNotContain("--");
        assertThat(table.text("body")).contains("никого не найдёт").doesNotContain("--");
    }

    @Test
    void everyWordingForTheBrowserStandsForAMessage() {
        assertThat(new Bundle("in-browser").keys(Language.RU))
                .allMatch(
                        key -> new Bundle(key.substring(0, key.indexOf('.'))).has(key.substring(key.indexOf('.') + 1)));
    }

    @Test
    void thePaperTableComesBackFilledIn() throws IOException {
        serve("tension");
        var bench = new Workbench(teacher());
        var typed = new ByteArrayOutputStream();
        try (var book =
                new XSSFWorkbook(new ByteArrayInputStream(bench.download(bench.open("/print"), "a[download]")))) {
            List<String> answers = List.copyOf(lesson.fields(0, 1).values());
            for (int step = 0; step < answers.size(); step++) {
                book.getSheetAt(0).getRow(1).getCell(3 + step).setCellValue(answers.get(step));
            }
            book.write(typed);
        }

        bench.form("/upload").file("files", "не то.txt", "не то").send();
        Page told = bench.form("/upload")
                .file("files", "paper (1).xlsx", typed.toByteArray())
                .send();

        assertThat(told.text(".told tbody")).as(told.text("body")).startsWith("Образцова Анна 100 5");
        assertThat(told.text("main")).contains("Раньше не был принят файл не то.txt");
    }

    @Test
    void aStudentIsCalledToTheDefenceFromTheirTerm() throws IOException {
        Lesson.run(
                "course",
                "new",
                lesson.folder(),
                Files.writeString(lesson.root().resolve("c.txt"), Lesson.CLASS));
        Lesson.run("issue", "--out", lesson.folder().resolve("hw1"), "--tasks", "tension");
        start();
        var bench = new Workbench(teacher());
        String button = "button[name=student]";

        Page asked = bench.form(bench.open(ANNA), button)
                .set("student", bench.open(ANNA).html().expectFirst(button).val())
                .send();
        assertThat(asked.text("main")).contains("Образцова Анна");
        bench.form(asked, "[name=confirmed]").set("confirmed", "yes").send();

        assertThat(bench.open(ANNA).html().select(button)).isEmpty();
        assertThat(client.get(Client.api(lesson.links().get(0))).json().get("assignments"))
                .hasSize(2);
    }

    @Test
    void theClassShowsWhoHasAttachedFiles() throws IOException {
        var own = new Workbench(new Teacher(client, serve("tension"), ""));
        own.form(own.open("/attachments"), "[type=file]")
                .file("file", "лист.pdf", "%PDF-1.4")
                .post()
                .expect(303);

        assertThat(new Workbench(teacher())
                        .open("")
                        .html()
                        .select("#class a[href$=#attachments]")
                        .eachText())
                .containsExactly("1");
    }
}
