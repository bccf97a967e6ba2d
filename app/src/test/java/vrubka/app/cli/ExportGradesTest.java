package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.gradebook.GradebookFiles;

/** The names are made up. The worksheets' columns are those that Moodle's source writes. */
class ExportGradesTest {
    private static final String CLASS = "Name;E-mail, Kim Vera;vera@example.org, Kim Lev;lev@example.org,"
            + " Orlov Yan;yan@example.org, Yudin Oleg;oleg@example.org";
    private static final String ENGLISH = "Identifier,Full name,Email address,Status,Grade,Maximum Grade,"
            + "Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\r\n";
    private static final String RUSSIAN = "Идентификатор,Полное имя,Оценка,Шкала,Последнее изменение (оценка)\n";

    private Desk desk;
    private Path out;

    @BeforeEach
    void issue(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        out = folder.resolve("out.csv");
        desk.issue(CLASS, "--tasks", "tension", "--seed", "s", "--lang", "en").done();
    }

    @Test
    void scoresAreScaledAndMarksAreTheTeachersOwn() throws IOException {
        export().refused("Grade the work first");
        override("Kim Vera", "55,5");
        override("Kim Lev", "--mark", "4");
        override("Orlov", "100", "--mark", "pass");
        Map<String, String> before = desk.snapshot();

        assertThat(export("--max", "7,5").done().err()).contains("no score", "Kim Lev");
        assertThat(rows()).containsExactly("vera@example.org,Kim Vera,4.16,", "yan@example.org,Orlov Yan,7.5,");
        assertThat(export("--mark").done().err()).contains("not a number", "Orlov Yan");
        assertThat(rows()).containsExactlyInAnyOrder("vera@example.org,Kim Vera,3,", "lev@example.org,Kim Lev,4,");
        export().done();
        assertThat(Files.readString(out)).isEqualTo(desk.read("gradebook-moodle.csv"));

        export("--max", "0").refused("above 0");
        export("--max", "5", "--mark").refused("not both");
        export("--seed", "s").refused("--seed");
        assertThat(desk.snapshot()).isEqualTo(before);
    }

    @Test
    void aWorksheetIsFilledToItsMaximumAndOtherwiseKept() throws IOException {
        override("Kim Vera", "55,5", "--comment", "- x < y");
        override("Kim Lev", "80", "--comment", "Late");
        override("Orlov", "90");
        override("Yudin", "10");
        String stranger = "Participant 4,Anna Ershova,anna@example.org,-,3.00,20.00,Yes,-,-,\"one\n  two\"\r\n";
        String locked = "Participant 3,Yan Orlov,yan@example.org,-,,20.00,No,-,-,\r\n";
        String sheet = "\uFEFF" + ENGLISH
                + "Participant 1,V. Married,VERA@example.org,-,,20.00,Yes,-,-,\r\n"
                + "Participant 2,Lev Kim,lev@uni.example,=1+1,12.00,20.00,Yes,-,\"Monday, 1 June 2026\",<p>Hm</p>\r\n"
                + locked + stranger;

        Run run = fill(sheet).done();

        assertThat(Files.readString(out))
                .isEqualTo("\uFEFF" + ENGLISH
                        + "Participant 1,V. Married,VERA@example.org,-,11.1,20.00,Yes,-,-,&#45; x &lt; y\r\n"
                        + "Participant 2,Lev Kim,lev@uni.example,'=1+1,16,20.00,Yes,-,\"Monday, 1 June 2026\","
                        + "<p>Hm</p><br>Late\r\n" + locked + stranger);
        assertThat(run.out()).contains("Grades: 2.");
        assertThat(run.err())
                .containsPattern("match no student.*Anna Ershova")
                .containsPattern("not found in the worksheet.*Yudin Oleg")
                .containsPattern("locked.*Orlov Yan")
                .containsPattern("e-mail.*Kim Lev")
                .contains("Kim Lev (12.00 → 16)");

        String filled = Files.readString(out);
        fill(filled).done();
        assertThat(Files.readString(out)).isEqualTo(filled);
        fill(sheet, "--max", "10").refused("is 20");
        assertThat(fill(sheet, "--mark").done().err()).contains("Set it to 5");
    }

    @Test
    void aRussianWorksheetSavedByExcelGoesBackAsMoodleReadsIt() throws IOException {
        override("Kim Vera", "55,5");
        String headings = "Идентификатор;Полное имя;Оценка;Максимальная оценка;Последнее изменение (оценка)\r\n";
        Path sheet = Files.writeString(
                desk.root().resolve("sheet.csv"),
                headings + "Участник7;Vera Kim;;10,00;-\r\n",
                Charset.forName("windows-1251"));

        export("--worksheet", sheet).done();

        assertThat(Files.readString(out))
                .isEqualTo("\uFEFF" + headings.replace(';', ',') + "Участник7,Vera Kim,5.55,\"10,00\",-\r\n");
    }

    @Test
    void aWorksheetSavedAsAWorkbookGoesBackAsCsv() throws IOException {
        override("Kim Vera", "50");
        Path sheet = Files.write(
                desk.root().resolve("sheet.xlsx"),
                GradebookFiles.formXlsx(
                        "Grades",
                        List.of("Identifier", "Full name", "Grade", "Maximum grade", "Last modified (grade)"),
                        List.of(List.of("Participant 1", "Vera Kim", "", "30", "-"))));

        export("--worksheet", sheet).done();

        assertThat(rows()).containsExactly("Participant 1,Vera Kim,15,30,-");
    }

    @Test
    void aScaleGetsItsOwnWords() throws IOException {
        override("Kim Vera", "70");
        override("Kim Lev", "10");
        String rows = "Участник1,Vera Kim,,\"SCALE\",-\nУчастник2,Lev Kim,,\"SCALE\",-\n";

        fill(RUSSIAN + rows.replace("SCALE", "Неуд.\n Удовлетворительно\n Хорошо (4)\n Отлично"))
                .done();
        assertThat(Files.readString(out)).contains("Vera Kim,Хорошо (4),", "Lev Kim,Неуд.,");
        fill(RUSSIAN + rows.replace("SCALE", "Не зачтено\nЗачтено")).done();
        assertThat(Files.readString(out)).contains("Vera Kim,Зачтено,", "Lev Kim,Не зачтено,");
        fill(RUSSIAN + rows.replace("SCALE", "1\n2\n3\n4\n5\n6\n7\n8\n9\n10")).refused("scale");
        fill(RUSSIAN + rows.replace("SCALE", "C\nB\nA")).refused("C, B, A");
    }

    @Test
    void anonymousRowsAndNamesakesAreFoundOnlyByWhatTheyUploaded() throws IOException {
        String answers = desk.answers("Kim Vera", 1).toString();
        desk.write("zip/Participant_52_assignsubmission_file/answers.json", answers);
        desk.grade(desk.root().resolve("zip")).done();
        override("Orlov", "90");
        String anonymous = "Identifier,Grade,Maximum grade,Last modified (grade)\nParticipant 5,,100.00,-\n";

        fill(anonymous).refused("no names");
        fill(anonymous + "Participant 52,,100.00,-\n").done();
        assertThat(rows()).containsExactly("Participant 5,,100.00,-", "Participant 52,100,100.00,-");

        Run run = fill("""
                Identifier,Full name,Grade,Maximum grade,Last modified (grade)
                Participant 51,Vera Kim,,100,-
                Participant 52,Vera Kim,,100,-
                Participant 53,Yan Orlov,,100,-
                Participant 54,Yan Orlov,,100,-
                """).done();
        assertThat(rows()).filteredOn(row -> !row.contains(",,")).containsExactly("Participant 52,Vera Kim,100,100,-");
        assertThat(run.err()).containsPattern("namesake.*Participant 53.*Participant 54");
    }

    @Test
    void anotherFileIsRefusedAndNothingIsWritten() throws IOException {
        override("Kim Vera", "70");

        fill(desk.read("gradebook.csv")).refused("sheet.csv", "not a grading worksheet");
        fill("Identifier,Full name,Grade\nParticipant 1,Vera Kim,\n").refused("Last modified (grade)");
        fill(ENGLISH + "Participant 1,Vera Kim,,-,,0.00,Yes,-,-,\n").refused("Vera Kim", "0.00");
        fill(ENGLISH + "Participant 1,Anna Ershova,,-,,100,Yes,-,-,\n").refused("another course");
        fill(ENGLISH + "Participant 1,\"Vera Kim,,-,,100,Yes,-,-,\n").refused("row 2");
        fill(ENGLISH + "Participant 1,Vera Kim,,-,,20,00,Yes,-,-,Good\n").refused("more cells");

        assertThat(out).doesNotExist();
    }

    private void override(Object... arguments) {
        Run.of(Stream.concat(Stream.of("override", desk.assignment()), Stream.of(arguments))
                        .toArray())
                .done();
    }

    private Run fill(String worksheet, Object... options) throws IOException {
        return export(Stream.concat(Stream.of("--worksheet", desk.write("sheet.csv", worksheet)), Stream.of(options))
                .toArray());
    }

    private Run export(Object... options) {
        return Run.of(Stream.concat(Stream.of("export", "grades", desk.assignment(), "--out", out), Stream.of(options))
                .toArray());
    }

    private List<String> rows() throws IOException {
        return Files.readString(out).lines().skip(1).toList();
    }
}
