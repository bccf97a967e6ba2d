package vrubka.course.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.course.issuing.Generating;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.Roster;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Moves;
import vrubka.course.store.StoredJson;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** The folder that holds a course. Whoever needs its lock and an assignment's takes the course's first. */
public record CourseFolder(Path root) {
    private static final String COURSE = AssignmentFolder.COURSE;

    /** Enough to outwait the issue of an assignment. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The course in which this assignment's folder lies or is to lie, whether or not the course lists it yet. */
    public static Optional<CourseFolder> around(AssignmentFolder assignment) {
        Path given = assignment.root().normalize();
        Path parent = given.getParent() == null || given.endsWith("..")
                ? given.toAbsolutePath().normalize().getParent()
                : given.getParent();
        return Optional.ofNullable(parent).map(CourseFolder::new).filter(CourseFolder::holdsCourse);
    }

    /** What a course calls the assignment in this folder. */
    public static String nameOf(AssignmentFolder assignment) {
        Path path = assignment.root().toAbsolutePath().normalize();
        try {
            // Windows finds «HW1» as «hw1».
            path = path.toRealPath(LinkOption.NOFOLLOW_LINKS);
        } catch (IOException absent) {
            // It will be made under the name given.
        }
        return String.valueOf(path.getFileName());
    }

    /** Whether a course was ever committed here, even by a run that was then cut short. */
    public boolean holdsCourse() {
        return top().holdsCourse();
    }

    public AssignmentFolder assignment(String name) {
        return new AssignmentFolder(root.resolve(name));
    }

    public AssignmentFolder assignment(CourseAssignment listed) {
        return assignment(listed.folder());
    }

    /** The assignments that lie in it, whether or not it lists them. */
    public List<AssignmentFolder> subFolders() {
        return children().stream()
                .filter(FolderNames::staysInside)
                .map(this::assignment)
                .filter(AssignmentFolder::holdsAssignment)
                .toList();
    }

    /** The files that {@link #read} depends on. */
    public List<Path> definingFiles() {
        return List.of(root.resolve(COURSE));
    }

    /** The server's database, with the term's links. */
    public Path database() {
        return root.resolve(AssignmentFolder.DATABASE);
    }

    /** A file among those that only the program uses. */
    public Path workFile(String name) {
        return top().workFile(name);
    }

    /** As {@link AssignmentFolder#outOfDate}, of the course's own files. */
    public List<Text> outOfDate() {
        return top().outOfDate();
    }

    /**
     * Locks the folder, and finishes what a killed run had committed.
     *
     * @throws InputException if it holds no course, or is busy
     */
    public Transaction begin() {
        return begin(PATIENCE);
    }

    /** The same, waiting so long for another run to finish. */
    public Transaction begin(Duration patience) {
        requireCourse();
        Transaction transaction = Transaction.begin(root, patience);
        try {
            new MoveIntoCourse(this).finish();
            return transaction;
        } catch (RuntimeException failure) {
            transaction.close();
            throw failure;
        }
    }

    /**
     * Reads the course. Takes no lock.
     *
     * @throws InputException if there is none, or its file is damaged or of a newer format
     */
    public Course read() {
        requireCourse();
        return StoredJson.read(root.resolve(COURSE), StoredCourse.class, StoredCourse::course);
    }

    public void write(Course course, Transaction transaction) {
        transaction.write(COURSE, StoredJson.write(StoredCourse.of(course)));
    }

    /** Reads, changes and writes the course under its lock. */
    public Course change(UnaryOperator<Course> change) {
        try (Transaction transaction = begin()) {
            Course after = change.apply(read());
            save(after, transaction);
            return after;
        }
    }

    /** Commits the course if it has changed. The lock is kept. */
    void save(Course course, Transaction transaction) {
        if (!course.equals(read())) {
            write(course, transaction);
            transaction.commitDurably();
        }
    }

    /** A new course, and what the teacher is to be told of its list. */
    public record Created(Course course, List<Text> warnings) {}

    /**
     * Starts a course in a folder that is absent or holds only a server's database, class lists and assignments.
     *
     * @param title blank for the usual one
     * @throws InputException if the folder holds anything else
     */
    public Created create(String title, Language language, Roster roster) {
        Enrolment enrolment = Enrolment.of(List.of(), roster.people());
        Generating.requireCount(enrolment.all().size());
        Course course = Course.of(title, language, enrolment.all());
        requireRoom();
        try (Transaction transaction = Transaction.begin(root, PATIENCE)) {
            requireRoom();
            write(course, transaction);
            transaction.commitDurably();
        }
        return new Created(
                course,
                Stream.concat(roster.warnings().stream(), enrolment.warnings().stream())
                        .toList());
    }

    /** The names of all that lies in the folder. */
    public List<String> children() {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try {
            return Moves.children(root).stream()
                    .map(child -> child.getFileName().toString())
                    .toList();
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    private void requireRoom() {
        if (holdsCourse()) {
            throw new InputException(Course.MESSAGES.message("exists", root));
        }
        if (top().holdsAssignment()) {
            throw new InputException(Course.MESSAGES.message("is-assignment", root));
        }
        if (around(top()).isPresent()) {
            throw new InputException(Course.MESSAGES.message("nested", root));
        }
        top().requireEmpty(name -> assignment(name).holdsAssignment() || isClassList(name));
    }

    private static boolean isClassList(String name) {
        return name.matches("(?i)(?!gradebook).*\\.(xlsx?|ods|csv|tsv|txt|docx|odt)");
    }

    private void requireCourse() {
        if (!holdsCourse()) {
            throw new InputException(Course.MESSAGES.message("no-course", root));
        }
    }

    /** A course's folder is locked and written just as an assignment's is. */
    private AssignmentFolder top() {
        return new AssignmentFolder(root);
    }
}
