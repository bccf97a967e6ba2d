package vrubka.app.web.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import vrubka.app.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Follows the folder, which {@code issue}, {@code grade} and the teacher's editor may change at any time. */
public final class LiveAssignment {
    private static final Bundle MESSAGES = new Bundle("serve");

    /** The last good reading, and what has been wrong since, if anything. */
    private record State(List<String> stamps, Optional<Edition> edition, Optional<Text> trouble) {}

    private final AssignmentFolder folder;
    private final Consumer<Edition> arrival;
    private final Consumer<Text> log;
    private volatile State state;

    /**
     * Reads the folder, which may hold no assignment yet.
     *
     * @param arrival hears of each edition before anybody else sees it
     * @throws InputException if the assignment or its settings cannot be used
     */
    LiveAssignment(AssignmentFolder folder, Consumer<Edition> arrival, Consumer<Text> log) {
        this.folder = folder;
        this.arrival = arrival;
        this.log = log;
        this.state = read(stamps());
    }

    public Optional<Edition> current() {
        return (state.stamps().equals(stamps()) ? state : reread()).edition();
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
                state = new State(stamps, state.edition(), Optional.of(trouble));
                // Files that are still being moved into place are not yet meant to agree.
                if (!folder.isCommitting() && stamps.equals(stamps())) {
                    log.accept(trouble);
                }
            }
        }
        return state;
    }

    private State read(List<String> stamps) {
        Optional<Edition> edition = folder.holdsAssignment() ? Optional.of(Edition.read(folder)) : Optional.empty();
        edition.ifPresent(arrival);
        return new State(stamps, edition, Optional.empty());
    }

    private List<String> stamps() {
        return folder.definingFiles().stream().map(LiveAssignment::stamp).toList();
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.size() + " "
                    + attributes.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }
}
