package vrubka.web.desktop;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.pages.Address;

/**
 * A server on the teacher's computer. It always listens on loopback, and at the teacher's word on one network as well,
 * at one address: a laptop that is carried to another network is closed to it until the teacher says otherwise.
 */
public final class Desktop {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Bundle MESSAGES = new Bundle("desktop");
    private static final int PORTS_TRIED = 20;

    /** The second place where the server can listen. */
    public interface Door {
        /** In place of the one before, which stays if this one cannot be had. */
        boolean open(String host, int port);

        void close();
    }

    private final Path folder;
    private final Address own;
    private final Supplier<List<Adapter>> adapters;
    private final Door door;
    private final Tickets tickets;

    private volatile RememberedAddress remembered;
    private volatile Optional<Text> trouble = Optional.empty();
    private boolean listening;

    /** The own address is that on loopback. Nothing is opened until {@link #begin}. */
    public Desktop(
            Path folder,
            RememberedAddress remembered,
            Address own,
            Supplier<List<Adapter>> adapters,
            Door door,
            Clock clock) {
        this.folder = folder;
        this.remembered = remembered;
        this.own = own;
        this.adapters = adapters;
        this.door = door;
        this.tickets = new Tickets(folder, clock);
    }

    /** The port, and those to fall back on. */
    public static IntStream portsFrom(int port) {
        return IntStream.range(port, Math.min(port + PORTS_TRIED, RememberedAddress.LAST_PORT + 1));
    }

    public Tickets tickets() {
        return tickets;
    }

    public List<Adapter> adapters() {
        return adapters.get();
    }

    public RememberedAddress remembered() {
        return remembered;
    }

    /** That of students' links. It does not change by itself, even while it does not work. */
    public Address address() {
        RememberedAddress now = remembered;
        return now.given().filter(given -> now.open()).orElse(own);
    }

    /** Why the links that were given out do not work at present. */
    public Optional<Text> trouble() {
        return trouble;
    }

    /** Called once the folder is known to be ours to write, and the server is up. */
    public synchronized void begin() {
        remember(remembered);
        keepUp();
    }

    /** Follows a network that comes and goes, and a port that comes free. */
    public synchronized void keepUp() {
        if (!remembered.open()) {
            return;
        }
        if (!isOurs(remembered.host())) {
            shut();
            trouble = Optional.of(MESSAGES.message("network.moved", address().origin()));
            return;
        }
        listening = listening || door.open(remembered.host(), remembered.port());
        trouble = listening
                ? Optional.empty()
                : Optional.of(MESSAGES.message("network.taken", address().origin()));
    }

    /**
     * Lets a network in, on the usual port if that is free.
     *
     * @throws InputException if this computer has no such address, or cannot listen there
     */
    public synchronized void open(String host) {
        requireOurs(host);
        if (listening && host.equals(remembered.host())) {
            return;
        }
        int port = portsFrom(remembered.port())
                .filter(tried -> door.open(host, tried))
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.message("network.cannot-listen", host)));
        try {
            remember(remembered.openAt(host, port));
            listening = true;
        } catch (InputException notStored) {
            shut();
            throw notStored;
        }
    }

    /** Keeps the network out, and keeps in mind the address that was given out. */
    public synchronized void close() {
        remember(remembered.closed());
        shut();
    }

    /** Refuses an address that this computer does not have. */
    public void requireOurs(String host) {
        if (!isOurs(host)) {
            throw new InputException(MESSAGES.message("network.gone"));
        }
    }

    private boolean isOurs(String host) {
        return adapters().stream().anyMatch(adapter -> adapter.host().equals(host));
    }

    private void remember(RememberedAddress changed) {
        changed.store(folder);
        remembered = changed;
        trouble = Optional.empty();
    }

    private void shut() {
        door.close();
        listening = false;
    }
}
