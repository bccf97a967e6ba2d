package vrubka.course.cache;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import vrubka.exercises.Exercises;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.Solver;
import vrubka.templates.Documents;

/** Tells this build of the program from any other, which may mark or word things differently under the same version. */
final class Build {
    static final String ID = id();

    private Build() {}

    private static String id() {
        try {
            var places = new LinkedHashSet<Path>();
            for (Class<?> module :
                    List.of(Solver.class, TaskMark.class, Documents.class, Exercises.class, Build.class)) {
                places.add(Path.of(module.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
            }
            // Outside a jar, the messages and templates may lie apart from the classes.
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(entry -> Path.of(entry, "vrubka").toAbsolutePath())
                    .filter(folder -> Files.isDirectory(folder) && !places.contains(folder.getParent()))
                    .forEach(places::add);
            var sums = new ArrayList<Long>();
            for (Path place : places) {
                sums.add(checksum(place));
            }
            return Fingerprint.of(Runtime.version().toString(), sums);
        } catch (IOException | UncheckedIOException | URISyntaxException | IllegalArgumentException unknown) {
            // Then this run trusts only what it has cached itself.
            return UUID.randomUUID().toString();
        }
    }

    private static long checksum(Path place) throws IOException {
        var sum = new CRC32();
        var buffer = new byte[1 << 16];
        try (Stream<Path> paths = Files.walk(place.toRealPath())) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        sum.update(buffer, 0, read);
                    }
                }
            }
        }
        return sum.getValue();
    }
}
