package vrubka.course.inbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import vrubka.course.table.TableFile;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** A file met in a folder or a zip. */
sealed interface Found {
    /** Enough bytes to tell what a file is. */
    int HEAD_BYTES = 64;

    Place place();

    /** It may be a submission, or text with one in it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Content(Place place, byte[] bytes, Instant modified) implements Found {
        HandIn handIn(Submission submission, Recipient sender, List<Text> notes, boolean doubtful) {
            List<Remark> remarks = place.isMarkedLate() ? List.of(Remark.LATE) : List.of();
            return new HandIn(sender.student(), place.origin(), bytes, modified, submission, notes, doubtful, remarks);
        }
    }

    /** It may be the table of paper hand-ins. */
    @SuppressWarnings("ArrayRecordComponent")
    record Table(Place place, byte[] bytes, Instant modified) implements Found {}

    /** It cannot be either. */
    record Unusable(Place place, Text cause) implements Found {}

    static Found unusable(Place place, String key, Object... arguments) {
        return new Unusable(place, Inbox.MESSAGES.message(key, arguments));
    }

    /** Reads the rest only if the name or the head suggests answers, and then just enough to show it too large. */
    static Found read(Place place, byte[] head, InputStream rest, Instant modified) throws IOException {
        String name = place.fileName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".rar") || name.endsWith(".7z") || name.endsWith(".gz")) {
            return unusable(place, "other-archive");
        }
        if (place.isIssuedFile()) {
            return unusable(place, "not-answers");
        }
        if (opensWithBrace(head) || name.endsWith(".json") || name.endsWith(".txt")) {
            return new Content(place, whole(head, rest, SubmissionReader.MAX_BYTES), modified);
        }
        if (!Wrappers.isDocument(name)) {
            return unusable(place, place.isTable() ? "not-answers.table" : "not-answers");
        }
        try {
            return Wrappers.textWithAnswers(name, whole(head, rest, TableFile.MAX_BYTES))
                    .<Found>map(text -> new Content(place, text.getBytes(StandardCharsets.UTF_8), modified))
                    .orElseGet(() -> unusable(place, "not-answers"));
        } catch (InputException unread) {
            return unusable(place, "not-answers");
        }
    }

    /** The brace may follow a byte-order mark, or be half of a UTF-16 letter. */
    static boolean opensWithBrace(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1)
                .matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*\\{(?!\\\\rtf).*");
    }

    static byte[] whole(byte[] head, InputStream rest, int limit) throws IOException {
        byte[] tail = rest.readNBytes(limit + 1 - head.length);
        byte[] bytes = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, bytes, head.length, tail.length);
        return bytes;
    }
}
