package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.app.cli.Homework.DRAFT;
import static vrubka.app.cli.Homework.FINAL;
import static vrubka.app.cli.Homework.ROGOVS;
import static vrubka.app.cli.Homework.SOMOVS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Disclosures;
import vrubka.course.store.Schedule;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.grader.reading.SubmissionReader;

/** Which of a student's hand-ins counts, and what the teacher is told of the others. */
class HandInsTest {
    private static final String IN_MOODLE = "Нина Лаптева_11_assignsubmission_file/";

    private Homework hw;

    @BeforeEach
    void issue(@TempDir Path folder) throws IOException {
        hw = Homework.issued(folder, "1.1");
    }

    @Test
    void aFileThatComesAgainWithALaterTimeUndoesNoCorrection() throws IOException {
        hw.grade(hw.zip("5.zip", 5, IN_MOODLE + "answers.json", DRAFT));
        assertThat(hw.score("Лаптева")).isEqualTo("33,3");
        hw.grade(hw.zip("7.zip", 7, "answers.json", FINAL));

        Run again = hw.grade(hw.zip(
                "12.zip", 12, IN_MOODLE + "answers.json", DRAFT, "Пётр Рогов_12_assignsubmission_file/a.json", ROGOVS));

        assertThat(again.err()).contains("повторяет работу № 1");
        assertThat(hw.line("Лаптева")).containsEntry("Балл", "100").containsEntry("Дата работы", "07.10.2020 12:00");
        assertThat(hw.score("Рогов")).isEqualTo("100");
    }

    @Test
    void theAssignmentsOwnFilesAreNotRefusedAsWork() throws IOException {
        hw.grade(hw.saved("final.json", 9, FINAL));

        assertThat(hw.grade(hw.desk().assignment()).err()).doesNotContain("не файл ответов");
        assertThat(hw.line("Лаптева")).containsEntry("Балл", "100").containsEntry("Примечания", "");
    }

    @Test
    void anOlderFileThatComesLaterIsSetAsideWithANote() throws IOException {
        hw.grade(hw.saved("final.json", 9, FINAL));

        assertThat(hw.grade(hw.saved("draft.json", 2, DRAFT)).err()).containsPattern("Не учтены.*draft.json");
        assertThat(hw.score("Лаптева")).isEqualTo("100");
        assertThat(hw.notes("Лаптева")).containsPattern("Засчитано.*final.json.*Не учтены.*draft.json");
    }

    @Test
    void aFileCalledADraftGivesWayToAnotherOfTheSameTime() throws IOException {
        hw.grade(hw.zip("m.zip", 5, IN_MOODLE + "ответы.json", FINAL, IN_MOODLE + "ответы (черновик).json", DRAFT));
        assertThat(hw.score("Лаптева")).isEqualTo("100");
    }

    @Test
    void theTenthCopyBeatsTheNinthInOneRunOrInTwo() throws IOException {
        hw.grade(hw.zip("m.zip", 5, IN_MOODLE + "answers (9).json", DRAFT, IN_MOODLE + "answers (10).json", FINAL));
        hw.grade(hw.saved("answers (8).json", 5, DRAFT + " "));
        assertThat(hw.score("Лаптева")).isEqualTo("100");
    }

    @Test
    void aWrongClockDoesNotBlockACorrection() throws IOException {
        Path ahead = hw.desk().write("draft.json", DRAFT);
        assertThat(ahead.toFile()
                        .setLastModified(Instant.parse("2099-01-01T00:00:00Z").toEpochMilli()))
                .isTrue();
        hw.grade(ahead);
        hw.grade(hw.desk().write("final.json", FINAL));
        assertThat(hw.score("Лаптева")).isEqualTo("100");
    }

    @Test
    void aFallIsToldAndTheTeacherCanChoose() throws IOException {
        hw.grade(hw.saved("first.json", 2, FINAL));

        assertThat(hw.grade(hw.saved("second.json", 9, DRAFT)).err())
                .contains("снизился с 100 до 33,3 %", "first.json", "vrubka handins");
        hw.grade();
        assertThat(hw.notes("Лаптева")).contains("снизился с 100 до 33,3 %");
        assertThat(hw.run("handins", "Лаптева").done().out())
                .contains("№ 1: 100 %, не учитывается", "№ 2: 33,3 %, засчитана", "от 02.10.2020 12:00");

        assertThat(hw.run("handins", "Лаптева", "--choose", 1).done().out()).contains("100 %, оценка 5");
        assertThat(hw.grade(hw.saved("third.json", 10, DRAFT + " ")).err()).containsPattern("не учтено: № 3");
        assertThat(hw.score("Лаптева")).isEqualTo("100");

        hw.run("handins", "Лаптева", "--clear").done();
        assertThat(hw.score("Лаптева")).isEqualTo("33,3");
    }

    @Test
    void workThatIsStruckOutLeavesNoScoreUntilMoreComes() throws IOException {
        hw.grade(hw.saved("first.json", 2, FINAL));

        hw.run("handins", "Лаптева", "--none").done();
        assertThat(hw.line("Лаптева")).containsEntry("Балл", "").containsEntry("Статус", "не сдано");
        assertThat(hw.desk().snapshot().keySet()).noneMatch(file -> file.startsWith("feedback/"));

        hw.grade(hw.saved("second.json", 1, DRAFT));
        assertThat(hw.score("Лаптева")).isEqualTo("33,3");
    }

    @Test
    void aBadChoiceChangesNothing() throws IOException {
        hw.grade(hw.saved("first.json", 2, FINAL));
        Map<String, String> before = hw.desk().snapshot();

        hw.run("handins", "Лаптева", "--choose", 2).refused("работы № 2 нет");
        hw.run("handins", "Лаптева", "--choose", 1, "--clear").refused("что-то одно");
        hw.run("handins", "Рогов", "--none").refused("нет сданных работ");

        assertThat(hw.desk().snapshot()).isEqualTo(before);
    }

    @Test
    void aMonitorsZipIsEverybodysWork() throws IOException {
        Run run = hw.grade(hw.zip("Лаптева Нина.zip", 5, "1.json", FINAL, "2.json", ROGOVS, "3.json", SOMOVS));

        assertThat(run.err()).contains("3 из 3");
        assertThat(hw.score("Сомов")).isEqualTo("100");
        assertThat(hw.notes("Рогов")).contains("собрал другой студент (Лаптева");
    }

    @Test
    void blankFormsAreNoHandIns() throws IOException {
        assertThat(hw.grade(hw.desk().assignment().resolve("students")).err()).contains("бланки (3)", "0 из 3");
        hw.grade(hw.saved("sent.json", 5, Homework.laptevas("'R_t':null")));

        assertThat(hw.line("Рогов")).containsEntry("Статус", "не сдано").containsEntry("Примечания", "");
        assertThat(hw.line("Лаптева")).containsEntry("Статус", "не сдано").containsEntry("Балл", "");
        assertThat(hw.notes("Лаптева")).contains("бланк не заполнен");
    }

    @Test
    void theGradebookSaysWhenWorkCameAndWhetherLate() throws IOException {
        hw.grade(hw.zip("canvas.zip", 5, "laptevanina_LATE_31_2077_answers.json", FINAL));

        assertThat(hw.line("Лаптева")).containsEntry("Дата работы", "05.10.2020 12:00");
        assertThat(hw.notes("Лаптева")).isEqualTo("Работа сдана после срока.");
    }

    @Test
    void aFileIsHeldAgainstTheDeadlineAndTheReleaseOfSolutions() throws IOException {
        var folder = new AssignmentFolder(hw.desk().assignment());
        Instant sixth = Homework.october(6).toInstant();
        try (Transaction transaction = folder.begin()) {
            new Disclosures(folder).write(Map.of("rogov-petr-ilich", sixth), transaction);
            Schedule.writeDeadline(Optional.of(sixth), ZoneId.systemDefault(), transaction);
            transaction.commit();
        }

        hw.grade(hw.saved("r.json", 5, ROGOVS), hw.saved("s.json", 7, SOMOVS));
        assertThat(hw.notes("Рогов")).isEmpty();
        assertThat(hw.notes("Сомов")).isEqualTo("Работа сдана после срока.");

        assertThat(hw.grade(hw.saved("r.json", 7, ROGOVS + " ")).err()).contains("мог видеть решение");
        assertThat(hw.notes("Рогов")).contains("мог видеть решение");
        assertThat(hw.desk().read("feedback/rogov-petr-ilich.html")).doesNotContain("мог видеть");
    }

    @Test
    void workThatTheTeacherAcceptsKeepsItsRemarkAndEndsAnEarlierChoice() throws IOException {
        hw.grade(hw.saved("draft.json", 5, DRAFT));
        hw.run("handins", "Лаптева", "--choose", 1).done();
        var folder = new AssignmentFolder(hw.desk().assignment());
        byte[] bytes = FINAL.getBytes(StandardCharsets.UTF_8);
        Instant made = Homework.october(1).toInstant();
        var check = new HandIn(
                folder.read().assignees().get(0).student(),
                "web",
                bytes,
                made,
                SubmissionReader.read(bytes),
                List.of());
        try (Transaction transaction = folder.begin()) {
            new Submissions(folder).addAsLast(check.with(Remark.ACCEPTED_CHECK), Instant.now(), transaction);
            transaction.commit();
        }

        assertThat(hw.grade("--json").json().get(0).at("/total/remarks").toString())
                .isEqualTo("[\"accepted-check\"]");
        assertThat(hw.score("Лаптева")).isEqualTo("100");
        assertThat(hw.notes("Лаптева")).contains("из самопроверки");
    }

    @Test
    void aRecordBookNumberIsKeptAndTellsWhoseAFileIs() throws IOException {
        hw.desk()
                .issue("ФИО;№ зачётной книжки;E-mail, Лаптева Нина Олеговна;023101;l@example.org")
                .done();

        hw.grade(hw.saved("23101.json", 5, FINAL.replace("Лаптева Нина Олеговна", "023101")));

        assertThat(hw.line("Лаптева"))
                .containsEntry("№ зачётной книжки (ID)", "023101")
                .containsEntry("Адрес электронной почты", "l@example.org")
                .containsEntry("Примечания", "");
    }

    @Test
    void spacesInsideANumberCostNothing() throws IOException {
        hw.grade(hw.saved("a.json", 5, Homework.laptevas("'R_t':3, 99,'F_net':'183, 75','N_ult':'73.347 120'")));
        assertThat(hw.score("Лаптева")).isEqualTo("100");
    }
}
