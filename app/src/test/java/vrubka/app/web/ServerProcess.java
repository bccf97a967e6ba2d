package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vrubka.app.cli.OwnProcess;

/** {@code vrubka serve} in a process of its own, on a free port of loopback, with the launcher's compiler and collector. */
record ServerProcess(Process process, String url, String secret) implements AutoCloseable {
    static ProcessBuilder command(List<String> javaOptions, Object... arguments) {
        var options = new ArrayList<>(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        options.addAll(javaOptions);
        return OwnProcess.of(
                options,
                Stream.concat(Stream.of("--lang=en"), Stream.of(arguments)).toArray());
    }

    /** Its standard error goes to {@code server.log} beside the folder. */
    static ServerProcess start(Lesson lesson) throws IOException {
        Path log = lesson.root().resolve("server.log");
        // A killed process leaves SQLite's unpacked library behind.
        Process process = command(List.of("-Djava.io.tmpdir=" + lesson.root()), "serve", lesson.folder(), "--port", 0)
                .redirectError(log.toFile())
                .start();
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
        List<String> lines =
                out.lines().limit(3).map(line -> line.replaceAll(".* ", "")).toList();
        assertThat(lines).as(Files.readString(log)).hasSize(3);
        return new ServerProcess(process, lines.get(0), lines.get(2));
    }

    /** With SIGKILL: nothing gets the chance to tidy up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
