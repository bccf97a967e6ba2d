package vrubka.app.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vrubka.app.inbox.HandIn;
import vrubka.app.io.InputFile;
import vrubka.app.io.Json;
import vrubka.app.roster.Student;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.Text;

/**
 * The work that students have handed in, under {@code submissions/<student id>}. It is only ever added to: each
 * distinct file is kept byte for byte as {@code NNN.json}, and {@code receipts.json} says where each came from and
 * when.
 */
public record Submissions(AssignmentFolder folder) {
    private static final String RECEIPTS = "receipts.json";

    record Receipt(
            String file,
            String origin,
            String modified,
            String received,
            List<StoredText> notes,
            @Nullable Boolean doubtful) {
        Receipt {
            if (!file.matches("\\d+\\.json")) {
                throw new IllegalArgumentException(file);
            }
            Objects.requireNonNull(origin);
            modified = Instant.parse(modified).toString();
            received = Instant.parse(received).toString();
            notes = List.copyOf(notes);
        }
    }

    record Receipts(int format, List<Receipt> receipts) {}

    /**
     * The student's files in the order in which they were received.
     *
     * @throws InputException if the stored files are damaged
     */
    public List<HandIn> history(Student student) {
        return receipts(student).stream()
                .map(receipt -> file(student, receipt.file())
                        .parse(bytes -> new HandIn(
                                student,
                                receipt.origin(),
                                bytes,
                                Instant.parse(receipt.modified()),
                                SubmissionReader.read(bytes),
                                List.<Text>copyOf(receipt.notes()),
                                Objects.equals(receipt.doubtful(), true))))
                .toList();
    }

    /**
     * Makes this file the last in its student's history, and says whether that changed anything. A file that was seen
     * before must be newer than the last one: grading an old download again must not undo a correction.
     */
    public boolean add(HandIn handIn, Instant now, Transaction transaction) {
        Student student = handIn.student();
        var receipts = new ArrayList<>(receipts(student));
        List<String> files = receipts.stream().map(Receipt::file).distinct().toList();
        Optional<String> same = files.stream()
                .filter(name -> file(student, name).parse(bytes -> Arrays.equals(bytes, handIn.bytes())))
                .findFirst();
        if (same.isPresent()) {
            Receipt last = receipts.get(receipts.size() - 1);
            if (last.file().equals(same.get()) || !handIn.modified().isAfter(Instant.parse(last.modified()))) {
                return false;
            }
        }
        String name = same.orElseGet(() -> String.format(Locale.ROOT, "%03d.json", files.size() + 1));
        if (same.isEmpty()) {
            transaction.write(path(student, name), handIn.bytes());
        }
        receipts.add(new Receipt(
                name,
                handIn.origin(),
                handIn.modified().toString(),
                now.toString(),
                handIn.notes().stream().map(StoredText::of).toList(),
                handIn.doubtful() ? true : null));
        transaction.write(path(student, RECEIPTS), StoredJson.write(new Receipts(Json.FORMAT, receipts)));
        return true;
    }

    /** Like {@link #add} for work that is known to be the student's latest, whatever the dates of the stored files. */
    public void addAsLast(HandIn work, Instant now, Transaction transaction) {
        Instant modified = receipts(work.student()).stream()
                .map(receipt -> Instant.parse(receipt.modified()).plusMillis(1))
                .reduce((earlier, later) -> later)
                .filter(work.modified()::isBefore)
                .orElse(work.modified());
        add(
                new HandIn(work.student(), work.origin(), work.bytes(), modified, work.submission(), work.notes()),
                now,
                transaction);
    }

    /** When each file of the {@link #history} came. */
    public List<Instant> timesReceived(Student student) {
        return receipts(student).stream()
                .map(receipt -> Instant.parse(receipt.received()))
                .toList();
    }

    private List<Receipt> receipts(Student student) {
        String path = path(student, RECEIPTS);
        return folder.has(path)
                ? StoredJson.read(folder.root().resolve(path), Receipts.class, stored -> List.copyOf(stored.receipts()))
                : List.of();
    }

    private InputFile file(Student student, String name) {
        return InputFile.of(folder.root().resolve(path(student, name)), SubmissionReader.MAX_BYTES);
    }

    private static String path(Student student, String name) {
        return "submissions/" + student.id() + "/" + name;
    }
}
