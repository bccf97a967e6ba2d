package vrubka.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import vrubka.course.io.InputFile;
import vrubka.course.roster.Roster;
import vrubka.course.store.AssignmentFolder;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.desktop.Adapter;
import vrubka.web.desktop.Desktop;
import vrubka.web.desktop.RememberedAddress;
import vrubka.web.lti.Lti;
import vrubka.web.pages.Address;
import vrubka.web.pages.Pages;
import vrubka.web.routes.Routes;
import vrubka.web.routes.Site;
import vrubka.web.security.Secret;
import vrubka.web.served.Chore;
import vrubka.web.served.OpenParts;
import vrubka.web.served.ServedFolder;
import vrubka.web.workshop.Jobs;

/** A running web server for the course or the assignment in one folder. */
public final class Server implements AutoCloseable {
    public static final String LINKS = "teacher/links.csv";
    public static final String CARDS = "teacher/cards.html";

    /** So that a newcomer's link is in the files soon, even if nobody asks for a page. */
    private static final int FOLDER_POLL_SECONDS = 2;

    /** Listing the adapters is slow on Windows. */
    private static final int NETWORK_POLL_SECONDS = 10;

    /**
     * How to serve.
     *
     * @param port 0 for any free one
     * @param baseUrl where students find the server, if not at its own host and port
     * @param language of the pages until there is an assignment
     */
    public record Options(
            Path folder, String host, int port, Optional<String> baseUrl, boolean newSecret, Language language) {}

    private final OpenParts parts;

    private final InetSocketAddress socket;
    private final Address address;
    private final Optional<Desktop> desktop;
    private final Optional<String> newSecret;

    private Server(
            OpenParts parts,
            InetSocketAddress socket,
            Address address,
            Optional<Desktop> desktop,
            Optional<String> newSecret) {
        this.desktop = desktop;
        this.parts = parts;
        this.socket = socket;
        this.address = address;
        this.newSecret = newSecret;
    }

    /**
     * Starts to serve.
     *
     * @param log hears of trouble, from any thread, and never of a link
     * @throws InputException if the folder, its database or the address cannot be used
     */
    public static Server start(Options options, Clock clock, Consumer<Text> log) {
        return assembled(parts -> {
            Optional<Address> published = options.baseUrl().map(Address::parse);
            var connectors = new Connectors(parts.add(Ports.claim(options.host(), options.port())));
            Address address = published.orElseGet(() -> Address.of(connectors.socket()));
            return assemble(options, connectors, address, Optional.empty(), clock, log, parts);
        });
    }

    /** Starts on the teacher's own computer, at the port and in the network that the folder remembers. */
    public static Server startOnDesktop(
            Path folder, Language language, Supplier<List<Adapter>> adapters, Clock clock, Consumer<Text> log) {
        return assembled(parts -> {
            RememberedAddress remembered = RememberedAddress.of(folder, folder.resolve(LINKS), log);
            var connectors = new Connectors(parts.add(Ports.claimNear(remembered.port())));
            Address own = Address.of(connectors.socket());
            var desktop = new Desktop(folder, remembered, own, adapters, connectors, clock);
            var options = new Options(folder, Desktop.LOOPBACK, remembered.port(), Optional.empty(), false, language);
            return assemble(options, connectors, own, Optional.of(desktop), clock, log, parts);
        });
    }

    private static Server assembled(Function<OpenParts, Server> assembly) {
        var parts = new OpenParts();
        try {
            return assembly.apply(parts);
        } catch (RuntimeException failure) {
            parts.close();
            throw failure instanceof DatabaseUnusable database ? new InputException(database.reason()) : failure;
        }
    }

    /** The teacher's secret, if it was drawn at this start. Only its hash is kept. */
    public Optional<String> newSecret() {
        return newSecret;
    }

    /** Where it listens, whatever address is published. */
    public String url() {
        return Address.of(socket).origin();
    }

    /** Empty unless it was started on the desktop. */
    public Optional<Desktop> desktop() {
        return desktop;
    }

    public boolean isLoopback() {
        return socket.getAddress().isLoopbackAddress();
    }

    public String teacherUrl() {
        return address.origin() + address.teacherPath();
    }

    @Override
    public synchronized void close() {
        parts.close();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The poll ends with its executor.
    private static Server assemble(
            Options options,
            Connectors connectors,
            Address address,
            Optional<Desktop> desktop,
            Clock clock,
            Consumer<Text> log,
            OpenParts parts) {
        var pages = new Pages();
        var linkFiles = new LinkFiles(
                new AssignmentFolder(options.folder()),
                () -> desktop.map(Desktop::address).orElse(address),
                pages,
                log);
        var folder = parts.add(new ServedFolder(options.folder(), clock, linkFiles::write, log));

        var lti = parts.add(new Lti(folder, address, clock, log));
        folder.host(lti);
        var jobs = parts.add(new Jobs(options.folder(), clock, log));
        var site = new Site(
                folder,
                lti,
                jobs,
                pages,
                address,
                desktop,
                () -> linkFiles.rewrite(folder),
                options.language(),
                options.baseUrl().isPresent(),
                clock,
                log);
        Javalin http =
                Javalin.create(config -> configure(config, site, connectors)).start();
        parts.add(http::stop);
        ScheduledExecutorService poll = Executors.newSingleThreadScheduledExecutor();
        poll.scheduleWithFixedDelay(new Chore(folder::keepUp, log), 0, FOLDER_POLL_SECONDS, TimeUnit.SECONDS);
        poll.scheduleWithFixedDelay(new Chore(linkFiles::catchUp, log), 0, FOLDER_POLL_SECONDS, TimeUnit.SECONDS);
        parts.add(() -> {
            poll.shutdown();
            poll.awaitTermination(1, TimeUnit.MINUTES);
        });
        desktop.ifPresent(own -> {
            own.begin();
            poll.scheduleWithFixedDelay(
                    new Chore(own::keepUp, log), NETWORK_POLL_SECONDS, NETWORK_POLL_SECONDS, TimeUnit.SECONDS);
        });

        // Last of all, so that no failure above can leave a secret that was never shown.
        Optional<String> secret =
                options.newSecret() || folder.settings().secretHash().isEmpty()
                        ? Optional.of(Secret.fresh())
                        : Optional.empty();
        secret.map(Secret::hash).ifPresent(folder.settings()::setSecretHash);
        return new Server(parts, connectors.socket(), address, desktop, secret);
    }

    private static void configure(JavalinConfig config, Site site, Connectors connectors) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = SubmissionReader.MAX_BYTES;
        // Pages hold secrets beside typed text, which compression would let an eavesdropper measure.
        config.http.compressionStrategy = CompressionStrategy.NONE;
        int mostUploaded = Roster.MAX_BYTES + InputFile.MEGABYTE;
        config.jetty.multipartConfig.maxTotalRequestSize(mostUploaded, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(mostUploaded, SizeUnit.BYTES);
        // The text of an exercise is one field of a form with files.
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(InputFile.MEGABYTE));
        config.jetty.addConnector(connectors::first);
        new Routes(site).addTo(config.routes);
    }
}
