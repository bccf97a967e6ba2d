package vrubka.web.workshop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import vrubka.course.io.FolderTrees;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.StoredJson;
import vrubka.course.tasks.TaskFile;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.Database;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedFolder;

/**
 * Puts a backup in the place of all that the served folder holds. The zip is unpacked and opened apart first, and the
 * teacher is asked; what was there is moved aside, never deleted.
 *
 * @param times puts a moment into words
 */
public record Restoring(ServedFolder folder, String firstPage, Function<Instant, String> times) {
    /** Changes nothing in the served folder. */
    public JobResult check(Path zip, Job job) throws IOException {
        Path unpacked = job.folder().resolve("backup");
        try {
            BackupZip.unpack(zip, unpacked, job);
            return question(unpacked);
        } catch (InputException refused) {
            FolderTrees.discard(unpacked);
            throw new InputException(asInZip(refused, unpacked));
        } finally {
            FolderTrees.discard(zip.resolveSibling(""));
        }
    }

    private JobResult question(Path unpacked) throws IOException {
        requireKnownFormats(unpacked);
        var details = new ArrayList<Text>();
        made(unpacked.resolve(Backup.LABEL))
                .ifPresent(time -> details.add(Jobs.MESSAGES.message("restore.made", times.apply(time))));
        Files.deleteIfExists(unpacked.resolve(Backup.LABEL));
        var course = new CourseFolder(unpacked);
        List<AssignmentFolder> assignments = course.holdsCourse()
                ? course.read().assignments().stream().map(course::assignment).toList()
                : Stream.of(new AssignmentFolder(unpacked))
                        .filter(AssignmentFolder::holdsAssignment)
                        .toList();
        if (!course.holdsCourse() && assignments.isEmpty()) {
            try {
                new AssignmentFolder(unpacked).requireEmpty();
            } catch (InputException foreign) {
                throw new InputException(Jobs.MESSAGES.message("restore.not-backup"));
            }
        }
        var warnings = new ArrayList<Text>();
        if (!folder.isEmpty()) {
            warnings.add(Jobs.MESSAGES.message("restore.replaces"));
        }
        if (!Files.exists(unpacked.resolve(AssignmentFolder.DATABASE))) {
            warnings.add(Jobs.MESSAGES.message("restore.no-links"));
        }
        open(unpacked);
        var rows = new ArrayList<List<Text>>();
        rows.add(JobResult.headings("restore.assignment", "restore.where", "restore.students", "restore.with-work"));
        for (AssignmentFolder assignment : assignments) {
            try {
                rows.add(row(assignment, read(assignment), "restore.in-backup"));
            } catch (InputException unusable) {
                // A course is served without its one damaged assignment, and so is restored with it.
                if (!course.holdsCourse() || Database.isOfLaterRelease(unusable)) {
                    throw unusable;
                }
                warnings.add(Jobs.MESSAGES.message(
                        "restore.unusable", CourseFolder.nameOf(assignment), asInZip(unusable, unpacked)));
            }
        }
        for (ServedAssignment served : folder.assignments()) {
            served.live().current().ifPresent(now -> rows.add(row(served.folder(), now.assignment(), "restore.now")));
        }
        return JobResult.of(Jobs.MESSAGES.message("restore.ask"))
                .warning(warnings)
                .telling(details)
                .listing(rows)
                .then(new JobResult.Step(Jobs.MESSAGES.message("restore.apply"), job -> restore(unpacked)));
    }

    private JobResult restore(Path unpacked) throws IOException {
        if (!Files.isDirectory(unpacked)) {
            throw new InputException(Jobs.MESSAGES.message("restore.gone"));
        }
        boolean wasEmpty = folder.isEmpty();
        FolderSwap swap = FolderSwap.beside(folder.root(), unpacked, wasEmpty);
        try {
            folder.reopen(swap::make);
        } catch (InputException | DatabaseUnusable unusable) {
            folder.reopen(swap::undo);
            throw unusable;
        }
        return JobResult.of(Jobs.MESSAGES.message("restore.done"))
                .telling(swap.isInSight() ? List.of(Jobs.MESSAGES.message("restore.kept", swap.kept())) : List.of())
                .then(new JobResult.Link(Jobs.MESSAGES.message("restore.open"), firstPage));
    }

    /** The teacher knows the files by their names in the zip. */
    private static Text asInZip(InputException refused, Path unpacked) {
        return language -> refused.reason()
                .in(language)
                .replace(unpacked + unpacked.getFileSystem().getSeparator(), "");
    }

    /** All that serving it would read first. */
    private static Assignment read(AssignmentFolder folder) {
        Assignment assignment = folder.read();
        folder.settings(assignment.plan());
        folder.templates();
        open(folder.root());
        return assignment;
    }

    /** Refuses one that is damaged, or that a later release has changed. */
    private static void open(Path root) {
        Path file = root.resolve(AssignmentFolder.DATABASE);
        if (Files.exists(file)) {
            try {
                Database.open(file).close();
            } catch (DatabaseUnusable unusable) {
                throw new InputException(unusable.reason());
            }
        }
    }

    /** Of every record beside a course's or an assignment's own, since most are read only when they are needed. */
    private static void requireKnownFormats(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root, 2)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                JsonNode format = tree(file).path("format");
                try {
                    if (format.isNumber()) {
                        StoredJson.requireKnown(format);
                    }
                } catch (InputException newer) {
                    throw newer.at(language -> file.toString());
                }
            }
        }
    }

    private static Optional<Instant> made(Path label) {
        try {
            return Optional.of(Instant.parse(tree(label).path("made").asText()));
        } catch (DateTimeException zippedByHand) {
            return Optional.empty();
        }
    }

    /** Empty for what is no JSON: a record's own reader tells of its damage, and other files are not ours. */
    private static JsonNode tree(Path file) {
        var mapper = new ObjectMapper();
        try {
            return Files.size(file) > TaskFile.MOST_BYTES ? mapper.missingNode() : mapper.readTree(file.toFile());
        } catch (IOException other) {
            return mapper.missingNode();
        }
    }

    private static List<Text> row(AssignmentFolder folder, Assignment assignment, String where) {
        long withWork = assignment.assignees().stream()
                .filter(assignee ->
                        folder.has("submissions/" + assignee.student().id()))
                .count();
        return List.of(
                language -> assignment.title(),
                Jobs.MESSAGES.message(where),
                language -> Integer.toString(assignment.assignees().size()),
                language -> Long.toString(withWork));
    }
}
