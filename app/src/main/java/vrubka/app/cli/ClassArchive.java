package vrubka.app.cli;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The archive of the classes that the usual commands load, which shortens every start. The launcher names its folder.
 * A run that finds it missing, or made for another jar or Java, ends by starting a process that makes it. Any of this
 * may fail without a word, since Java does without an archive that does not fit.
 */
public final class ClassArchive {
    private static final String ARCHIVE = "classes.jsa";
    private static final String MADE_FOR = "made-for";
    private static final String FAILED_FOR = "failed-for";
    private static final String LOCK = "lock";
    private static final long RETRY_MILLIS = TimeUnit.DAYS.toMillis(1);
    private static final int MOST_MINUTES = 5;

    /** Those of earlier releases and Javas would pile up. */
    private static final int MOST_KEPT = 4;

    private ClassArchive() {}

    /** Makes the archive in the current folder, unless another process is at it. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of("").toAbsolutePath();
        try (var lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && isWanted(folder)) {
                make(folder);
                discardOldest(folder.resolve("..").normalize());
            }
        }
    }

    static void orderIfWanted() {
        String named = System.getenv("VRUBKA_ARCHIVE_FOLDER");
        try {
            if (named != null && isWanted(Path.of(named))) {
                // Some Javas could not be told the folder's name in an argument.
                start(Files.createDirectories(Path.of(named)), jar().toPath(), ClassArchive.class.getName());
            }
        } catch (IOException | InvalidPathException e) {
            // The next run tries again.
        }
    }

    private static boolean isWanted(Path folder) throws IOException {
        File failure = folder.resolve(FAILED_FOR).toFile();
        boolean made = Files.exists(folder.resolve(ARCHIVE)) && holdsKey(folder.resolve(MADE_FOR));
        return !made
                && !(System.currentTimeMillis() - failure.lastModified() < RETRY_MILLIS && holdsKey(failure.toPath()));
    }

    private static boolean holdsKey(Path file) throws IOException {
        return Files.exists(file) && Files.readString(file).equals(key());
    }

    private static String key() {
        File jar = jar();
        return String.join(
                "\n",
                jar.getPath(),
                String.valueOf(jar.length()),
                String.valueOf(jar.lastModified()),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
    }

    private static File jar() {
        return new File(System.getProperty("java.class.path")).getAbsoluteFile();
    }

    private static void make(Path folder) throws IOException, InterruptedException {
        Path work = folder.resolve("work");
        Path draft = work.resolve(ARCHIVE);
        discard(work);
        Process run = start(
                Files.createDirectory(work),
                plainlyNamedJar(folder),
                "-XX:ArchiveClassesAtExit=" + ARCHIVE,
                WarmUpRun.class.getName(),
                "run");
        try {
            if (!run.waitFor(MOST_MINUTES, TimeUnit.MINUTES) || run.exitValue() != 0) {
                throw new IOException("The warm-up run failed");
            }
            // Java trusts an archive's contents, so one that a power cut left hollow must never get the name.
            if (draft.toFile().setWritable(true)) {
                try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
            }
            Files.move(draft, folder.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
            Files.writeString(folder.resolve(MADE_FOR), key());
        } catch (IOException e) {
            Files.writeString(folder.resolve(FAILED_FOR), key());
        } finally {
            run.destroyForcibly().waitFor();
            discard(work);
        }
    }

    /**
     * Java 17 archives nothing of a jar whose path has a space or a Cyrillic letter. It takes a hard link for the same
     * jar, so one is kept beside the archive where that can be done.
     */
    private static Path plainlyNamedJar(Path folder) {
        Path jar = jar().toPath();
        if (!jar.toUri().toASCIIString().contains("%")) {
            return jar;
        }
        try {
            Path link = folder.resolve("program.jar");
            Files.deleteIfExists(link);
            return Files.createLink(link, jar.toRealPath());
        } catch (IOException | UnsupportedOperationException otherDisk) {
            return jar;
        }
    }

    private static Process start(Path folder, Path jar, String... arguments) throws IOException {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        // The user's next command is left the other cores.
        command.addAll(List.of("-XX:ActiveProcessorCount=1", "-cp", jar.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    private static void discardOldest(Path cache) throws IOException {
        try (Stream<Path> folders = Files.list(cache)) {
            for (Path old : folders.filter(
                            folder -> folder.getFileName().toString().startsWith("classes-"))
                    .filter(folder -> Files.exists(folder.resolve(MADE_FOR)))
                    .sorted(Comparator.comparingLong(
                            folder -> -folder.resolve(MADE_FOR).toFile().lastModified()))
                    .skip(MOST_KEPT)
                    .toList()) {
                discard(old);
            }
        }
    }

    private static void discard(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
