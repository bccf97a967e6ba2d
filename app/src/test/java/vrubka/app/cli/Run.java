package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One run of the command line, inside the test's own process. */
record Run(int exit, String out, String err) {
    static final ObjectMapper JSON = new ObjectMapper();

    static Run of(Object... arguments) {
        return fed("", arguments);
    }

    static Run fed(String input, Object... arguments) {
        return under(Locale.ROOT, input, arguments);
    }

    static Run under(Locale locale, String input, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exit = Main.run(
                Stream.of(arguments).map(Object::toString).toList(),
                locale,
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Run done() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    /** Refused as bad input, in these words and with no stack trace. */
    Run refused(String... words) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        return this;
    }

    List<JsonNode> json() {
        return out.lines().map(Run::parse).toList();
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
