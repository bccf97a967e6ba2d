package vrubka.web.workshop;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vrubka.course.io.FileFaults;
import vrubka.course.io.FolderTrees;
import vrubka.course.io.Json;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Text;
import vrubka.web.database.DatabaseCopy;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedFolder;

/**
 * One zip of the whole served folder, made while students work. Each assignment is mirrored under its own lock, its
 * database with it, so a hand-in is in the zip whole or not at all. The slow packing holds no lock.
 */
public final class Backup {
    /** Tells a backup from any other zip, and says when it was made. */
    static final String LABEL = "vrubka-backup.json";

    static final String WORK_FOLDER = ".vrubka";

    private static final List<String> DATABASES = List.of(AssignmentFolder.DATABASE, AssignmentFolder.LTI_DATABASE);

    /** A database's copy holds all that its journal did. */
    private static final Pattern LEFT_OUT = Pattern.compile("\\.vrubka|(web|lti)\\.sqlite-(wal|shm|journal)|~\\$.*");

    private static final Pattern PACKED = Pattern.compile("(?is).*\\.(jpe?g|png|pdf|xlsx|zip)");

    private final ServedFolder folder;
    private final Path mirror;
    private final Map<Path, ServedAssignment> served = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();

    private Backup(ServedFolder folder, Path mirror) {
        this.folder = folder;
        this.mirror = mirror;
        folder.assignments().forEach(each -> served.put(each.folder().root(), each));
        // A damaged file is copied as it is, and the teacher must not take this zip for a sound one.
        Stream.concat(
                        folder.course().stream().flatMap(course -> course.unusable().stream()),
                        folder.assignments().stream().flatMap(each -> each.live().trouble().stream()))
                .forEach(trouble -> warnings.add(Jobs.MESSAGES.message("backup.unsound", trouble)));
    }

    /** Writes the zip into the job's folder, under this name. */
    public static JobResult make(ServedFolder folder, Instant now, String name, Job job) throws IOException {
        Path file = job.folder().resolve(name);
        var backup = new Backup(folder, job.folder().resolve("mirror"));
        try {
            backup.gather();
            backup.pack(file, now, job);
        } catch (IOException | RuntimeException failure) {
            FolderTrees.discard(file);
            throw failure;
        } finally {
            FolderTrees.discard(backup.mirror);
        }
        return JobResult.of(Jobs.MESSAGES.message("backup.done"))
                .warning(backup.warnings)
                .telling(List.of(Jobs.MESSAGES.message("backup.keep")))
                .giving(List.of(file));
    }

    @SuppressWarnings("try") // The lock is only held.
    private void gather() {
        if (folder.course().isPresent()) {
            try (Transaction lock = new CourseFolder(folder.root()).begin()) {
                gatherFolder(folder.root());
            }
        } else {
            gatherFolder(folder.root());
        }
    }

    @SuppressWarnings("try") // The lock is only held.
    private void gatherFolder(Path path) {
        ServedAssignment assignment = served.get(path);
        if (assignment == null || !assignment.folder().holdsAssignment()) {
            FolderTrees.children(path).forEach(this::gather);
            return;
        }
        assignment.actions().run(() -> {
            try (Transaction lock = assignment.folder().begin()) {
                FolderTrees.children(path).forEach(this::gather);
                return path;
            }
        });
    }

    private void gather(Path path) {
        String name = folder.root().relativize(path).toString().replace('\\', '/');
        if (name.equals(LABEL)
                || LEFT_OUT.matcher(String.valueOf(path.getFileName())).matches()) {
            return;
        }
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) || served.containsKey(path)) {
            gatherFolder(path);
        } else if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            gatherFile(path, name);
        } else {
            warnings.add(Jobs.MESSAGES.message("backup.link", name));
        }
    }

    private void gatherFile(Path file, String name) {
        Path copy = mirror.resolve(name);
        try {
            Files.createDirectories(copy.resolveSibling(""));
            if (DATABASES.contains(String.valueOf(file.getFileName()))) {
                copyDatabase(file, copy);
            } else {
                hold(file, copy);
            }
            names.add(name);
        } catch (NoSuchFileException temporary) {
            // It was being written beside its place, and has moved there.
        } catch (IOException e) {
            throw FileFaults.writing(copy, e);
        }
    }

    /** The damaged database of an assignment that is not served must not leave the rest without a backup. */
    private void copyDatabase(Path file, Path copy) throws IOException {
        try {
            DatabaseCopy.make(file, copy);
        } catch (DatabaseUnusable unusable) {
            Path owner = file.resolveSibling("");
            if (owner.equals(folder.root()) || served.containsKey(owner)) {
                throw unusable;
            }
            warnings.add(unusable.reason());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Records are replaced and never rewritten, so a second name keeps one as it is now, at no cost. */
    private static void hold(Path file, Path copy) throws IOException {
        try {
            Files.createLink(copy, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private void pack(Path file, Instant now, Job job) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            var label = new LinkedHashMap<String, Object>();
            label.put("format", Json.FORMAT);
            label.put("made", now.toString());
            zip.putNextEntry(new ZipEntry(LABEL));
            zip.write(Json.pretty(label).getBytes(StandardCharsets.UTF_8));
            for (String name : names) {
                var entry = new ZipEntry(name);
                // The order of work on paper goes by its table's date.
                entry.setLastModifiedTime(Files.getLastModifiedTime(mirror.resolve(name)));
                zip.setLevel(PACKED.matcher(name).matches() ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                zip.putNextEntry(entry);
                Files.copy(mirror.resolve(name), zip);
                job.advance(names.size());
            }
        }
    }
}
