package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.course.moodle.UploadLimit;

class BankPartsTest {
    @TempDir
    Path folder = Path.of("");

    @Test
    void aLargeBankIsInPartsThatEachFitAndHoldEveryQuestionOnce() throws Exception {
        export("2").done();
        List<String> whole = questions(folder.resolve("bank.xml"));

        Run split = export("0,1").done();

        var inParts = new ArrayList<String>();
        for (String name : files()) {
            Path part = folder.resolve(name);
            assertThat(name).matches("bank-\\d-of-" + files().size() + "\\.xml");
            assertThat(Files.size(part)).isLessThanOrEqualTo(100_000);
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(part.toFile())
                            .getElementsByTagName("question")
                            .item(0)
                            .getTextContent())
                    .startsWith("$course$/top/");
            assertThat(split.out()).contains(name);
            inParts.addAll(questions(part));
        }
        assertThat(inParts).hasSize(6).isEqualTo(whole);
        assertThat(split.err()).contains("over 0.1 MB", "--max-size", "Removed", "bank.xml");
    }

    @Test
    void earlierPartsGoAndOtherFilesStay() throws IOException {
        export("100 KB").done();
        Files.copy(folder.resolve(files().get(0)), folder.resolve("bank-1.xml"));
        Files.writeString(folder.resolve("bank-7-of-9.xml"), "<quiz/>");

        assertThat(export("0").done().err()).contains("Removed", "bank-7-of-9.xml is not part of this bank");

        assertThat(files()).containsExactly("bank-1.xml", "bank-7-of-9.xml", "bank.xml");
    }

    @Test
    void anothersFileUnderAPartsNameStopsTheExport() throws IOException {
        export("0.1").done();
        List<String> before = files();
        Path last = Files.writeString(folder.resolve(before.get(before.size() - 1)), "mine");

        export("0.1").refused(last.toString());

        assertThat(files()).isEqualTo(before);
        assertThat(last).hasContent("mine");
    }

    @Test
    void aFailedExportPutsTheEarlierPartsBack() throws IOException {
        export("0.1").done();
        Files.createDirectories(folder.resolve("bank.xml/inside"));
        List<String> before = files();

        export("2").refused("bank.xml");

        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"8|8000000", "1,5 МБ|1500000", "500kb|500000", "20M|20000000", "1 Гбайт|1000000000"})
    void aLimitIsReadAsMoodleShowsIt(String typed, long bytes) {
        assertThat(UploadLimit.parse(typed).bytes()).isEqualTo(bytes);
    }

    @Test
    void aSenselessLimitIsRefused() {
        Stream.of("-1", "0.001", "large", "2097152")
                .forEach(limit -> export(limit).refused(limit, "megabytes"));
        assertThat(folder).isEmptyDirectory();
    }

    private Run export(String limit) {
        return Run.of(
                "export",
                "moodle",
                "1.1",
                "1.3",
                "--count=3",
                "--seed=s",
                "--max-size=" + limit,
                "--out",
                folder.resolve("bank.xml"));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static List<String> questions(Path bank) throws IOException {
        return Stream.of(Files.readString(bank).split("<question type=\"cloze\">", -1))
                .skip(1)
                .map(rest -> rest.substring(0, rest.indexOf("</question>")))
                .toList();
    }
}
