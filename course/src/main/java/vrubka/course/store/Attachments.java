package vrubka.course.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Words;

/**
 * What students have attached, under {@code attachments/<student id>}. Each file is kept byte for byte under its number,
 * even when it is removed, and {@code index.json} lists them in that order.
 */
public record Attachments(AssignmentFolder folder) {
    private static final String INDEX = "index.json";

    record Stored(int format, List<Entry> attachments) {}

    record Entry(
            String name,
            String kind,
            long bytes,
            String sha256,
            List<String> tasks,
            String received,
            @Nullable String removed) {
        static Entry of(Attachment attachment) {
            return new Entry(
                    attachment.name(),
                    Words.of(attachment.kind()),
                    attachment.bytes(),
                    attachment.sha256(),
                    attachment.tasks(),
                    attachment.received().toString(),
                    attachment.removed().map(Instant::toString).orElse(null));
        }

        Attachment numbered(int number) {
            return new Attachment(
                    number,
                    Objects.requireNonNull(name),
                    Words.parse(AttachmentKind.class, kind).orElseThrow(),
                    bytes,
                    Objects.requireNonNull(sha256),
                    List.copyOf(tasks),
                    Instant.parse(received),
                    Optional.ofNullable(removed).map(Instant::parse));
        }
    }

    /**
     * All that the student ever attached, the oldest first.
     *
     * @throws InputException if the index is damaged
     */
    public List<Attachment> read(Student student) {
        if (!folder.has(place(student) + INDEX)) {
            return List.of();
        }
        return StoredJson.read(folder.root().resolve(place(student) + INDEX), Stored.class, stored -> {
            var all = new ArrayList<Attachment>();
            stored.attachments().forEach(entry -> all.add(entry.numbered(all.size() + 1)));
            return all;
        });
    }

    public Path file(Student student, Attachment attachment) {
        return folder.root().resolve(path(student, attachment));
    }

    /**
     * Stages a file, which the index must then list.
     *
     * @throws InputException if one is there already, as when the index was deleted
     */
    public void add(Student student, Attachment attachment, Transaction.Content content, Transaction transaction) {
        if (folder.has(path(student, attachment))) {
            throw StoredJson.damaged(folder.root().resolve(place(student) + INDEX));
        }
        transaction.stream(path(student, attachment), content);
    }

    public void write(Student student, List<Attachment> all, Transaction transaction) {
        transaction.write(
                place(student) + INDEX,
                StoredJson.write(
                        new Stored(Json.FORMAT, all.stream().map(Entry::of).toList())));
    }

    private static String path(Student student, Attachment attachment) {
        return place(student)
                + String.format(
                        Locale.ROOT,
                        "%03d.%s",
                        attachment.number(),
                        attachment.kind().ending());
    }

    private static String place(Student student) {
        return "attachments/" + student.id() + "/";
    }
}
