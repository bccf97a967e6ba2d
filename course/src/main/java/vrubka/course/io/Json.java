package vrubka.course.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Writes maps, lists, strings, numbers and booleans as JSON, byte for byte the same on every system and JDK. */
public final class Json {
    /** The version of every file that the product stores. */
    public static final int FORMAT = 1;

    private static final Bundle MESSAGES = new Bundle("files");
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** On one line, with no line end. */
    public static String line(Object value) {
        return print(value, false);
    }

    /** One key a line, for people to read and edit. */
    public static String pretty(Object value) {
        return print(value, true) + "\n";
    }

    /**
     * The version that a file's {@code format} key states.
     *
     * @throws InputException if this release cannot read that format
     */
    public static int knownFormat(Object format) {
        double version = Decimals.parse(format.toString()).orElse(0.0);
        if (version != FORMAT) {
            throw new InputException(
                    MESSAGES.message(version > FORMAT ? "format.newer" : "format.unknown", format, FORMAT));
        }
        return FORMAT;
    }

    private static String print(Object value, boolean indented) {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indented) {
                Separators colon =
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
                json.setPrettyPrinter(
                        new DefaultPrettyPrinter(colon).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeNumber(Double.isFinite(number) ? Numbers.exact(number, Language.EN) : null);
        } else {
            json.writeObject(value);
        }
    }
}
