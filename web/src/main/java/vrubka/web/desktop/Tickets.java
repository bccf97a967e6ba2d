package vrubka.web.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.web.security.RandomTokens;

/**
 * Words that sign the teacher in once. Each is a file named by its hash, so a second process can issue one for the
 * server that is running. Whoever can write the folder could replace the secret anyway.
 */
public record Tickets(Path folder, Clock clock) {
    public static final String PATH = "/enter";

    /** Enough for a slow computer to start its browser. */
    private static final Duration LIFE = Duration.ofMinutes(2);

    /** The path and query that sign in. */
    public String issue() {
        String ticket = RandomTokens.fresh();
        try (Stream<Path> unused = Files.list(Files.createDirectories(place()))) {
            unused.filter(file -> !isGood(file)).forEach(file -> file.toFile().delete());
            Files.writeString(file(ticket), clock.instant().plus(LIFE).toString());
        } catch (IOException e) {
            throw FileFaults.writing(place(), e);
        }
        return "/teacher" + PATH + "?ticket=" + ticket;
    }

    /** True at most once for a ticket. */
    public synchronized boolean redeem(String ticket) {
        Path file = file(ticket);
        boolean good = isGood(file);
        return file.toFile().delete() && good;
    }

    private boolean isGood(Path file) {
        try {
            return clock.instant().isBefore(Instant.parse(Files.readString(file)));
        } catch (IOException | DateTimeException none) {
            return false;
        }
    }

    private Path file(String ticket) {
        return place().resolve(HexFormat.of().formatHex(RandomTokens.sha256(ticket.getBytes(StandardCharsets.UTF_8))));
    }

    private Path place() {
        return new AssignmentFolder(folder).workFile("tickets");
    }
}
