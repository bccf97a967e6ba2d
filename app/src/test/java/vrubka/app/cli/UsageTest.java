package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"list", "generate", "solve", "check", "issue", "grade", "override", "export", "serve"})
    void everyHelpHasAnExampleInBothLanguages(String command) {
        assertThat(Run.of(command, "--help").done().out())
                .contains("Example:", "vrubka " + command)
                .doesNotContainPattern("[а-я]");
        assertThat(Run.of("--lang", "ru", command, "-h").done().out())
                .contains("Пример:")
                .doesNotContain("Options");
    }

    @Test
    void messagesFollowTheLocaleUnlessALanguageIsAskedFor() {
        Locale russian = Locale.forLanguageTag("ru-RU");
        assertThat(Run.under(russian, "", "list").out()).contains("астяжение");
        assertThat(Run.under(russian, "", "list", "--lang=EN").out()).contains("Axial tension");
    }

    @Test
    void misuseIsExplained() {
        Run.of().refused("Commands:");
        Run.of("genrate").refused("did you mean \"generate\"");
        Run.of("generate", "tension", "--sed", "1").refused("did you mean \"--seed\"");
        Run.of("generate", "tension", "--count", "many").refused("\"many\"", "--count");
        Run.of("check", "tasks.jsonl", "--lang", "ru").refused("не хватает аргумента: SUBMISSION");
        Run.of("list", "--lang", "de").refused("ru|en");
        Run.of("issue", "--count", 1, "--out", "x", "--format", "doc").refused("\"doc\"", "html");
    }

    @Test
    void escapeCodesInInputStayOffTheScreen() {
        Run.of("generate", "\u001b[2J").refused("\"?[2J\"");
    }

    @Test
    void tellsItsVersion() {
        assertThat(Run.of("--version").done().out()).matches("vrubka \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, false", "No space left on device, 2, true"})
    void aClosedPipeIsNoErrorButAFullDiskIs(String cause, int exit, boolean complains) {
        var failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        var err = new ByteArrayOutputStream();
        assertThat(Main.run(List.of("list"), Locale.ROOT, InputStream.nullInputStream(), failing, err))
                .isEqualTo(exit);
        assertThat(err.size() > 0).isEqualTo(complains);
    }
}
