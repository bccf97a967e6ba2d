package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class InterruptTest {
    @Test
    @Timeout(120)
    void aRunStoppedWhileItWritesSaysSoAndLeavesTheFolderAsItWas(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("hw");
        Run.of("issue", "--count", 2, "--tasks", "bending", "--lang", "en", "--out", out)
                .done();
        String before = Files.readString(out.resolve("tasks.jsonl"));
        Path errors = folder.resolve("errors.txt");

        Process run = OwnProcess.of(
                        List.of(), "issue", "--count", 1000, "--format", "pdf", "--lang", "en", "--out", out)
                .redirectError(errors.toFile())
                .start();
        while (run.isAlive() && !Files.exists(out.resolve(".vrubka/staged/students"))) {
            Thread.sleep(20);
        }
        // The JVM treats this signal as it does Ctrl-C.
        run.destroy();
        run.waitFor();

        assertThat(errors).content(StandardCharsets.UTF_8).contains("Stopped").doesNotContain("Exception");
        assertThat(out.resolve("tasks.jsonl")).content(StandardCharsets.UTF_8).isEqualTo(before);
        Run.of("issue", "--count", 3, "--out", out).done();
        assertThat(out.resolve("students").toFile().list()).hasSize(3);
    }
}
