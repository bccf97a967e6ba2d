package vrubka.course.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import vrubka.course.io.InputFile;
import vrubka.course.io.Json;
import vrubka.course.tasks.TaskFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** The product's own JSON files, each bound to a record with a {@code format}. */
public final class StoredJson {
    private static final Bundle MESSAGES = new Bundle("store");
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private StoredJson() {}

    public static String write(Record stored) {
        return Json.pretty(MAPPER.convertValue(stored, Map.class));
    }

    /**
     * Reads a file and turns it into what it stands for.
     *
     * @throws InputException if it is damaged or of a newer format
     */
    public static <S extends Record, T> T read(Path path, Class<S> shape, Function<S, T> meaning) {
        String text = InputFile.of(path, TaskFile.MOST_BYTES).text();
        return interpret(path, () -> {
            JsonNode tree = MAPPER.readTree(text);
            JsonNode format = tree.path("format");
            if (shape != StoredAssignment.class || format.asDouble() != StoredAssignment.WITH_CHANGES) {
                Json.knownFormat(format.asText());
            }
            return meaning.apply(MAPPER.treeToValue(tree, shape));
        });
    }

    /**
     * For a stored file of any kind. Its own reader may know fewer formats.
     *
     * @throws InputException if this release writes no file in that format
     */
    public static void requireKnown(JsonNode format) {
        if (format.asDouble() != StoredAssignment.WITH_CHANGES) {
            Json.knownFormat(format.asText());
        }
    }

    /** A hand-edited file may lack any field or hold any kind of value in it, so any failure here is its damage. */
    static <T> T interpret(Path file, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException refusal) {
            throw refusal.at(language -> file.toString());
        } catch (Exception damage) {
            throw damaged(file);
        }
    }

    static InputException damaged(Path file) {
        return new InputException(MESSAGES.message("damaged", file));
    }
}
