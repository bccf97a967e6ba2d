package vrubka.web;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.Optional;
import vrubka.course.io.FileFaults;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.web.desktop.Desktop;

/** Opens the port to listen on, or throws an {@code InputException} that says why not. */
final class Ports {
    private static final Bundle MESSAGES = new Bundle("serve");
    private static final int LAST_PORT = 65_535;

    /** Room for a whole year of students connecting in the same instant. */
    private static final int BACKLOG = 2048;

    private Ports() {}

    static Optional<ServerSocketChannel> claimIfFree(String host, int port) {
        try {
            return Optional.of(claim(host, port));
        } catch (InputException taken) {
            return Optional.empty();
        }
    }

    /** This port on loopback, or the nearest that is free. */
    static ServerSocketChannel claimNear(int port) {
        return Desktop.portsFrom(port)
                .mapToObj(tried -> claimIfFree(Desktop.LOOPBACK, tried))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst()
                // Windows may reserve hundreds of ports in a row.
                .orElseGet(() -> claim(Desktop.LOOPBACK, 0));
    }

    static ServerSocketChannel claim(String host, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException(MESSAGES.message("port", port));
        }
        var address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new InputException(MESSAGES.message("host", host));
        }
        try {
            ServerSocketChannel socket = ServerSocketChannel.open();
            try {
                return socket.bind(address, BACKLOG);
            } catch (IOException refused) {
                socket.close();
                throw refused;
            }
        } catch (IOException refused) {
            throw new InputException(MESSAGES.message("cannot-listen", host, port, FileFaults.cause(refused)));
        }
    }
}
