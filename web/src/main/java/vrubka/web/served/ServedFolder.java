package vrubka.web.served;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.database.Database;
import vrubka.web.database.Links;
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

    private record Contents(OpenParts parts, WebSettings settings, ServedAssignment lone) {}

    private final Path root;
    private final Clock clock;
    private final BiConsumer<Snapshot, Links> linksChanged;
    private final Consumer<Text> log;
    private final List<Tenant> tenants = new CopyOnWriteArrayList<>();

    /** Null while the folder is closed. */
    private volatile @Nullable Contents contents;

    /**
     * Opens the folder.
     *
     * @throws InputException if it cannot be used, or is served already
     */
    public ServedFolder(Path root, Clock clock, BiConsumer<Snapshot, Links> linksChanged, Consumer<Text> log) {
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
        return Optional.of(contents().lone());
    }

    /** The lone one, or the course's in their order. */
    public List<ServedAssignment> assignments() {
        return List.of(contents().lone());
    }

    /** One of a course's, by the name of its folder. */
    public Optional<ServedAssignment> assignment(String name) {
        return assignments().stream()
                .filter(each -> each.name().equals(Optional.of(name)))
                .findFirst();
    }

    public Optional<Opened> openedBy(String token) {
        return assignments().stream()
                .flatMap(served -> served.variant(token).map(variant -> new Opened(served, variant)).stream())
                .findFirst();
    }

    /** Empty until there is a class. */
    public Optional<Language> language() {
        return lone().flatMap(ServedAssignment::language);
    }

    /** What is done every few seconds, whether or not anybody asks for a page. */
    public synchronized void keepUp() {
        assignments().forEach(ServedAssignment::keepUp);
    }

    public void host(Tenant tenant) {
        tenants.add(tenant);
    }

    /**
     * Closes every file of the folder, makes a change such as a restore, and opens what is there then. New requests
     * wait meanwhile. The teacher's secret stays.
     */
    public synchronized void reopen(Runnable change) {
        Optional<String> secret = settings().secretHash();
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
            parts.add(ServerLock.take(folder));
            Database database = parts.add(Database.open(root.resolve(AssignmentFolder.DATABASE)));
            var lone = parts.add(new ServedAssignment(folder, Optional.empty(), database, clock, linksChanged, log));
            return new Contents(parts, lone.settings(), lone);
        } catch (RuntimeException failure) {
            parts.close();
            throw failure;
        }
    }
}
