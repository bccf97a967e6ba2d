package vrubka.course.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import vrubka.course.cache.CacheFolder;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Slot;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.exercise.TaskNames;
import vrubka.course.io.FileFaults;
import vrubka.course.io.InputFile;
import vrubka.course.io.Json;
import vrubka.course.settings.Settings;
import vrubka.course.settings.SettingsReader;
import vrubka.course.settings.SettingsWriter;
import vrubka.course.tasks.TaskFile;
import vrubka.course.tasks.TaskJson;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.TablePlace;
import vrubka.templates.Templates;

/** The folder that holds an assignment. All its changes go through a {@link Transaction}. */
public record AssignmentFolder(Path root) {
    public static final String SETTINGS = "settings.yaml";

    /** The database of the web server. */
    public static final String DATABASE = "web.sqlite";

    /** The server's ties to Moodle, in the root of the folder that is served. */
    public static final String LTI_DATABASE = "lti.sqlite";

    /** What makes a folder a course's, and not an assignment's. */
    public static final String COURSE = "course.json";

    private static final String PREVIOUS_SETTINGS = "settings.previous.yaml";
    private static final String ASSIGNMENT = "assignment.json";
    private static final String TASKS = "tasks.jsonl";
    private static final String REPLACED_TASKS = "replaced-tasks.jsonl";
    private static final String TEMPLATES = "templates.json";
    private static final String EXERCISES = "exercises.json";
    private static final String HANDOUTS = "handouts.json";
    private static final Bundle MESSAGES = new Bundle("store");

    /** Enough to outwait a server that is storing hand-ins. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** What may lie in a folder that its owner would call empty. */
    private static final Set<String> LITTER = Set.of(
            Transaction.WORK_FOLDER,
            ExerciseShelf.FOLDER,
            ".DS_Store",
            "Thumbs.db",
            "desktop.ini",
            DATABASE,
            DATABASE + "-wal",
            DATABASE + "-shm",
            LTI_DATABASE,
            LTI_DATABASE + "-wal",
            LTI_DATABASE + "-shm");

    /** Whether an assignment was ever committed here, even by a run that was then cut short. */
    public boolean holdsAssignment() {
        return (has(ASSIGNMENT) || isCommitting()) && !holdsCourse();
    }

    /** The same of a course. */
    public boolean holdsCourse() {
        return has(Transaction.WORK_FOLDER + "/committed/" + COURSE) || has(COURSE);
    }

    /** Refuses a course's folder, and says which to name in its place. */
    public void refuseCourse() {
        if (!holdsCourse()) {
            return;
        }
        try {
            List<String> inside = Moves.children(root).stream()
                    .filter(child -> new AssignmentFolder(child).holdsAssignment())
                    .map(Path::toString)
                    .toList();
            throw new InputException(
                    inside.isEmpty()
                            ? MESSAGES.message("is-course.empty", root, root.resolve("hw1"))
                            : MESSAGES.message("is-course", root, inside));
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    /** Whether a run is moving its files into place, or was stopped while it did. */
    public boolean isCommitting() {
        return has(Transaction.WORK_FOLDER + "/committed");
    }

    /** Warnings about the files that do not show the last change, because they could not be replaced. Takes no lock. */
    public List<Text> outOfDate() {
        var warnings = new ArrayList<>(new DerivedFiles(root).outOfDate());
        if (isCommitting() && has(Transaction.UNFINISHED)) {
            warnings.add(MESSAGES.message("unfinished", root));
        }
        return warnings;
    }

    /** Brings those files up to date, unless they are still held or another run is at work. */
    public void catchUp() {
        if (new DerivedFiles(root).anyWaits() || isCommitting()) {
            try {
                begin(Duration.ZERO).close();
            } catch (InputException notNow) {
                // They are still listed as out of date.
            }
        }
    }

    /** The files that {@link #read}, {@link #settings} and {@link #templates()} depend on. */
    public List<Path> definingFiles() {
        return List.of(
                root.resolve(ASSIGNMENT),
                root.resolve(TASKS),
                root.resolve(REPLACED_TASKS),
                root.resolve(SETTINGS),
                root.resolve(TEMPLATES),
                root.resolve(EXERCISES));
    }

    /** A file among those that only the program uses. */
    public Path workFile(String name) {
        return root.resolve(Transaction.WORK_FOLDER).resolve(name);
    }

    public CacheFolder cache() {
        return new CacheFolder(workFile(CacheFolder.NAME));
    }

    /** Whether a new version of this derived file is waiting to take its place. */
    public boolean isOutOfDate(String path) {
        return new DerivedFiles(root).waits(path);
    }

    public boolean has(String path) {
        return Files.exists(root.resolve(path));
    }

    /**
     * Locks the folder of an assignment.
     *
     * @throws InputException if it holds none
     */
    public Transaction begin() {
        return begin(PATIENCE);
    }

    /** The same, waiting so long for another process to finish. */
    public Transaction begin(Duration patience) {
        if (!holdsAssignment()) {
            refuseCourse();
            throw new InputException(MESSAGES.message("no-assignment", root));
        }
        return Transaction.begin(root, patience);
    }

    /**
     * Locks an absent or empty folder for a new assignment.
     *
     * @throws InputException if it holds anything
     */
    public Transaction beginNew() {
        requireEmpty();
        Transaction transaction = Transaction.begin(root, PATIENCE);
        if (holdsAssignment() || holdsCourse()) {
            transaction.close();
            throw new InputException(MESSAGES.message("busy", root));
        }
        return transaction;
    }

    /**
     * Reads the assignment.
     *
     * @throws InputException if its files are damaged or of a newer format
     */
    public Assignment read() {
        refuseCourse();
        StoredAssignment stored =
                StoredJson.read(root.resolve(ASSIGNMENT), StoredAssignment.class, Function.identity());
        OwnExercises own = exercises();
        for (String slot : StoredJson.interpret(root.resolve(ASSIGNMENT), () -> List.copyOf(stored.tasks()))) {
            if (ExerciseFile.hasEnding(slot) && own.file(slot).isEmpty()) {
                throw StoredJson.damaged(root.resolve(EXERCISES));
            }
        }
        List<Task> tasks = tasks(TASKS, own);
        int expected = StoredJson.interpret(root.resolve(ASSIGNMENT), stored::replacedTasks);
        List<Task> replaced = expected == 0 ? List.of() : tasks(REPLACED_TASKS, own);
        if (replaced.size() != expected) {
            throw StoredJson.damaged(root.resolve(REPLACED_TASKS));
        }
        Assignment assignment =
                StoredJson.interpret(root.resolve(ASSIGNMENT), () -> stored.assignment(tasks, replaced, own));
        if (assignment.tasks().size() != tasks.size()
                || !assignment.enrolled().stream()
                        .allMatch(assignee -> fits(assignee, assignment.plan().slots()))) {
            throw StoredJson.damaged(root.resolve(TASKS));
        }
        return assignment;
    }

    public void write(Assignment assignment, Transaction transaction) {
        transaction.write(ASSIGNMENT, StoredJson.write(StoredAssignment.of(assignment)));
        Plan plan = assignment.plan();
        transaction.write(TASKS, TaskJson.lines(assignment.tasks(), plan.own(), plan.language()));
        if (!assignment.replacedTasks().isEmpty()) {
            transaction.write(REPLACED_TASKS, TaskJson.lines(assignment.replacedTasks(), plan.own(), plan.language()));
        }
    }

    /** The folder's own settings file, which the teacher may have edited or deleted. */
    public Settings settings(Plan plan) {
        return has(SETTINGS)
                ? SettingsReader.read(root.resolve(SETTINGS), new TaskNames(plan.own(), false))
                : Settings.NONE;
    }

    /** The teacher's files as they were issued. */
    public OwnExercises exercises() {
        return has(EXERCISES)
                ? StoredJson.read(root.resolve(EXERCISES), StoredExercises.class, stored -> stored.read(root))
                : OwnExercises.NONE;
    }

    /**
     * Keeps the files with the assignment.
     *
     * @throws InputException if they are more than could be read back
     */
    public void write(OwnExercises own, Transaction transaction) {
        byte[] json = StoredJson.write(StoredExercises.of(own, root)).getBytes(StandardCharsets.UTF_8);
        if (json.length > TaskFile.MOST_BYTES) {
            throw new InputException(new Bundle("own-exercises").message("too-large"));
        }
        transaction.write(EXERCISES, json);
    }

    /** Writes the settings file anew. The old one is kept beside it, since it may hold the teacher's notes. */
    public List<Text> writeSettings(Assignment assignment, MarkingRules rules, Transaction transaction) {
        transaction.write(SETTINGS, SettingsWriter.write(assignment.title(), assignment.plan(), rules));
        if (!has(SETTINGS)) {
            return List.of();
        }
        transaction.write(
                PREVIOUS_SETTINGS,
                InputFile.of(root.resolve(SETTINGS), InputFile.MEGABYTE).text());
        return List.of(MESSAGES.message("settings-replaced", root.resolve(SETTINGS), PREVIOUS_SETTINGS));
    }

    /** The templates that the assignment's documents are made with. */
    public Templates templates() {
        Path file = root.resolve(TEMPLATES);
        return has(TEMPLATES)
                ? StoredJson.read(file, StoredTemplates.class, stored -> new Templates(stored.files(), file.toString()))
                : Templates.BUILT_IN;
    }

    /** The given templates, which are kept from now on, or else those that were kept before. */
    public Templates templates(Optional<Templates> given, Transaction transaction) {
        given.ifPresent(templates ->
                transaction.write(TEMPLATES, StoredJson.write(new StoredTemplates(Json.FORMAT, templates.own()))));
        return given.orElseGet(this::templates);
    }

    /** Where the assignment's reference tables are. */
    public TablePlace tablePlace() {
        return has(HANDOUTS)
                ? StoredJson.read(
                        root.resolve(HANDOUTS),
                        StoredHandouts.class,
                        stored -> Words.parse(TablePlace.class, stored.tables()).orElseThrow())
                : TablePlace.SHEET;
    }

    public void write(TablePlace tables, Transaction transaction) {
        transaction.write(HANDOUTS, StoredJson.write(new StoredHandouts(Json.FORMAT, Words.of(tables))));
    }

    /** Refuses a folder that holds anything of its owner's. Writes nothing. */
    public void requireEmpty() {
        requireEmpty(name -> false);
    }

    /** The same, but for the entries whose names are welcome. */
    public void requireEmpty(Predicate<String> welcome) {
        refuseCourse();
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new InputException(MESSAGES.message("not-folder", root));
        }
        try {
            if (Files.exists(root)
                    && !Moves.children(root).stream()
                            .map(child -> child.getFileName().toString())
                            .allMatch(welcome.or(LITTER::contains))) {
                throw new InputException(MESSAGES.message("foreign", root));
            }
        } catch (IOException e) {
            throw FileFaults.writing(root, e);
        }
    }

    private List<Task> tasks(String path, OwnExercises own) {
        TaskFile tasks = TaskFile.read(
                InputFile.of(root.resolve(path), 4 * TaskFile.MOST_BYTES), TaskFile.Sources.of(own.catalogue()));
        if (!tasks.refusals().isEmpty()) {
            throw new InputException(tasks.refusals().get(0));
        }
        return tasks.tasks();
    }

    private static boolean fits(Assignee assignee, List<Slot> slots) {
        return assignee.tasks().size() == slots.size()
                && IntStream.range(0, slots.size())
                        .allMatch(i -> slots.get(i).types().stream()
                                .anyMatch(type -> type.name()
                                        .equals(assignee.tasks().get(i).type())));
    }
}
