package vrubka.web.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.course.io.Json;
import vrubka.course.io.OutputFile;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.StoredJson;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.pages.Address;

/**
 * Where a folder is served from day to day.
 *
 * @param host this computer's address in the links that students were last given; empty if there were none
 * @param open whether the teacher wants the network let in
 */
public record RememberedAddress(int format, int port, String host, boolean open) {
    public static final int LAST_PORT = 65_535;

    private static final int FIRST_OWN_PORT = 8100;
    private static final int OWN_PORTS = 800;
    private static final Pattern LINK = Pattern.compile("http://([\\d.]{7,15}):([1-9]\\d{2,4})/s/");

    public RememberedAddress {
        if (port < 1 || port > LAST_PORT) {
            throw new IllegalArgumentException("port " + port);
        }
    }

    /** Without a record of its own, a folder keeps the address in its file of links, such as {@code serve} wrote. */
    public static RememberedAddress of(Path folder, Path links, Consumer<Text> log) {
        if (Files.exists(file(folder))) {
            try {
                return StoredJson.read(file(folder), RememberedAddress.class, stored -> stored);
            } catch (InputException unreadable) {
                log.accept(new Bundle("desktop").message("desktop.forgotten", file(folder)));
            }
        }
        // Each course has a port of its own, so that two can be open at once.
        int own = FIRST_OWN_PORT
                + Math.floorMod(folder.toAbsolutePath().toString().hashCode(), OWN_PORTS);
        return inLinks(links).orElse(new RememberedAddress(Json.FORMAT, own, "", false));
    }

    /** The start of the links that were last given out. */
    public Optional<Address> given() {
        return host.isEmpty() ? Optional.empty() : Optional.of(new Address("http://" + host + ":" + port, ""));
    }

    RememberedAddress openAt(String newHost, int newPort) {
        return new RememberedAddress(format, newPort, newHost, true);
    }

    RememberedAddress closed() {
        return new RememberedAddress(format, port, host, false);
    }

    void store(Path folder) {
        OutputFile.write(file(folder), out -> out.write(StoredJson.write(this)));
    }

    private static Optional<RememberedAddress> inLinks(Path links) {
        try {
            Matcher link = LINK.matcher(Files.readString(links, StandardCharsets.ISO_8859_1));
            if (!link.find()) {
                return Optional.empty();
            }
            String host = link.group(1).equals(Desktop.LOOPBACK) ? "" : link.group(1);
            return Optional.of(new RememberedAddress(Json.FORMAT, Integer.parseInt(link.group(2)), host, false));
        } catch (IOException | IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    private static Path file(Path folder) {
        return new AssignmentFolder(folder).workFile("network.json");
    }
}
