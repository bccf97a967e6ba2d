package vrubka.course.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vrubka.course.inbox.Classroom.answers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;

class InboxTest {
    private static final String ELKIN = "elkin-petr-ilich";
    private static final String ZAYTSEVA = "zaytseva-anna-yurevna";

    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) {
        room = new Classroom(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ёлкин Пётр Ильич",
                " елкин  ПЕТР ильич",
                "Пётр Ёлкин",
                "Ёлкин П.И.",
                "П. Ёлкин",
                ELKIN,
                "Elkin Petr",
                "Elkin@example.org",
                "Ёлкин Пётр Ильич, гр. А"
            })
    void aSignatureIsForgiven(String signature) throws IOException {
        room.put("answers.json.txt", answers(signature, "'a0':{'x':1}"));
        assertThat(room.outcome()).containsExactly(ELKIN + " < answers.json.txt");
        assertThat(room.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Ёлкин", "Йолкин Пётр", "Yolkin Petr"})
    void tasksTellWhoseAnUnsignedOrMisspelledFileIs(String signature) throws IOException {
        room.put("1.json", answers(signature, "'A0':{'x':1}"));
        assertThat(room.outcome()).containsExactly(ELKIN + " < 1.json");
        assertThat(room.notes()).contains("task ids tell");
    }

    @Test
    void tasksTellNamesakesApart() throws IOException {
        room.put("Ли Ян.json", answers("Ли Ян", "'a3':{'x':1}"));
        room.put("Ли Ян (1).json", answers("Ли Ян", "'a2':{'x':1}"));
        assertThat(room.outcome()).containsExactly("li-yan < Ли Ян (1).json", "li-yan-2 < Ли Ян.json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.json|Зайцева Анна|" + ZAYTSEVA + ": the file is signed",
                "2.json|Сидоров Пётр|nobody: \"Сидоров Пётр\" is not in the class list",
                "2.json|''|nobody: the file answers the tasks of Ёлкин",
                "Анна Зайцева_7_assignsubmission_file/Ёлкин Пётр.json|Ёлкин Пётр|" + ZAYTSEVA + ": the file was handed",
                "Иван Сидоров_7_assignsubmission_file/a.json|Ёлкин Пётр|nobody: the file answers the tasks of Ёлкин",
                ZAYTSEVA + "/answers.json|Ёлкин Пётр|" + ZAYTSEVA + ": the file was handed in as",
                "Зайцева.json|Ёлкин Пётр|nobody: the file answers the tasks of Ёлкин",
            })
    void nobodyOverwritesAnothersWork(String name, String signature, String problem) throws IOException {
        room.put("own.json", answers("Ёлкин Пётр", "'a0':{'x':1}"), 1);
        room.put(name, answers(signature, "'a0':{'x':2}"), 2);
        assertThat(room.outcome()).hasSize(2).startsWith(ELKIN + " < own.json");
        assertThat(room.outcome().get(1)).startsWith(name + " ! " + problem);
    }

    @Test
    void norDoesANamesake() throws IOException {
        room.put("own.json", answers("Ли Ян (Б)", "'a3':{'x':1}"), 1);
        room.put("Ян Ли_1_assignsubmission_file_a.json", answers("Ли Ян (А)", "'a3':{'x':2}"), 2);
        assertThat(room.outcome()).hasSize(2).startsWith("li-yan-2 < own.json");
    }

    @Test
    void ownTasksInOwnFolderOutweighAnotherSignature() throws IOException {
        room.put(ELKIN + "/answers.json", answers("Зайцева Анна", "'a0':{'x':1},'a1':{'x':1}"));
        assertThat(room.outcome()).containsExactly(ELKIN + " < " + ELKIN + "/answers.json");
        assertThat(room.notes()).contains("signed \"Зайцева Анна\"", "also answers the tasks of Зайцева");
    }

    @Test
    void filesGoByTimeAndTiesByName() throws IOException {
        room.put("old.json", answers(ELKIN, "'a0':{'x':1}"), 1);
        room.put("new.json", answers(ELKIN, "'a0':{'x':2}"), 2);
        room.put("new (10).json", answers(ELKIN, "'a0':{'x':3}"), 2);
        room.put("new (9).json", answers(ELKIN, "'a0':{'x':4}"), 2);
        room.put("blank.json", answers(ELKIN, "'a0':{'x':null,'y':' '},'b0':{}"), 3);
        assertThat(room.outcome())
                .containsExactly(
                        ELKIN + " < old.json",
                        ELKIN + " < new.json",
                        ELKIN + " < new (9).json",
                        ELKIN + " < new (10).json",
                        "blank.json ! " + ELKIN + ": the form is blank, which is no hand-in");
    }

    @Test
    void copiesPackedAMomentApartGoByName() throws IOException {
        Files.setLastModifiedTime(room.put("a_v10.json", answers(ELKIN, "'a0':{'x':1}")), FileTime.fromMillis(1000));
        Files.setLastModifiedTime(room.put("a_v9.json", answers(ELKIN, "'a0':{'x':2}")), FileTime.fromMillis(3000));
        assertThat(room.outcome()).containsExactly(ELKIN + " < a_v9.json", ELKIN + " < a_v10.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ёлкин Пётр/%s",
                "Ёлкин П.И./работы/%s",
                "Пётр Ёлкин_7_assignsubmission_file/Ёлкин Пётр/%s",
                "Пётр Ёлкин_7_assignsubmission_file_%s"
            })
    void whatAMonitorHasGatheredGoesToItsAuthors(String path) throws IOException {
        room.put(path.formatted("1.json"), answers(ELKIN, "'a0':{'x':1}"));
        room.put(path.formatted("2.json"), answers("Зайцева Анна", "'a1':{'x':1}"));
        room.put(path.formatted("li-yan-2.json"), answers("", "'a3':{'x':1}"));
        assertThat(room.collect().handIns())
                .extracting(work -> work.student().id())
                .containsExactly(ELKIN, ZAYTSEVA, "li-yan-2");
        assertThat(room.notes()).contains("another student gathered (Ёлкин Пётр Ильич)");
    }

    @Test
    void whatAnotherHasUploadedToMoodleDisplacesNothing() throws IOException {
        room.put("own.json", answers("Зайцева Анна", "'a1':{'x':1}"), 1);
        room.put("Пётр Ёлкин_7_assignsubmission_file/1.json", answers(ELKIN, "'a0':{'x':1}"), 2);
        room.put("Пётр Ёлкин_7_assignsubmission_file/2.json", answers("Зайцева Анна", "'a1':{'x':2}"), 2);
        assertThat(room.outcome()).hasSize(3).contains(ZAYTSEVA + " < own.json");
        assertThat(room.outcome().get(2)).contains("2.json ! nobody");
    }

    @Test
    void anAnonymousMoodleFolderCastsNoDoubt() throws IOException {
        room.put("Участник_5011_assignsubmission_file/a.json", answers(ELKIN, "'a0':{'x':1}"));
        assertThat(room.collect().handIns()).singleElement().matches(work -> !work.doubtful());
        assertThat(room.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "letter.txt|Здравствуйте! Мои ответы {сверил}:~%s~С уважением, Пётр",
                "answers.json|```json~%s~```",
                "answers.md|# Ответы~~```~%s~```~",
                "onlinetext.html|<!DOCTYPE html><style>p {color: red}</style><p>Ответы:</p><p>%s</p>",
                "after.json|%s~Отправлено с телефона"
            })
    void answersAreFoundInsideOtherText(String name, String wrapper) throws IOException {
        byte[] answers = answers("Ёлкин Пётр", "'a0':{'x':'2·10^{3}'}");
        String json = new String(answers, StandardCharsets.UTF_8);
        String pasted = name.endsWith("html") ? json.replace("\"", "&quot;").replace(",", ",<br>&nbsp;") : json;
        room.put(name, wrapper.replace('~', '\n').formatted(pasted).getBytes(Charset.forName("windows-1251")));
        HandIn work = room.collect().handIns().get(0);
        assertThat(work.submission()).isEqualTo(SubmissionReader.read(answers));
        assertThat(SubmissionReader.read(work.bytes())).isEqualTo(work.submission());
    }

    @Test
    void answersAreFoundInAWordDocumentInAZip() throws IOException {
        var docx = new ByteArrayOutputStream();
        try (var document = new XWPFDocument()) {
            Stream.of("Мои ответы", "{", "«student»: «Ёлкин Пётр»,", "«answers»: {«a0»: {«x»: 7}}", "}")
                    .forEach(line -> document.createParagraph().createRun().setText(line));
            document.write(docx);
        }
        room.put("in.zip", Classroom.zip(Map.of("ответы.docx", docx.toByteArray())));
        assertThat(room.collect().handIns().get(0).submission().answersTo("a0")).isEqualTo(Answers.of(Map.of("x", 7)));
    }

    @Test
    void answersLeftOutsideByAStrayBraceAreNotCutOff() throws IOException {
        room.put("1.json", answers(ELKIN, "'a0':{'x':1}}},'b0':{'x':2}"));
        assertThat(room.outcome()).singleElement().asString().contains("! " + ELKIN, "there is text after");
    }

    @Test
    void everyFileThatIsNotGradedIsListed() throws IOException {
        room.put("1.json", answers(ELKIN, "'other':{'x':1}"));
        room.put("2.json", "{\"answers\":{\"a1\":{\"x\" [".getBytes(StandardCharsets.UTF_8));
        room.put("3.docx", Classroom.zip(Map.of("word/document.xml", new byte[1])));
        room.put("4.rar", new byte[9]);
        room.put("li-yan/sheet.pdf", new byte[9]);
        room.put("Ёлкин.json", new byte[0]);
        room.put("Зайцева Анна/фото.jpg", new byte[9]);
        assertThat(room.outcome())
                .zipSatisfy(
                        List.of(
                                "1.json ! " + ELKIN + ": the file answers no task of this assignment",
                                "2.json ! " + ZAYTSEVA,
                                "3.docx ! nobody: this is not an answers file",
                                "4.rar ! nobody: this kind of archive",
                                "li-yan/sheet.pdf ! li-yan: this is not an answers file",
                                "Ёлкин.json ! " + ELKIN,
                                "Зайцева Анна/фото.jpg ! " + ZAYTSEVA),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void litterIssuedFilesAndLinksAddNothing() throws IOException {
        Path file = room.put("x/answers.json", answers(ELKIN, "'a0':{'x':1}"));
        for (String name :
                List.of("x/sheet.html", "x/sheet.pdf", "x/tasks.jsonl", ".DS_Store", "__MACOSX/x/._a.json")) {
            room.put(name, answers(ELKIN, ""));
        }
        Files.createSymbolicLink(room.folder().resolve("x/loop"), room.folder());
        assertThat(room.outcome(room.folder(), file)).containsExactly(ELKIN + " < x/answers.json");
        assertThat(room.notes()).isEmpty();
    }

    @Test
    void aMissingPathStopsEverything() {
        assertThatThrownBy(() -> room.collect(room.folder(), room.folder().resolve("absent.zip")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.zip: there is no such file");
    }
}
