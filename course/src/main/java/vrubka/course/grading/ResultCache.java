package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.cache.CacheFolder;
import vrubka.course.cache.Fingerprint;
import vrubka.course.cache.Packer;
import vrubka.course.cache.Unpacker;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Rulings;
import vrubka.course.store.History;
import vrubka.course.store.Submissions;
import vrubka.solver.text.InputException;

/** Each student's last result, kept under the fingerprint of all that it was marked from. */
final class ResultCache {
    /**
     * A result with that fingerprint.
     *
     * @param fresh whether it has just been marked, and is not kept yet
     */
    record Keyed(MarkedWork marked, String key, boolean fresh) {}

    private final StoredMarks basis;
    private final CacheFolder files;
    private final String exercises;

    ResultCache(StoredMarks basis) {
        this.basis = basis;
        this.files = basis.folder().cache();
        this.exercises = Fingerprint.of(basis.own().files().stream()
                .map(file -> List.of(file.fileName(), file.text()))
                .toList());
    }

    /** The result for the hand-ins that are in the folder, if it is kept. They are read, but not parsed. */
    Optional<Keyed> find(Assignee assignee, Rulings rulings) {
        Submissions.Contents handIns;
        try {
            handIns = new Submissions(basis.folder()).contents(assignee.student());
        } catch (InputException damage) {
            // Whoever goes on to read them tells of it.
            return Optional.empty();
        }
        return find(assignee, key(assignee, handIns, rulings));
    }

    /** The result for these hand-ins, marked only if it is not kept. */
    Keyed mark(Assignee assignee, History history, Rulings rulings) {
        String key = key(assignee, Submissions.Contents.of(history), rulings);
        return find(assignee, key)
                .orElseGet(() -> new Keyed(
                        MarkedWork.of(assignee, history, rulings, basis.about(assignee.student())), key, true));
    }

    void keep(Keyed result) {
        if (!result.fresh()) {
            return;
        }
        Assignee assignee = result.marked().assignee();
        try {
            files.write(name(assignee), result.key(), Packer.pack(result.marked(), known(assignee)));
        } catch (IllegalArgumentException unpackable) {
            // The run has done its work, and the next one marks this student again.
        }
    }

    private Optional<Keyed> find(Assignee assignee, String key) {
        return files.read(name(assignee), key)
                .flatMap(bytes -> Unpacker.unpack(bytes, MarkedWork.class, known(assignee), basis.types()))
                .map(marked -> new Keyed(marked, key, false));
    }

    /** It takes in every argument of {@link MarkedWork#of}. */
    private String key(Assignee assignee, Submissions.Contents handIns, Rulings rulings) {
        StoredMarks own = basis.about(assignee.student());
        return Fingerprint.of(assignee, handIns, rulings, exercises, own.rules(), own.schedule(), own.assessments());
    }

    private static String name(Assignee assignee) {
        return assignee.student().id() + ".result";
    }

    private static List<Record> known(Assignee assignee) {
        var known = new ArrayList<Record>(List.of(assignee, assignee.student()));
        known.addAll(assignee.tasks());
        return known;
    }
}
