package vrubka.app.inbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.Text;

/** A file met in a folder or a zip. */
sealed interface Found {
    /** Enough bytes to tell what a file is. */
    int HEAD_BYTES = 64;

    Place place();

    /** It may be a submission. */
    @SuppressWarnings("ArrayRecordComponent")
    record Content(Place place, byte[] bytes, Instant modified) implements Found {}

    /** It cannot be one. */
    record Unusable(Place place, Text cause) implements Found {}

    static Found unusable(Place place, String key, Object... arguments) {
        return new Unusable(place, Inbox.MESSAGES.message(key, arguments));
    }

    /** Reads the rest only if the name or the head suggests JSON, and then just enough to show it too large. */
    static Found read(Place place, byte[] head, InputStream rest, Instant modified) throws IOException {
        String name = place.fileName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".rar") || name.endsWith(".7z") || name.endsWith(".gz")) {
            return unusable(place, "other-archive");
        }
        // The braces may follow a byte-order mark, or be half of a UTF-16 letter.
        boolean opensWithBrace = new String(head, StandardCharsets.ISO_8859_1)
                .matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*\\{(?!\\\\rtf).*");
        if (place.isIssuedFile() || !(opensWithBrace || name.endsWith(".json") || name.endsWith(".txt"))) {
            return unusable(place, "not-answers");
        }
        byte[] tail = rest.readNBytes(SubmissionReader.MAX_BYTES + 1 - head.length);
        byte[] bytes = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, bytes, head.length, tail.length);
        return new Content(place, bytes, modified);
    }
}
