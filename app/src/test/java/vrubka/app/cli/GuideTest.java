package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command of the teacher's guides is run, in order, and every file that they name is then there. */
class GuideTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern NAMED_FILE = Pattern.compile("`((?:teacher/|gradebook)[\\w.-]+)`");

    @ParameterizedTest
    @ValueSource(strings = {"teacher/terminal.md", "teacher/terminal.ru.md"})
    void takesTheExampleClassThroughATerm(String guide, @TempDir Path folder) throws IOException {
        String text = Files.readString(Path.of("../docs", guide));
        List<String> commands =
                text.lines().filter(line -> line.startsWith("./vrubka ")).toList();
        assertThat(commands).hasSizeGreaterThan(8);

        for (String command : commands) {
            Run.of(WORD.matcher(command)
                            .results()
                            .skip(1)
                            .map(word -> word.group(1) != null ? word.group(1) : located(word.group(), folder))
                            .toArray())
                    .done();
        }

        assertThat(NAMED_FILE
                        .matcher(text)
                        .results()
                        .map(name -> folder.resolve("out/autumn/hw1").resolve(name.group(1))))
                .hasSizeGreaterThan(5)
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
        assertThat(folder.resolve("out/autumn/hw1/gradebook.csv"))
                .content(StandardCharsets.UTF_8)
                .containsPattern("Абрамова.*;85;");
        // 85 for the first homework, of weight 2, and 30 % of 85 for the drawing of the second.
        assertThat(folder.resolve("out/autumn/gradebook.csv"))
                .content(StandardCharsets.UTF_8)
                .containsPattern("Абрамова.*;85;25,5;65,2;");
        assertThat(folder.resolve("out/bank.xml")).isNotEmptyFile();
    }

    private static String located(String word, Path folder) {
        return word.startsWith("out/")
                ? folder.resolve(word).toString()
                : word.startsWith("examples/") ? "../" + word : word;
    }
}
