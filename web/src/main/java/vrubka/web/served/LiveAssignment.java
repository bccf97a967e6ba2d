package vrubka.web.served;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Follows the folder, which {@code issue}, {@code grade} and the teacher's editor may change at any time. */
public final class LiveAssignment {
    private static final Bundle MESSAGES = new Bundle("serve");

    /** The last good reading, and what has been wrong since, if anything. */
    private record State(List<String> stamps, Optional<Snapshot> snapshot, Optional<Text> trouble) {}

    private final AssignmentFolder folder;
    private final Consumer<Snapshot> arrival;
    private final Consumer<Text> log;
    private volatile State state;

    /**
     * Reads the folder, which may hold no assignment yet.
     *
     * @param arrival hears of each edition before anybody else sees it
     * @throws InputException if the assignment or its settings cannot be used
     */
    LiveAssignment(AssignmentFolder folder, Consumer<Snapshot> arrival, Consumer<Text> log) {
        this.folder = folder;
        this.arrival = arrival;
        this.log = log;
        this.state = read(stamps());
    }

    public Optional<Snapshot> current() {
        return (state.stamps().equals(stamps()) ? state : reread()).snapshot();
    }

    /** Why the folder's latest changes are not in force. */
    public Optional<Text> trouble() {
        return state.trouble();
    }

    /** A typo in the settings must not stop a class, so the last good edition stays until it is mended. */
    private synchronized State reread() {
        List<String> stamps = stamps();
        if (!stamps.equals(state.stamps())) {
            try {
                state = read(stamps);
            } catch (InputException unusable) {
                Text trouble = MESSAGES.message("unusable-change", unusable.reason());
                state = new State(stamps, state.snapshot(), Optional.of(trouble));
                // Files that are still being moved into place are not yet meant to agree.
                if (!folder.isCommitting() && stamps.equals(stamps())) {
                    log.accept(trouble);
                }
            }
        }
        return state;
    }

    private State read(List<String> stamps) {
        Optional<Snapshot> snapshot = folder.holdsAssignment() ? Optional.of(Snapshot.read(folder)) : Optional.empty();
        snapshot.ifPresent(arrival);
        return new State(stamps, snapshot, Optional.empty());
    }

    private List<String> stamps() {
        return FileStamps.of(folder.definingFiles());
    }
}
