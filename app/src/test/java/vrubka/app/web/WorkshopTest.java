package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.course.store.AssignmentFolder;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;

/** Printing, marking, uploading and exporting from the browser. */
class WorkshopTest extends ServedTest {
    @Test
    void thePrintedFilesAreThoseOfTheCommand() throws IOException {
        lesson.issue(Lesson.CLASS, "tension", "--format", "pdf");
        start();
        var bench = new Workbench(teacher());

        for (String paper : new String[] {"sheets", "key"}) {
            Page done = bench.form("/print").set("paper", paper).send();
            assertThat(bench.download(done, ".downloads a"))
                    .isEqualTo(Files.readAllBytes(lesson.folder().resolve("teacher/" + paper + ".pdf")));
        }
        Page one = bench.form("/print")
                .set("paper", "solutions")
                .set("whom", "student:" + lesson.assignee(1).student().id())
                .send();
        try (PDDocument pdf = Loader.loadPDF(bench.download(one, ".downloads a"))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Примеров").doesNotContain("Образцова");
        }
        client.get(one.link(".downloads a")).expect(401);
        assertThat(bench.download(bench.open("/print"), "a[download]"))
                .isEqualTo(Files.readAllBytes(lesson.folder().resolve("teacher/paper.xlsx")));
    }

    @Test
    void newRulesAreShownBeforeTheyAreAppliedAndDropNoSetting() throws IOException {
        Path config = Files.writeString(
                lesson.root().resolve("own.yaml"),
                "marking: {tolerance: 30%, weights: {holds: 0, bending.f: 2}, accepted-mistakes: [row-1a]}");
        lesson.issue(Lesson.CLASS, "tension", "--config", config);
        start();
        client.press(lesson.links().get(0), "hand-in", lesson.fields(0, 1.2)).expect(303);
        var bench = new Workbench(teacher());
        MarkingRules before = rules();
        assertThat(bench.form("/marking").send().notice()).contains("менять нечего");

        Page refused = bench.form("/marking")
                .set("tolerance", "два")
                .set("errors-3", "7")
                .send();
        assertThat(refused.notice()).contains("Допуск на числовой ответ", "от 0 до 50", "«два»");
        Page asked = bench.form(refused, "#tolerance")
                .set("tolerance", "2,5 %")
                .set("scale", "errors")
                .send();
        Page other = bench.form("/marking").set("tolerance", "25").send();

        assertThat(asked.text("main")).contains("30 → 2,5", "Станет ниже результатов: 1");
        assertThat(asked.text(".told tbody"))
                .contains("Образцова Анна 100 % (5)", "ниже")
                .doesNotContain("Примеров");
        assertThat(rules()).isEqualTo(before);
        assertThat(bench.follow(asked, "#back").html().expectFirst("#tolerance").val())
                .isEqualTo("2,5 %");

        assertThat(bench.form(asked, "#next").send().notice()).contains("Изменилось результатов: 1");
        assertThat(bench.form(other, "#next").send().notice()).contains("в другой вкладке");
        assertThat(rules())
                .isEqualTo(new MarkingRules(
                        0.025,
                        Map.of(),
                        Map.of("holds", 0.0, "bending.f", 2.0),
                        1,
                        before.accepted(),
                        new GradeScale.ByErrors(0, 2, 7),
                        true));
        assertThat(before.accepted()).hasSize(1);
    }

    @Test
    void aZipAndAFileAreGradedAndTheGradesExported() throws IOException {
        lesson.issue("ФИО;Почта\nОбразцова Анна;anna@example.org\nПримеров Борис;boris@example.org\n", "tension");
        start();
        var bench = new Workbench(teacher());
        var zip = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("Анна Образцова_12_assignsubmission_file/answers.json"));
            out.write(Lesson.submission(lesson.assignee(0), 1).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(bench.form("/upload").send().notice()).contains("хотя бы один файл");
        assertThat(bench.form("/export").send().notice()).contains("Не получилось");

        Page told = bench.form("/upload")
                .file("files", "ДЗ.zip", zip.toByteArray())
                .file("files", "../../assignment.json", "не работа")
                .send();

        assertThat(told.text(".told tbody")).startsWith("Образцова Анна 100 5");
        assertThat(told.text("main"))
                .contains("Не принят файл assignment.json:", "Нет работы: Примеров Борис")
                .doesNotContain(".vrubka");
        assertThat(scores()).containsExactly(100);
        assertThat(lesson.folder().resolve(".vrubka/uploads")).isEmptyDirectory();

        Page grades = bench.form("/export")
                .set("grade", "maximum")
                .set("maximum", "20")
                .send();
        assertThat(new String(bench.download(grades, ".downloads a"), StandardCharsets.UTF_8))
                .containsPattern("anna@example.org.*\\b20\\b");
    }

    @Test
    void aFileSentOnTimeAndUploadedLaterIsNotLate() throws IOException {
        serve("tension");
        teacher().setTerms("deadline", "2020-03-10T12:00");
        var bench = new Workbench(teacher());

        Page timely = bench.form("/upload")
                .set("handed-in", "2020-03-09T18:00")
                .file("files", "answers.json", Lesson.submission(lesson.assignee(0), 1))
                .send();
        Page late = bench.form("/upload")
                .file("files", "answers.json", Lesson.submission(lesson.assignee(1), 1))
                .send();

        assertThat(timely.text(".told tbody")).isEqualTo("Образцова Анна 100 5");
        assertThat(late.text(".told tbody")).contains("Примеров Борис", "срок");
    }

    @Test
    void anUploadNeedsTheTeacherAndTheToken() throws IOException {
        serve("tension");
        String work = Lesson.submission(lesson.assignee(0), 1);

        client.upload(server.teacherUrl() + "/upload", Map.of(), "files", work).expect(401);
        new Workbench(teacher())
                .form("/upload")
                .set("csrf", "other")
                .file("files", "a.json", work)
                .post()
                .expect(403);

        assertThat(scores()).isEmpty();
    }

    @Test
    void theBankStartsFromTheAssignmentsTasksAndComesInParts() throws IOException {
        serve("tension");
        var bench = new Workbench(teacher());

        Page done = bench.form(bench.follow(bench.open("/export"), "#bank"), "#count")
                .set("count", "12")
                .set("limit", "100 КБ")
                .send();

        assertThat(done.notice()).contains("Вопросов: 12");
        assertThat(done.html().select(".downloads a")).hasSizeGreaterThan(1);
        assertThat(new String(bench.download(done, ".downloads a"), StandardCharsets.UTF_8))
                .contains("<question type=\"cloze\">", "</quiz>");
    }

    private MarkingRules rules() {
        var folder = new AssignmentFolder(lesson.folder());
        return folder.settings(folder.read().plan()).marking().orElseThrow();
    }
}
