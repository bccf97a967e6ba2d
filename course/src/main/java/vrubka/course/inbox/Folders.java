package vrubka.course.inbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.course.table.TableFile;
import vrubka.solver.text.InputException;

/** Walks the paths that a teacher names, in the order of names, meeting each file once however it is linked. */
final class Folders {
    static final int MAX_FILES = 20_000;

    /** What the program keeps in an assignment's folder. None of it is work, or worth a line as a refused file. */
    private static final Pattern OWN =
            Pattern.compile("\\.vrubka|web\\.sqlite.*|tasks\\.jsonl|settings(\\.previous)?\\.yaml"
                    + "|(course|assignment|exercises|templates|handouts|overrides|deadline|solutions-released|terms|starts)\\.json"
                    + "|gradebook(-moodle)?\\.(csv|xlsx)|feedback|attachments|submissions/(rejected|[^/]+/receipts)\\.json"
                    + "|teacher/(solutions|earlier-exercises|links\\.csv"
                    + "|(key|variants|report|cards|tables|sheets|solutions)\\.(html|pdf))");

    private static final int DEEPEST_OWN = 3;

    private final Set<Path> seen = new HashSet<>();
    private final List<Found> found = new ArrayList<>();

    private Folders() {}

    static List<Found> read(List<Path> paths) {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new InputException(Inbox.MESSAGES.message("missing", path.toString()));
            }
        }
        var folders = new Folders();
        paths.forEach(path -> folders.visit(path, start(path)));
        return folders.found;
    }

    /** A file named by itself may still lie in its student's folder. */
    private static Place start(Path path) {
        if (path.resolveSibling("").endsWith(Inbox.UPLOADED)) {
            return new Place(String.valueOf(path.getFileName()), List.of(String.valueOf(path.getFileName())));
        }
        var names = new ArrayList<String>();
        path.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
        int kept = Files.isDirectory(path) ? 1 : 2;
        return new Place(path.toString(), names.subList(Math.max(0, names.size() - kept), names.size()));
    }

    private void visit(Path path, Place place) {
        try {
            if (place.isLitter() || !seen.add(path.toRealPath())) {
                return;
            }
            if (seen.size() > MAX_FILES) {
                throw new InputException(Inbox.MESSAGES.message("too-many-files", place.origin(), MAX_FILES));
            }
            if (Files.isDirectory(path)) {
                for (Path child : children(path)) {
                    if (!isOwn(child)) {
                        visit(child, place.inside(String.valueOf(child.getFileName())));
                    }
                }
            } else if (Files.isRegularFile(path)) {
                readFile(path, place);
            } else {
                found.add(Found.unusable(place, "not-answers"));
            }
        } catch (IOException | UncheckedIOException e) {
            found.add(Found.unusable(place, "unreadable"));
        }
    }

    private static boolean isOwn(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        Path root = whole.getParent();
        for (int depth = 0; root != null && depth < DEEPEST_OWN; depth++, root = root.getParent()) {
            if (OWN.matcher(root.relativize(whole).toString().replace('\\', '/'))
                            .matches()
                    && (Files.exists(root.resolve("course.json"))
                            || (Files.exists(root.resolve("assignment.json"))
                                    && Files.exists(root.resolve("settings.yaml"))))) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.limit(MAX_FILES + 1)
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        }
    }

    private void readFile(Path file, Place place) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Found.HEAD_BYTES);
            Instant modified = Files.getLastModifiedTime(file).toInstant();
            if (Archive.isZip(place, head)) {
                found.addAll(Archive.read(file, place, modified));
            } else if (place.isTable() && !Found.opensWithBrace(head)) {
                // Only here: in a zip it would be a student's, and a table can speak for the whole class.
                found.add(new Found.Table(place, Found.whole(head, in, TableFile.MAX_BYTES), modified));
            } else {
                found.add(Found.read(place, head, in, modified));
            }
        }
    }
}
