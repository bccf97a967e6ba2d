package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;

class ExerciseEditorTest extends ServedTest {
    private static final String ROD = """
            Задача: Тяга
            Условие:
              Найдите напряжение.
            Дано:
              N [кН] = 10..49 шаг 1 "сила"
              A [см2] = 10 "площадь"
            Решение:
              ? s [МПа] = N/A "напряжение"
            """;

    private Workbench bench;

    @BeforeEach
    void serveAnEmptyFolder() {
        start();
        bench = new Workbench(teacher());
    }

    @Test
    void errorsStandBesideTheTextWhichIsKept() {
        assertThat(bench.open("/exercises/edit").text("#trial")).contains("Деревянная балка перекрытия");
        String broken = "\n" + ROD.replace("N/A", "N/Ф</textarea>") + "# я\n".repeat(45_000);

        Page page = edit(broken).set("save", "on").send();

        assertThat(page.notice()).contains("Дайте задаче имя");
        assertThat(page.text(".flaw")).contains("Строка 9", "^");
        assertThat(page.html().expectFirst("textarea").wholeText()).endsWith(broken);
        assertThat(edit(ROD).set("name", "../тяга").set("save", "on").send().notice())
                .contains("Дайте задаче имя");
    }

    @Test
    void picturesAndTablesComeWithItAndNoFileOfTheServersDoes() throws IOException {
        Path secret = Files.write(lesson.root().resolve("тайна.png"), picture());
        for (String path : new String[] {secret.toString(), "../../../тайна.png"}) {
            Page page = edit(ROD + "Рисунок:\n  картинка \"" + path + "\"\n").send();
            assertThat(page.text(".flaw")).contains("тайна.png");
        }

        Page opened = bench.form(bench.open("/exercises"), "#files")
                .file(
                        "files",
                        "тяга.txt",
                        (ROD + "Рисунок:\n  картинка схема.png\n").getBytes(Charset.forName("cp1251")))
                .file("files", "Схема.PNG", picture())
                .file("files", "Мои сорта.csv", "сорт;R [МПа]\n1;14\n2;8,5\n")
                .send();
        assertThat(opened.text(".flaw")).isEmpty();
        assertThat(opened.html().expectFirst("textarea").wholeText())
                .endsWith("Таблица Мои_сорта:\n  сорт | R [МПа]\n  1 | 14\n  2 | 8,5\n");
        Page saved = bench.form(opened, "#text").set("save", "on").send();

        assertThat(saved.html().select("#sheet image")).hasSize(1);
        Lesson.run("try", shelved("тяга/тяга.txt"), "--out", lesson.root().resolve("trial.html"));
    }

    @Test
    void aStaleTabReplacesNothingWithoutAWord() {
        Page first = save(ROD);
        Workbench.Form stale = bench.form(first, "#text").set("save", "on").set("text", ROD + "# старая вкладка");
        bench.form(first, "#text")
                .set("save", "on")
                .set("text", ROD + "# новая вкладка")
                .send();

        Page asked = stale.send();
        assertThat(asked.text("#rival")).contains("новая вкладка");
        assertThat(shelved("тяга/тяга.txt")).content().contains("новая вкладка");

        String agreed = asked.html().expectFirst("#rival button").val();
        assertThat(bench.form(asked, "#text").set("save", agreed).send().notice())
                .contains("сохранена");
        assertThat(shelved("тяга/тяга.txt")).content().contains("старая вкладка");
        assertThat(shelved("_earlier/тяга/2/тяга.txt")).content().contains("новая вкладка");

        Page question = bench.form(bench.open("/exercises"), "[name=name]").send();
        assertThat(shelved("тяга/тяга.txt")).exists();
        Page list = bench.form(question, "[name=name]").set("confirmed", "1").send();
        assertThat(bench.follow(list, "#elsewhere a").text("textarea")).contains("старая вкладка");
    }

    @Test
    void anEditGoesIntoTheAssignmentAfterItsMarksAreShown() throws IOException {
        Page saved = save(ROD);
        bench.form("/new")
                .set("type", "тяга.txt")
                .file("roster", "группа.txt", Lesson.CLASS)
                .send();
        var task = lesson.assignee(0).tasks().get(0);
        // 1 kN on 10 cm² is 1 MPa.
        String stress = task.given().find("N").orElseThrow().plain().toString();
        client.press(lesson.links().get(0), "hand-in", Map.of(task.id() + "/s", stress))
                .expect(303);

        Page edited = bench.form(saved, "#text")
                .set("text", ROD.replace("N/A", "3*N/A"))
                .set("save", "on")
                .send();
        Page asked = bench.form(edited, "button:contains(что изменит)").send();

        assertThat(asked.text("main")).contains("Образцова Анна, 100 % (5) → 0 % (2)");
        assertThat(scores()).containsExactly(100);
        assertThat(bench.form(asked, "#next").send().notice()).contains("обновлена");
        assertThat(scores()).containsExactly(0);
    }

    private Workbench.Form edit(String text) {
        // The form of an upload is the cheapest that leads to the editor.
        Page editor = bench.form(bench.open("/exercises"), "#files")
                .file("files", "a.txt", "?")
                .send();
        return bench.form(editor, "#text").set("name", "").set("text", text);
    }

    private Page save(String text) {
        return edit(text).set("name", "тяга").set("save", "on").send();
    }

    private Path shelved(String path) {
        return lesson.folder().resolve("own-exercises").resolve(path);
    }

    private static byte[] picture() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }
}
