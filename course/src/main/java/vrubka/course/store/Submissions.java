package vrubka.course.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Remark;
import vrubka.course.io.InputFile;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.Text;

/**
 * The work that students have handed in, under {@code submissions/<student id>}. It is only ever added to: each
 * distinct file is kept byte for byte as {@code NNN.json}, and {@code receipts.json} says where each came from, when,
 * and which the teacher has chosen.
 */
public record Submissions(AssignmentFolder folder) {
    private static final String RECEIPTS = "receipts.json";

    /** Release 0.1.0 wrote no {@code remarks}, not even an empty list. */
    record Receipt(
            String file,
            String origin,
            String modified,
            String received,
            List<StoredText> notes,
            @Nullable Boolean doubtful,
            @Nullable List<Remark> remarks,
            @Nullable Integer behind) {
        Receipt {
            if (!file.matches("\\d+\\.json")) {
                throw new IllegalArgumentException(file);
            }
            Objects.requireNonNull(origin);
            modified = Instant.parse(modified).toString();
            received = Instant.parse(received).toString();
            notes = List.copyOf(notes);
            remarks = remarks == null ? null : List.copyOf(remarks);
        }

        static Receipt of(Received stored) {
            HandIn handIn = stored.handIn();
            return new Receipt(
                    stored.file(),
                    handIn.origin(),
                    handIn.modified().toString(),
                    stored.time().toString(),
                    handIn.notes().stream().map(StoredText::of).toList(),
                    handIn.doubtful() ? true : null,
                    stored.ofFirstRelease() ? null : handIn.remarks(),
                    stored.behind().orElse(null));
        }
    }

    record Receipts(
            int format, List<Receipt> receipts, @Nullable Choice choice) {
        Receipts {
            receipts = List.copyOf(receipts);
            for (int earlier = 0; earlier < receipts.size(); earlier++) {
                Integer behind = receipts.get(earlier).behind();
                if (behind != null) {
                    Objects.checkIndex(behind - 1, earlier);
                }
            }
            if (choice != null) {
                Objects.checkIndex(choice.among(), receipts.size() + 1);
            }
        }

        static Receipts of(History history) {
            return new Receipts(
                    Json.FORMAT,
                    history.all().stream().map(Receipt::of).toList(),
                    history.choice().orElse(null));
        }
    }

    /** All that a history is read from. */
    public record Contents(Record receipts, List<byte[]> files) {
        /** As it is stored, or will be. */
        public static Contents of(History history) {
            return new Contents(
                    Receipts.of(history),
                    history.all().stream().map(each -> each.handIn().bytes()).toList());
        }
    }

    /**
     * Those of a student's stored hand-ins.
     *
     * @throws InputException if a file cannot be read
     */
    public Contents contents(Student student) {
        Receipts stored = receipts(student);
        return new Contents(
                stored,
                stored.receipts().stream()
                        .map(receipt -> file(student, receipt).parse(bytes -> bytes))
                        .toList());
    }

    /**
     * Reads a student's hand-ins.
     *
     * @throws InputException if the stored files are damaged
     */
    public History read(Student student) {
        Receipts stored = receipts(student);
        var all = new ArrayList<Received>();
        for (Receipt receipt : stored.receipts()) {
            all.add(new Received(
                    all.size() + 1,
                    Instant.parse(receipt.received()),
                    handIn(student, receipt),
                    receipt.file(),
                    Optional.ofNullable(receipt.behind()),
                    receipt.remarks() == null));
        }
        return new History(all, Optional.ofNullable(stored.choice()));
    }

    /** Stores what was added to a history since it was {@link #read}, and its choice. */
    public void write(Student student, History read, History changed, Transaction transaction) {
        if (changed.equals(read)) {
            return;
        }
        Set<String> stored = read.all().stream().map(Received::file).collect(Collectors.toSet());
        changed.all().stream()
                .filter(each -> !stored.contains(each.file()))
                .forEach(each -> transaction.write(
                        path(student, each.file()), each.handIn().bytes()));
        transaction.write(path(student, RECEIPTS), StoredJson.write(Receipts.of(changed)));
    }

    /**
     * Stores work that is known to be the student's latest, unless it is the very work that already is. The teacher's
     * choice of a hand-in stays in force, unless this is work that the teacher has accepted.
     */
    public void addAsLast(HandIn work, Instant now, Transaction transaction) {
        History read = read(work.student());
        History history = work.remarks().stream().anyMatch(Remark::isAcceptance) ? read.withoutChoice() : read;
        List<Received> ranked = history.ranked();
        boolean isLast = history.copyOf(work)
                .filter(copy -> copy.equals(ranked.get(ranked.size() - 1)) && !read.isStruckOut(copy))
                .isPresent();
        write(work.student(), read, isLast ? history : history.plusLatest(work, now), transaction);
    }

    /** The student's files in the order in which they were received. */
    public List<HandIn> history(Student student) {
        return read(student).all().stream().map(Received::handIn).toList();
    }

    /** When each file of the {@link #history} came. */
    public List<Instant> timesReceived(Student student) {
        return receipts(student).receipts().stream()
                .map(receipt -> Instant.parse(receipt.received()))
                .toList();
    }

    /** A value that is equal for as long as the student's history is the same, and far cheaper to read. */
    public Record version(Student student) {
        return receipts(student);
    }

    /** The file that {@link #version} is read from. */
    public Path versionFile(Student student) {
        return folder.root().resolve(path(student, RECEIPTS));
    }

    private Receipts receipts(Student student) {
        String path = path(student, RECEIPTS);
        return folder.has(path)
                ? StoredJson.read(folder.root().resolve(path), Receipts.class, stored -> stored)
                : new Receipts(Json.FORMAT, List.of(), null);
    }

    private InputFile file(Student student, Receipt receipt) {
        return InputFile.of(folder.root().resolve(path(student, receipt.file())), SubmissionReader.MAX_BYTES);
    }

    private HandIn handIn(Student student, Receipt receipt) {
        return file(student, receipt)
                .parse(bytes -> new HandIn(
                        student,
                        receipt.origin(),
                        bytes,
                        Instant.parse(receipt.modified()),
                        SubmissionReader.read(bytes),
                        List.<Text>copyOf(receipt.notes()),
                        Objects.equals(receipt.doubtful(), true),
                        Objects.requireNonNullElse(receipt.remarks(), List.of())));
    }

    private static String path(Student student, String name) {
        return "submissions/" + student.id() + "/" + name;
    }
}
