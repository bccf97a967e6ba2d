package vrubka.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;
import vrubka.web.desktop.Desktop;

/** Ties Jetty to the socket that was claimed at the start, and to a second one that comes and goes. */
final class Connectors implements Desktop.Door {
    private record Jetty(org.eclipse.jetty.server.Server server, HttpConfiguration http) {
        ServerConnector on(ServerSocketChannel channel) {
            var connector = new ServerConnector(server, new HttpConnectionFactory(http));
            try {
                connector.open(channel);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return connector;
        }
    }

    private final ServerSocketChannel first;
    private @Nullable Jetty jetty;
    private @Nullable ServerConnector second;

    Connectors(ServerSocketChannel first) {
        this.first = first;
    }

    InetSocketAddress socket() {
        return new InetSocketAddress(
                first.socket().getInetAddress(), first.socket().getLocalPort());
    }

    synchronized ServerConnector first(org.eclipse.jetty.server.Server server, HttpConfiguration http) {
        jetty = new Jetty(server, http);
        return jetty.on(first);
    }

    @Override
    public synchronized boolean open(String host, int port) {
        Optional<ServerSocketChannel> channel = Ports.claimIfFree(host, port);
        if (channel.isEmpty()) {
            return false;
        }
        close();
        Jetty running = Objects.requireNonNull(jetty);
        second = running.on(channel.get());
        running.server().addConnector(second);
        LifeCycle.start(second);
        return true;
    }

    @Override
    public synchronized void close() {
        if (second != null) {
            LifeCycle.stop(second);
            second.getServer().removeConnector(second);
            second = null;
        }
    }
}
