package vrubka.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the usual commands in one process, so that the launcher can archive the classes that they load. */
public final class WarmUpRun {
    private WarmUpRun() {}

    /** Takes a folder that does not exist yet, and leaves its files there. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectory(Path.of(arguments[0]));
        Path roster = Files.writeString(folder.resolve("roster.txt"), "Проба Первая\n");
        Path out = folder.resolve("assignment");
        run("issue", roster, "--tasks", "all", "--format", "pdf", "--seed", 1, "--out", out);
        Path answers = out.resolve("students/proba-pervaya/answers.json");
        Files.writeString(answers, Files.readString(answers).replaceFirst("null", "\"1,5\""));
        run("check", out.resolve("tasks.jsonl"), answers);
        run("grade", out, answers);
        run("override", out, "proba-pervaya", 77);
        run("grade", out);
    }

    private static void run(Object... command) {
        List<String> arguments = Stream.of(command).map(String::valueOf).toList();
        int status = Main.run(
                arguments,
                Locale.getDefault(),
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                System.err);
        if (status != Main.DONE) {
            throw new IllegalStateException(arguments + " ended with " + status);
        }
    }
}
