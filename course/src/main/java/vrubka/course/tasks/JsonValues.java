package vrubka.course.tasks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.InputFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Splits text into its top-level JSON values, or an array into its items, and reads on after a broken one. */
final class JsonValues {
    static final int MOST_DEPTH = 32;

    /** A file with more broken values than this is not JSON at all. */
    private static final int MOST_BROKEN = 20;

    private static final Bundle MESSAGES = new Bundle("files");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_DEPTH)
                    .maxStringLength(InputFile.MEGABYTE)
                    .build())
            .build();

    /** A value of maps, lists and scalars, or the reason why there is none. */
    record Item(int line, @Nullable Object value, Optional<Text> fault) {}

    private final String text;
    private final char[] characters;
    private final List<Item> items = new ArrayList<>();
    private int broken;

    private JsonValues(String text) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.characters = this.text.toCharArray();
    }

    static List<Item> of(String text) {
        var values = new JsonValues(text);
        int offset = 0;
        while (offset >= 0 && values.broken < MOST_BROKEN) {
            offset = values.readFrom(offset);
        }
        return values.items;
    }

    /** Reads up to the first fault, and returns where the next task seems to start: negative at the end. */
    private int readFrom(int offset) {
        int linesBefore =
                (int) text.chars().limit(offset).filter(c -> c == '\n').count();
        try (JsonParser parser = FACTORY.createParser(characters, offset, characters.length - offset)) {
            int openedAt = 0;
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                        openedAt = parser.currentTokenLocation().getLineNr();
                        items.add(new Item(linesBefore + openedAt, value(parser), Optional.empty()));
                        openedAt = 0;
                    }
                }
                return -1;
            } catch (JsonProcessingException | InputException fault) {
                int reached = parser.currentLocation().getLineNr();
                int next = nextTask(linesBefore + (openedAt > 0 ? openedAt : reached));
                // A task that was cut short is noticed only in the next one, or at the end of the file.
                int lastLine = (int) text.substring(0, next < 0 ? text.length() : next)
                        .stripTrailing()
                        .lines()
                        .count();
                Text cause = fault instanceof InputException refusal
                        ? refusal.reason()
                        : MESSAGES.message("json.broken", MOST_DEPTH);
                items.add(new Item(Math.min(linesBefore + reached, lastLine), null, Optional.of(cause)));
                broken++;
                return next;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The offset of the first line after this one that opens with a brace. */
    private int nextTask(int line) {
        int lineStart = 0;
        for (int passed = 1; passed < line; passed++) {
            lineStart = text.indexOf('\n', lineStart) + 1;
        }
        int found = text.indexOf("\n{", lineStart);
        return found < 0 ? -1 : found + 1;
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
        var fields = new LinkedHashMap<String, @Nullable Object>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (fields.containsKey(key)) {
                throw new InputException(MESSAGES.message("key.twice", key));
            }
            parser.nextToken();
            fields.put(key, value(parser));
        }
        return fields;
    }

    private static List<@Nullable Object> array(JsonParser parser) throws IOException {
        var items = new ArrayList<@Nullable Object>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items;
    }
}
