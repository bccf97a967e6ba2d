package vrubka.web.lti;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vrubka.course.roster.Person;
import vrubka.course.roster.Roster;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.pages.Address;
import vrubka.web.pages.PageWords;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedFolder;

/** A served folder's ties to Moodle. Until the teacher first opens the page about them there are none, and no file. */
public final class Lti implements ServedFolder.Tenant, AutoCloseable {
    private final ServedFolder folder;
    private final ToolUrls urls;
    private final Clock clock;
    private final Consumer<Text> log;
    private volatile @Nullable Tool tool;

    /** While the folder's files are being moved, none may be made. */
    private boolean closed;

    /**
     * Takes up what the folder holds, and goes on sending the scores that wait.
     *
     * @throws InputException if its database cannot be used
     */
    public Lti(ServedFolder folder, Address address, Clock clock, Consumer<Text> log) {
        this.folder = folder;
        this.urls = new ToolUrls(address.origin() + address.root());
        this.clock = clock;
        this.log = log;
        reopen();
    }

    public Optional<Tool> tool() {
        return Optional.ofNullable(tool);
    }

    /** Makes the database and our key if there are none. */
    public synchronized Tool setUp() {
        if (closed) {
            throw new Refusal(Refusal.Cause.NOT_STORED);
        }
        if (tool == null) {
            tool = Tool.open(folder, LtiStore.open(file(), clock), urls, clock, log);
        }
        return tool;
    }

    /** Those of the registered platforms. */
    public List<String> origins() {
        return tool().stream()
                .flatMap(open -> open.store().platforms().all().stream())
                .map(Platform::origin)
                .distinct()
                .toList();
    }

    /**
     * Enrols Moodle's users as new students, and gives the warnings. An empty folder becomes a course of them.
     *
     * @param title of that course; blank for the usual one
     * @throws InputException if they cannot be enrolled
     */
    public List<Text> enrol(List<Learners.Learner> learners, String title, Language language) {
        List<Person> people = UserMatching.named(learners);
        if (people.isEmpty() || !folder.isEmpty()) {
            return setUp().ties().enrol(learners);
        }
        var warnings = new ArrayList<Text>();
        folder.reopen(() -> warnings.addAll(new CourseFolder(folder.root())
                .create(title, language, new Roster(people, List.of()))
                .warnings()));
        warnings.addAll(setUp().ties().tieAsEnrolled(learners, List.of()));
        return warnings;
    }

    /** The menu's item, which tells of what needs the teacher's hand without a visit to the page. */
    public Text menuItem() {
        int failed = failedScores();
        if (failed > 0) {
            return PageWords.message("lti.menu.failed", failed);
        }
        int waiting = tool().map(open -> open.store().learners().countWaiting()).orElse(0);
        return waiting > 0 ? PageWords.message("lti.menu.waiting", waiting) : PageWords.message("menu.lti");
    }

    public int failedScores() {
        return tool().map(open -> open.store().scores().countFailed()).orElse(0);
    }

    @Override
    public synchronized void reopen() {
        closed = false;
        if (Files.exists(file())) {
            setUp();
        }
    }

    @Override
    public synchronized void close() {
        Optional<Tool> closing = tool();
        closed = true;
        tool = null;
        closing.ifPresent(Tool::close);
    }

    private Path file() {
        return folder.root().resolve(AssignmentFolder.LTI_DATABASE);
    }
}
