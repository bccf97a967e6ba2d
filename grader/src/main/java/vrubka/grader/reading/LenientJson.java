package vrubka.grader.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Parses a hand-edited JSON object, and words its faults for somebody who has never heard of JSON. */
final class LenientJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(SubmissionReader.MAX_BYTES)
                    .build())
            .build();

    private final String source;
    private final JsonMender mender;

    LenientJson(String source) {
        this.source = source;
        this.mender = new JsonMender(source);
    }

    /** The fields of the object that the text starts with. */
    List<Node.Field> object() {
        int start = mender.skipBlanks();
        if (start == source.length()) {
            throw new InputException(ReadingMessages.that("file.empty"));
        }
        if (source.startsWith("{\\rtf", start)) {
            throw new InputException(ReadingMessages.that("file.binary"));
        }
        if (source.charAt(start) != '{') {
            throw ReadingMessages.refusal(source, start, ReadingMessages.that("json.start"));
        }
        String mended = mender.mend();
        try (JsonParser parser = JSON.createParser(mended.toCharArray())) {
            parser.nextToken();
            return fields(parser);
        } catch (JsonProcessingException e) {
            throw refusal(e, mended.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses whatever follows the object, since answers there would be lost. */
    void requireEnd() {
        int next = mender.skipBlanks();
        if (next < source.length()) {
            throw ReadingMessages.refusal(source, next, ReadingMessages.that("json.after-end"));
        }
    }

    List<Text> warnings() {
        return mender.warnings();
    }

    private List<Node.Field> fields(JsonParser parser) throws IOException {
        var fields = new ArrayList<Node.Field>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int offset = offset(parser);
            parser.nextToken();
            fields.add(new Node.Field(key, offset, value(parser)));
        }
        return fields;
    }

    private Node value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart()) {
            int start = offset(parser);
            Optional<List<Node.Field>> fields = Optional.empty();
            if (token == JsonToken.START_OBJECT) {
                fields = Optional.of(fields(parser));
            } else {
                parser.skipChildren();
            }
            String written = source.substring(start, offset(parser) + 1);
            return new Node(written, new Typed.Written(written), true, fields);
        }
        String text = parser.getText();
        return switch (token) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Node(text, new Typed.Bare(Double.parseDouble(text)));
            case VALUE_TRUE, VALUE_FALSE -> new Node(text, new Typed.Flag(token == JsonToken.VALUE_TRUE));
            case VALUE_NULL -> new Node(text, new Typed.Blank());
            default -> new Node(text, new Typed.Written(text));
        };
    }

    private int offset(JsonParser parser) {
        return mender.origin(parser.currentTokenLocation().getCharOffset());
    }

    /** The parser tells its faults apart only in words. */
    private InputException refusal(JsonProcessingException fault, int length) {
        String message = fault.getOriginalMessage();
        long offset = fault.getLocation() == null ? length : fault.getLocation().getCharOffset();
        String cause = "json.other";
        if (message.startsWith("Unexpected end-of-input")) {
            cause = "json.unclosed";
        } else if (message.contains("expecting comma")) {
            cause = "json.comma";
        } else if (message.contains("expecting a colon")) {
            cause = "json.colon";
        } else if (message.contains("close marker")) {
            cause = "json.bracket";
        }
        return ReadingMessages.refusal(source, mender.origin(offset), ReadingMessages.that(cause));
    }
}
