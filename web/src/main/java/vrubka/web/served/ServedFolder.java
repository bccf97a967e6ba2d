package vrubka.web.served;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.database.Database;
import vrubka.web.database.WebSettings;

/** The folder that a server was started on: an empty one, a lone assignment or a course. */
public final class ServedFolder implements AutoCloseable {
    /** Something else that keeps a file of the folder open. */
    public interface Tenant {
        void close();

        void reopen();
    }

    /** A link that opens one assignment. */
    public record Opened(ServedAssignment served, ServedVariant variant) {}

    private record Contents(
            OpenParts parts, WebSettings settings, Optional<ServedAssignment> lone, Optional<ServedCourse> course) {}

    private final Path root;
    private final Clock clock;
    private final Consumer<ClassLinks> linksChanged;
    private final Consumer<Text> log;
    private final List<Tenant> tenants = new CopyOnWriteArrayList<>();

    /** Carried over whatever the folder is reopened as. */
    private Optional<String> secret = Optional.empty();

    /** Null while the folder is closed. */
    private volatile @Nullable Contents contents;

    /**
     * Opens the folder.
     *
     * @throws InputException if it cannot be used, or is served already
     */
    public ServedFolder(Path root, Clock clock, Consumer<ClassLinks> linksChanged, Consumer<Text> log) {
        this.root = root;
        this.clock = clock;
        this.linksChanged = linksChanged;
        this.log = log;
        this.contents = open();
    }

    public Path root() {
        return root;
    }

    /** Those of the folder itself, which hold the teacher's secret. */
    public WebSettings settings() {
        return contents().settings();
    }

    /** Empty for a course. In an empty folder it has no snapshot yet. */
    public Optional<ServedAssignment> lone() {
        return contents().lone();
    }

    public Optional<ServedCourse> course() {
        return contents().course();
    }

    /** Whether there is neither a course nor an assignment yet. */
    public boolean isEmpty() {
        return language().isEmpty();
    }

    /** The lone one, or the course's in their order. */
    public List<ServedAssignment> assignments() {
        return course().map(ServedCourse::assignments)
                .orElseGet(() -> lone().stream().toList());
    }

    /** One of a course's, by the name of its folder. */
    public Optional<ServedAssignment> assignment(String name) {
        return course().flatMap(served -> served.assignment(name));
    }

    public Optional<Opened> openedBy(String token) {
        return assignments().stream()
                .flatMap(served -> served.variant(token).map(variant -> new Opened(served, variant)).stream())
                .findFirst();
    }

    /** Empty until there is a class. */
    public Optional<Language> language() {
        return course().map(served -> served.current().language()).or(() -> lone().flatMap(ServedAssignment::language));
    }

    /** A {@link Chore}: it is done whether or not anybody asks for a page. */
    public synchronized void keepUp() {
        if (contents == null || (course().isEmpty() && new CourseFolder(root).holdsCourse())) {
            reopen(() -> {});
        }
        lone().ifPresent(ServedAssignment::keepUp);
        course().ifPresent(ServedCourse::keepUp);
    }

    /**
     * The token that a student is given for this variant: the one for the whole term, if it is in a course.
     */
    public String givenToken(ServedAssignment served, ServedVariant variant) {
        return course().flatMap(term -> term.ownerOf(served, variant).map(term::tokenOf))
                .orElseGet(() -> served.links().tokenOf(variant.id()));
    }

    /** Whether this student's time is running, here or in any other assignment of the course. */
    public boolean isAgainstTheClock(ServedAssignment served, ServedVariant variant) {
        Stream<StudentTerms> elsewhere = course().stream()
                .flatMap(term -> term.ownerOf(served, variant).map(term::assignmentsOf).orElse(List.of()).stream())
                .map(held -> held.served().terms().of(held.variant()));
        return Stream.concat(Stream.of(served.terms().of(variant)), elsewhere)
                .anyMatch(terms -> terms.timeLeft(clock.instant()).isPresent());
    }

    public void renewLinks(ServedAssignment served, ServedVariant variant) {
        course().flatMap(term -> term.ownerOf(served, variant))
                .ifPresentOrElse(owner -> course().orElseThrow().renewLinks(owner), () -> served.renewLink(variant));
    }

    /** The links that the teacher gives out. */
    public ClassLinks links() {
        return course().map(ServedCourse::links)
                .or(() -> lone().flatMap(served -> served.live()
                        .current()
                        .map(snapshot -> ClassLinks.of(served.folder(), snapshot, served.links()))))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    public void host(Tenant tenant) {
        tenants.add(tenant);
    }

    /**
     * Closes every file of the folder, makes a change such as a restore, and opens what is there then. New requests
     * wait meanwhile. The change itself must not ask for this folder's contents. The teacher's secret stays.
     */
    public synchronized void reopen(Runnable change) {
        Optional.ofNullable(contents).ifPresent(open -> secret = open.settings().secretHash());
        tenants.forEach(Tenant::close);
        close();
        try {
            change.run();
        } finally {
            Contents reopened = open();
            secret.ifPresent(reopened.settings()::setSecretHash);
            contents = reopened;
            tenants.forEach(Tenant::reopen);
        }
    }

    @Override
    public synchronized void close() {
        Contents closing = contents;
        contents = null;
        if (closing != null) {
            closing.parts().close();
        }
    }

    private Contents contents() {
        Contents open = contents;
        if (open != null) {
            return open;
        }
        synchronized (this) {
            return Optional.ofNullable(contents).orElseThrow(() -> new Refusal(Refusal.Cause.NOT_STORED));
        }
    }

    private Contents open() {
        var parts = new OpenParts();
        try {
            var folder = new AssignmentFolder(root);
            var course = new CourseFolder(root);
            parts.add(ServerLock.take(folder));
            Database database = parts.add(Database.open(root.resolve(AssignmentFolder.DATABASE)));
            if (course.holdsCourse()) {
                var served = parts.add(new ServedCourse(course, database, clock, linksChanged, log));
                served.keepUp();
                return new Contents(
                        parts, new WebSettings(database, clock.getZone()), Optional.empty(), Optional.of(served));
            }
            var lone = parts.add(new ServedAssignment(folder, Optional.empty(), database, clock, linksChanged, log));
            return new Contents(parts, lone.settings(), Optional.of(lone), Optional.empty());
        } catch (RuntimeException failure) {
            parts.close();
            throw failure;
        }
    }
}
