package vrubka.course.term;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vrubka.course.deal.Assignee;
import vrubka.course.io.FileFaults;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.SamePeople;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Moves;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Takes a lone assignment into a course. Nothing in it changes, so its variants, work and links stay good. */
public record Adopting(CourseFolder folder) {
    /** The name of its sub-folder, and what the teacher is to be told. */
    public record Adopted(String name, List<Text> warnings) {}

    /**
     * Moves it into the course's folder, unless it lies there. Its students who are not in the course's list join that.
     *
     * @param said about its names that are only like the course's
     * @throws InputException if it is being served, or a name is in doubt; then nothing has changed
     */
    public Adopted add(AssignmentFolder lone, WhoIsWho said) {
        try (Transaction transaction = folder.begin()) {
            lone.begin().close();
            Assignment assignment = lone.read();
            Reconciling.Reconciled found = new Reconciling(folder).look();
            Course course = found.course();
            boolean inside = liesInside(lone);
            String name = inside ? CourseFolder.nameOf(lone) : nameFor(lone, assignment, course);
            FolderNames.requireUsable(name);
            if (folder.read().assignment(name).isEmpty() || !inside) {
                refuseServed(lone);
            }
            CourseAssignment entry =
                    course.assignment(name).orElseGet(() -> CourseAssignment.of(name, assignment.plan()));
            MatchedStudents pairing = MatchedStudents.of(course, entry, assignment, said);
            refuseDoubts(pairing.questions());

            var ids = new TreeMap<>(pairing.listed().ids());
            for (Assignee stranger : pairing.strangers()) {
                Student student = SamePeople.among(stranger.student(), course.everybody());
                course = course.with(new CourseStudent(student, stranger.isWithdrawn(), Optional.empty()));
                ids.put(student.id(), stranger.student().id());
            }
            course = course.with(pairing.listed().withIds(ids));
            var warnings = new ArrayList<>(found.warningsBut(name));
            warnings.addAll(differences(course, name, assignment, pairing));
            // A crash after the move leaves a folder that the course notices.
            if (!inside) {
                move(lone.root(), folder.root().resolve(name)).ifPresent(warnings::add);
            }
            folder.save(course, transaction);
            return new Adopted(name, warnings);
        }
    }

    /**
     * Makes a lone assignment's own folder a course, with the same students under the same ids, and moves the assignment
     * into a sub-folder. Its database goes too, and must be closed. If this is cut short, {@link CourseFolder#begin}
     * finishes it.
     *
     * @param title blank for the usual one
     * @return the name of the sub-folder
     */
    public static String inPlace(AssignmentFolder lone, String title) {
        var folder = new CourseFolder(lone.root());
        if (CourseFolder.around(lone).isPresent()) {
            throw new InputException(Course.MESSAGES.message("nested", lone.root()));
        }
        String name;
        try (Transaction transaction = lone.begin()) {
            Assignment assignment = lone.read();
            Course course = Course.of(title, assignment.plan().language(), List.of());
            var ids = new TreeMap<String, String>();
            for (Assignee one : MatchedStudents.people(assignment)) {
                course = course.with(new CourseStudent(one.student(), one.isWithdrawn(), Optional.empty()));
                ids.put(one.student().id(), one.student().id());
            }
            name = FolderNames.fresh(assignment.title(), course, folder);
            folder.write(
                    course.with(CourseAssignment.of(name, assignment.plan()).withIds(ids)), transaction);
            new MoveIntoCourse(folder).plan(name, transaction);
            transaction.commitDurably();
        }
        folder.begin().close();
        return name;
    }

    private boolean liesInside(AssignmentFolder lone) {
        Optional<CourseFolder> home = CourseFolder.around(lone);
        try {
            if (home.isPresent() && !Files.isSameFile(home.get().root(), folder.root())) {
                throw new InputException(Course.MESSAGES.message(
                        "of-other-course", lone.root(), home.get().root()));
            }
        } catch (IOException e) {
            throw FileFaults.writing(lone.root(), e);
        }
        return home.isPresent();
    }

    private String nameFor(AssignmentFolder lone, Assignment assignment, Course course) {
        String fingerprint = CourseAssignment.fingerprint(assignment.plan());
        for (CourseAssignment listed : course.assignments()) {
            if (listed.fingerprint().equals(fingerprint)
                    && !Files.exists(folder.assignment(listed).root())) {
                return listed.folder();
            }
        }
        String own = CourseFolder.nameOf(lone);
        boolean taken =
                course.assignment(own).isPresent() || folder.children().stream().anyMatch(own::equalsIgnoreCase);
        return taken || !FolderNames.isUsable(own) ? FolderNames.fresh(own, course, folder) : own;
    }

    private static void refuseServed(AssignmentFolder lone) {
        Path file = lone.workFile("server.lock");
        if (!Files.exists(file)) {
            return;
        }
        boolean served;
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            served = channel.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            served = true;
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        if (served) {
            throw new InputException(Course.MESSAGES.message("served", lone.root()));
        }
    }

    private static void refuseDoubts(List<LikelyRename> questions) {
        if (!questions.isEmpty()) {
            Text lines = language -> questions.stream()
                    .map(question -> Course.MESSAGES
                            .message(
                                    "doubt",
                                    question.listed().name(),
                                    question.enrolled().label())
                            .in(language))
                    .collect(Collectors.joining());
            throw new InputException(Course.MESSAGES.message("doubts", lines));
        }
    }

    private List<Text> differences(Course course, String name, Assignment assignment, MatchedStudents pairing) {
        var told = new ArrayList<Text>();
        CourseAssignment listed = course.require(name);
        if (!pairing.strangers().isEmpty()) {
            told.add(Course.MESSAGES.message("adopted.newcomers", pairing.strangerNames()));
        }
        List<Student> lacking = course.active().stream()
                .filter(student -> listed.idOf(student.id()).isEmpty())
                .toList();
        if (!lacking.isEmpty() && listed.isForEverybody(assignment)) {
            told.add(Course.MESSAGES.message(
                    "adopted.lacking", Course.labels(lacking), folder.root().resolve(name)));
        }
        List<Student> withdrawn = course.students().stream()
                .filter(CourseStudent::withdrawn)
                .map(CourseStudent::student)
                .filter(student -> listed.idOf(student.id())
                        .flatMap(assignment::enrolled)
                        .filter(one -> !one.isWithdrawn())
                        .isPresent())
                .toList();
        if (!withdrawn.isEmpty()) {
            told.add(Course.MESSAGES.message("adopted.withdrawn", Course.labels(withdrawn), folder.root()));
        }
        course.assignments().stream()
                .filter(other ->
                        !other.folder().equals(name) && other.fingerprint().equals(listed.fingerprint()))
                .forEach(twin -> told.add(Course.MESSAGES.message("adopted.twin", name, twin.folder())));
        return told;
    }

    /** From another disk it is copied, and the original is left for the teacher to delete. */
    private Optional<Text> move(Path source, Path target) {
        try {
            try {
                Moves.rename(source.toRealPath(), target);
                return Optional.empty();
            } catch (AtomicMoveNotSupportedException otherDisk) {
                Path copy = folder.workFile("arriving");
                Moves.delete(copy);
                copy(source.toRealPath(), copy);
                Moves.patiently(() -> Moves.rename(copy, target));
                return Optional.of(Course.MESSAGES.message("adopted.copied", source));
            }
        } catch (IOException e) {
            throw new InputException(Course.MESSAGES.message("cannot-move", source, FileFaults.cause(e)));
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        Files.copy(source, target, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : Moves.children(source)) {
                copy(child, target.resolve(child.getFileName()));
            }
        }
    }
}
