package vrubka.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.web.Server;

/** Picocli inspects every command at each start, so no field or signature here may name a class of the server. */
@Command(name = "serve", sortOptions = false)
final class ServeCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("serve");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "served-folder")
    Path folder = Path.of("");

    @Option(names = "--port", paramLabel = "N")
    int port = 8080;

    @Option(names = "--host", paramLabel = "HOST")
    String host = "127.0.0.1";

    @Option(names = "--base-url", paramLabel = "URL")
    Optional<String> baseUrl = Optional.empty();

    @Option(names = "--new-secret")
    boolean newSecret;

    @Override
    public int run(Terminal terminal) {
        var options = new Server.Options(
                folder, host, port, baseUrl, newSecret, terminal.askedLanguage().orElse(Language.RU));
        Server server = Server.start(options, Clock.system(ZoneId.systemDefault()), terminal::warn);
        Runnable stop = server::close;
        Runtime.getRuntime().addShutdownHook(new Thread(stop));
        terminal.print(MESSAGES.message("listening", server.url()));
        terminal.print(MESSAGES.message("teacher", server.teacherUrl()));
        terminal.print(server.newSecret()
                .map(secret -> MESSAGES.message("secret", secret))
                .orElseGet(() -> MESSAGES.message("secret.kept")));
        terminal.tell(
                Files.exists(folder.resolve(Server.LINKS))
                        ? MESSAGES.message("links", folder.resolve(Server.LINKS), folder.resolve(Server.CARDS))
                        : MESSAGES.message("empty"));
        if (server.isLoopback() && baseUrl.isEmpty()) {
            terminal.tell(MESSAGES.message("loopback"));
        }
        terminal.tell(MESSAGES.message("stop"));
        return untilStopped(stop);
    }

    /** Waits for the process to end, or in a test for the thread to be interrupted. */
    static int untilStopped(Runnable stop) {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            stop.run();
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }
}
