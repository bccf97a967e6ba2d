package vrubka.course.moodle;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vrubka.templates.QuestionBank;

/** Pours questions into drafts, each a whole bank within the limit. Closing removes the drafts that were not moved. */
final class BankParts implements Closeable {
    private static final byte[] CLOSING = bytes(QuestionBank.CLOSING);

    private final BankFiles files;
    private final UploadLimit limit;
    private final List<Path> drafts = new ArrayList<>();
    private OutputStream out = OutputStream.nullOutputStream();
    private String category = "";
    private long size;

    BankParts(BankFiles files, UploadLimit limit) {
        this.files = files;
        this.limit = limit;
    }

    /** A question that is over the limit by itself gets a part of its own. */
    void add(String itsCategory, String question) throws IOException {
        byte[] next = bytes((itsCategory.equals(category) ? "" : itsCategory) + question);
        if (drafts.isEmpty() || size + next.length + CLOSING.length > limit.bytes()) {
            begin();
            next = bytes(itsCategory + question);
        }
        write(next);
        category = itsCategory;
    }

    /** The drafts, in order. */
    List<Path> finish() throws IOException {
        if (drafts.isEmpty()) {
            begin();
        }
        end();
        return List.copyOf(drafts);
    }

    @Override
    public void close() throws IOException {
        out.close();
        for (Path draft : drafts) {
            Files.deleteIfExists(draft);
        }
    }

    private void begin() throws IOException {
        end();
        Path draft = files.draft(drafts.size());
        out = Files.newOutputStream(draft);
        drafts.add(draft);
        size = 0;
        write(bytes(QuestionBank.OPENING));
    }

    private void end() throws IOException {
        write(CLOSING);
        out.close();
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        size += bytes.length;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
