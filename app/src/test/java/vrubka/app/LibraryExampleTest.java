package vrubka.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.grader.Grader;
import vrubka.solver.Solver;

/** The program in the docs, compiled and run against the solver and the grader alone. */
class LibraryExampleTest {
    @Test
    void printsWhatTheDocsSay(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("../docs/maintainer/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        String classPath = Stream.of(Solver.class, Grader.class, JsonParser.class, Nullable.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process run = new ProcessBuilder(java, "-Dfile.encoding=UTF-8", "-cp", classPath, source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(run.waitFor()).isZero();
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
