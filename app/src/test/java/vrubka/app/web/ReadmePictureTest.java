package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.OutputType;

/** Takes the READMEs' picture: parts of three pages that the program writes, and the file behind the last of them. */
@EnabledIfSystemProperty(named = "screenshots", matches = ".+")
class ReadmePictureTest {
    private static final Path SOURCES = Path.of("src/test/resources/readme");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | Each student's own sheet | The slip is named, and costs once | Your own exercise, in any subject… | …and the solution of one variant
            ru | У каждого студента свой вариант | Ошибка названа, балл снят один раз | Своя задача по любому предмету… | …и решение одного из вариантов
            """)
    void takesThePicture(String language, String ofSheet, String ofMarks, String ofFile, String ofSolution)
            throws IOException {
        Path course = issue("notch-joint", language, "course");
        Lesson.run("grade", course, SOURCES.resolve("answers.json"));
        Path exercise = SOURCES.resolve("beam." + language + ".txt");
        Path own = issue(exercise.toString(), language, "own");

        String sheet = page(course.resolve("students"));
        String marks = page(course.resolve("feedback"));
        assertThat(marks).contains("<tbody class=\"follow-through\">", "colspan=\"5\"><strong>");
        Path picture = Files.writeString(
                folder.resolve("picture.html"),
                sheet.substring(0, sheet.indexOf("</head>"))
                        + "<style>" + Files.readString(SOURCES.resolve("picture.css")) + "</style></head><body><main>"
                        + panel(ofSheet, body(sheet))
                        + panel(ofMarks, body(marks))
                        + panel(ofFile, "<pre>" + Files.readString(exercise).replace("<", "&lt;") + "</pre>")
                        + panel(ofSolution, body(page(own.resolve("teacher/solutions"))))
                        + "</main></body></html>");

        try (var browser = Browser.open(1560, 1500, false)) {
            browser.driver().get(picture.toUri().toString());
            Files.write(
                    Files.createDirectories(Path.of(System.getProperty("screenshots")))
                            .resolve("readme." + language + ".png"),
                    browser.find("main").getScreenshotAs(OutputType.BYTES));
        }
    }

    private Path issue(String task, String language, String name) {
        Path out = folder.resolve(name);
        Lesson.run(
                "issue",
                "--count=1",
                "--seed=readme",
                "--revision=2",
                "--form=check",
                "--lang",
                language,
                "--tasks",
                task,
                "--out",
                out);
        return out;
    }

    private static String page(Path within) throws IOException {
        try (Stream<Path> files = Files.walk(within)) {
            return Files.readString(files.filter(file -> file.toString().endsWith(".html"))
                    .findFirst()
                    .orElseThrow());
        }
    }

    private static String body(String page) {
        return page.substring(page.indexOf("</header>") + "</header>".length(), page.indexOf("</body>"));
    }

    private static String panel(String caption, String content) {
        return "<article><h1>" + caption + "</h1><div class=\"part\">" + content + "</div></article>";
    }
}
