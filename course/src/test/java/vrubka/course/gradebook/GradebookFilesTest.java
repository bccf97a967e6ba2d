package vrubka.course.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import vrubka.course.inbox.Problem;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.generator.Dealer;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Reading;
import vrubka.solver.Solver;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.types.solid.Bending;
import vrubka.solver.types.solid.Tension;

/** All the names are made up. */
class GradebookFilesTest {
    private static final TaskType TENSION = new Tension();
    private static final TaskType BENDING = new Bending();
    private static final Student GRADED = student("Ёлкин Пётр", "e@example.org", "1");
    private static final Student OVERRIDDEN = student("=1+1", "o@example.org", null);
    private static final Student UNREAD = student("Ли; \"Ян\"", "l@example.org", null);
    private static final Student ABSENT = student("Ким Ир", null, null);
    private static final Student NO_EMAIL = student("Ан Ю", null, "2");

    private static Student student(String name, String email, String idNumber) {
        return new Student(
                name,
                name,
                name,
                new Person(
                        name,
                        Optional.of("ПГС-31"),
                        Optional.ofNullable(email),
                        Optional.empty(),
                        Optional.ofNullable(idNumber),
                        Optional.empty()));
    }

    /** The gradebook shows marks and computes none, so these are set by hand. */
    private static WorkMark work() {
        Worksheet sheet = Solver.solve(new Dealer(TENSION, "seed").dealNext());
        Question asked = sheet.questions().get(0);
        var area = new Question("F_net", Question.Kind.STEP, Unit.CM2, asked.accuracy(), new Value.Amount(120.5));
        var steps = List.of(
                new StepMark(
                        area,
                        new Reading.Amount(1205),
                        Status.WRONG,
                        0,
                        List.of(Mistake.POWER_OF_TEN),
                        Optional.empty()),
                new StepMark(
                        area,
                        new Reading.Unreadable("=A1\u0001", language -> ""),
                        Status.UNREADABLE,
                        0,
                        List.of(),
                        Optional.empty()));
        return new WorkMark(List.of(new TaskMark(sheet, steps, 62.5, 2, 4, List.of())), 62.5, 4);
    }

    private static GradebookLine overridden(Student student, Optional<WorkMark> work, double score, String comment) {
        return entry(student, work, Rulings.NONE.with(new ScoreOverride(score, comment)), List.of());
    }

    private static GradebookLine entry(Student student, Optional<WorkMark> work, Rulings rulings, List<Text> notes) {
        var counted = new Counted(List.of(1), ZonedDateTime.parse("2026-10-05T12:30+03:00"), List.of(), false);
        return new GradebookLine(student, work, work.map(done -> counted), rulings, notes);
    }

    private static Gradebook book() {
        return new Gradebook(
                "РГР 1",
                List.of(TENSION, BENDING),
                List.of(
                        entry(GRADED, Optional.of(work()), Rulings.NONE, List.of(language -> "см. R_{c}")),
                        overridden(OVERRIDDEN, Optional.of(work()), 85, "@устно"),
                        entry(UNREAD, Optional.empty(), Rulings.NONE, List.of()),
                        entry(ABSENT, Optional.empty(), Rulings.NONE, List.of()),
                        overridden(NO_EMAIL, Optional.empty(), 40, "")),
                List.of(
                        new Problem("a.json", Optional.of(UNREAD), language -> "оборван"),
                        new Problem("-b.jpg", Optional.empty(), language -> "фото")),
                GradeScale.PERCENT);
    }

    private static List<String> lines(byte[] csv) {
        return List.of(new String(csv, StandardCharsets.UTF_8).split("\r\n"));
    }

    @Test
    void csvIsForRussianExcel() {
        List<String> lines = lines(GradebookFiles.csv(book(), Language.RU));
        assertThat(lines.get(0))
                .startsWith("\uFEFFСтудент;Группа;")
                .endsWith(
                        ";Балл;Оценка;Статус;Балл преподавателя;Комментарий;Примечания;Дата работы;№ зачётной книжки (ID);Адрес электронной почты");
        assertThat(lines.subList(1, lines.size()))
                .containsExactly(
                        "Ёлкин Пётр;ПГС-31;62,5;;62,5;4;проверено;;;см. R_c;05.10.2026 12:30;1;e@example.org",
                        "'=1+1;ПГС-31;62,5;;85;5;проверено;85;'@устно;Балл по расчёту: 62,5.;05.10.2026 12:30;;o@example.org",
                        "\"Ли; \"\"Ян\"\"\";ПГС-31;;;;;не удалось прочитать;;;a.json: оборван;;;l@example.org",
                        "Ким Ир;ПГС-31;;;;;не сдано;;;;;;",
                        "Ан Ю;ПГС-31;;;40;2;оценено преподавателем;40;;;;2;",
                        ";;;;;;файл не принят;;;'-b.jpg: фото;;;");
    }

    @Test
    void englishCsvHasCommasAndPoints() {
        assertThat(lines(GradebookFiles.csv(book(), Language.EN)).get(1))
                .startsWith("Ёлкин Пётр,ПГС-31,62.5,,62.5,4,graded,");
    }

    @Test
    void moodleGetsOnlyThoseItCanFind() {
        assertThat(lines(GradebookFiles.moodleCsv(book(), Language.RU)))
                .containsExactly(
                        "Адрес электронной почты,Студент,РГР 1,Комментарий",
                        "e@example.org,Ёлкин Пётр,62.5,",
                        "o@example.org,'=1+1,85,'@устно");
        assertThat(GradebookFiles.leftOutOfMoodle(book())).containsExactly(NO_EMAIL);
    }

    @Test
    void moodleMatchesOnTheColumnThatCoversMost() {
        List<GradebookLine> entries = Stream.of(GRADED, NO_EMAIL, student("Пак Чи", "E@example.org", null))
                .map(student -> overridden(student, Optional.empty(), 50, ""))
                .toList();
        var book = new Gradebook("", List.of(), entries, List.of(), GradeScale.ERRORS);
        assertThat(lines(GradebookFiles.moodleCsv(book, Language.EN)))
                .containsExactly("ID number,Student,Score,Comment", "1,Ёлкин Пётр,50,", "2,Ан Ю,50,");
        assertThat(entries.get(0).mark(GradeScale.ERRORS)).contains(Mark.THREE);
    }

    @Test
    void aStoredParticipantNumberIsNoId() {
        GradebookLine entry = overridden(student("Пак Чи", null, "Участник5011"), Optional.empty(), 50, "");
        var book = new Gradebook("", List.of(), List.of(entry), List.of(), GradeScale.PERCENT);
        assertThat(GradebookFiles.leftOutOfMoodle(book)).containsExactly(entry.student());
        assertThat(lines(GradebookFiles.csv(book, Language.RU)).get(1)).doesNotContain("5011");
    }

    @Test
    void workbookHoldsNumbersAsNumbersAndTextAsText() throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(GradebookFiles.xlsx(book(), Language.EN)))) {
            assertThat(workbook.getSheets().map(Sheet::getName)).containsExactly("Summary", "Steps", "Problems");
            List<Row> summary = workbook.getFirstSheet().read();
            assertThat(summary).hasSize(6);
            assertThat(summary.get(1).getCell(4).asNumber()).isEqualByComparingTo("62.5");
            assertThat(summary.get(2).getCell(0))
                    .extracting(Cell::getType, Cell::getText)
                    .containsExactly(CellType.STRING, "=1+1");

            assertThat(summary.get(1).getCell(10).asDate()).isEqualTo("2026-10-05T12:30");
            assertThat(summary.get(1).getCell(11).getType()).isEqualTo(CellType.STRING);

            List<Row> steps = workbook.findSheet("Steps").orElseThrow().read();
            assertThat(steps.get(1).getCell(5).asNumber()).isEqualByComparingTo("1205");
            assertThat(steps.get(1).getCell(6).asNumber()).isEqualByComparingTo("120.5");
            assertThat(steps.get(1).getCellText(8)).isEqualTo("wrong");
            assertThat(steps.get(1).getCellText(10))
                    .isEqualTo(Glossary.of(TENSION).name(Mistake.POWER_OF_TEN).in(Language.EN));
            assertThat(steps.get(2).getCell(5).asString()).isEqualTo("=A1 ");

            assertThat(workbook.findSheet("Problems").orElseThrow().read())
                    .extracting(row -> row.getCellText(0))
                    .containsExactly("File", "a.json", "-b.jpg");
        }
    }

    @Test
    void aLongSheetLosesNoRow() throws IOException {
        Optional<WorkMark> work = Optional.of(work());
        List<GradebookLine> entries = IntStream.rangeClosed(1, 1250)
                .mapToObj(number -> entry(student("№ " + number, null, null), work, Rulings.NONE, List.of()))
                .toList();
        var book = new Gradebook("", List.of(TENSION), entries, List.of(), GradeScale.PERCENT);

        var bytes = new ByteArrayInputStream(GradebookFiles.xlsx(book, Language.EN));
        try (var workbook = new ReadableWorkbook(bytes)) {
            List<Row> steps = workbook.findSheet("Steps").orElseThrow().read();
            assertThat(steps).hasSize(2501);
            for (int row = 1; row <= 2500; row++) {
                assertThat(steps.get(row).getCellText(0)).isEqualTo("№ " + (row + 1) / 2);
                assertThat(steps.get(row).getCellText(5)).isEqualTo(row % 2 == 1 ? "1205.0" : "=A1 ");
            }
        }
    }

    @Test
    void workbookIsRepeatableAndFrozen() throws IOException {
        byte[] bytes = GradebookFiles.xlsx(book(), Language.RU);
        assertThat(GradebookFiles.xlsx(book(), Language.RU)).isEqualTo(bytes);
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                String xml = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                assertThat(xml).doesNotContain("<f>", "<dcterms:created");
                assertThat(xml.contains("state=\"frozen\""))
                        .isEqualTo(part.getName().contains("worksheets/sheet"));
            }
        }
    }
}
