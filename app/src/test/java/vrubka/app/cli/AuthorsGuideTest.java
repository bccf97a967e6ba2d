package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The author's guide and the sample files do what they say. */
class AuthorsGuideTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"author/exercises.md", "author/exercises.ru.md"})
    void everyExampleLoadsAndItsControlLinesAgree(String guide) throws IOException {
        for (String picture : List.of("scheme.png", "схема.png")) {
            try (var out = Files.newOutputStream(folder.resolve(picture))) {
                ImageIO.write(new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB), "png", out);
            }
        }
        List<String> examples = blocks(guide, "text");
        assertThat(examples).hasSize(3);
        for (String example : examples) {
            Run run = Run.of("try", Files.writeString(folder.resolve("example.txt"), example))
                    .done();
            assertThat(run.err()).doesNotContain("Figure,", "Not used", "too few", "No fair");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"author/exercises.md", "author/exercises.ru.md"})
    void theCommandsRun(String guide) throws IOException {
        for (String line : blocks(guide, "sh").get(0).lines().toList()) {
            List<String> words =
                    Stream.of(line.split(" ")).skip(1).map(this::placed).toList();
            if (words.get(0).equals("issue")) {
                Files.writeString(Path.of(words.get(1)), "Образцова Анна\nПримеров Борис\n");
            }
            Run.of(words.toArray()).done();
        }
        assertThat(folder).isDirectoryRecursivelyContaining("glob:**/assignment.json");
    }

    static List<Path> shelf() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples/exercises"))) {
            return files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shelf")
    void everySampleHasFairVariantsAndSoundFigures(Path file) {
        Run run = Run.of("try", file, "--out", folder.resolve("page.html")).done();

        assertThat(run.err()).doesNotContain("Figure,", "too few", "No fair");
    }

    /** The word with its file or folder put into the test's own. */
    private String placed(String word) {
        int start = word.lastIndexOf(',') + 1;
        return word.matches(".*\\.(txt|csv)|hw1|дз1")
                ? word.substring(0, start) + folder.resolve(word.substring(start))
                : word;
    }

    private static List<String> blocks(String guide, String kind) throws IOException {
        return Pattern.compile("(?s)```" + kind + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs", guide)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
