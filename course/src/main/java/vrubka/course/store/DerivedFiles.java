package vrubka.course.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * The files of a folder that people open and the program never reads: gradebooks, reports, feedback and sheets. One of
 * them that is held stops nothing. Its new version waits under {@code .vrubka/waiting} until it can take its place.
 */
record DerivedFiles(Path root) {
    /** What is staged for a file that is to be deleted. */
    static final String REMOVAL = "This file is to be deleted.\n";

    private static final Pattern NAME = Pattern.compile("students|teacher|feedback|.*\\.(xlsx|csv|html|pdf)");
    private static final Bundle MESSAGES = new Bundle("store");

    /** Whether an entry at the top of the folder is derived, with all that is in it. */
    static boolean includes(Path entry) {
        return NAME.matcher(entry.getFileName().toString()).matches();
    }

    /** Whether the file is in its place or on its way there. */
    boolean has(String path) {
        return Files.exists(root.resolve(path)) || waits(path);
    }

    boolean waits(String path) {
        return Files.exists(waiting().resolve(path));
    }

    boolean anyWaits() {
        return Files.exists(waiting());
    }

    /** Empties a tree of new versions into the folder, and keeps those whose places are held. */
    void deliver(Path tree) throws IOException {
        for (Path file : Moves.filesIn(waiting())) {
            if (Files.exists(tree.resolve(file))) {
                Moves.patiently(() -> Files.delete(waiting().resolve(file)));
            }
        }
        moveWhatIsFree(tree, root);
        for (Path file : Moves.filesIn(tree)) {
            Path version = tree.resolve(file);
            if (changedSince(version, root.resolve(file))) {
                // The held file bears a date in the future, which must not pass for a later edit.
                Files.setLastModifiedTime(version, Files.getLastModifiedTime(root.resolve(file)));
            }
            Files.createDirectories(waiting().resolve(file).getParent());
            Moves.patiently(() -> Moves.rename(version, waiting().resolve(file)));
        }
    }

    /** Replaces the files that have been let go, but for those that somebody has saved in the meantime. */
    void catchUp() {
        try {
            for (Path file : Moves.filesIn(waiting())) {
                if (!changedSince(waiting().resolve(file), root.resolve(file))) {
                    replaceIfFree(waiting().resolve(file), root.resolve(file));
                }
            }
            Moves.prune(waiting());
        } catch (IOException e) {
            // They go on waiting, and are still listed as out of date.
        }
    }

    List<Text> outOfDate() {
        var held = new ArrayList<String>();
        var edited = new ArrayList<String>();
        try {
            for (Path file : Moves.filesIn(waiting())) {
                Path target = root.resolve(file);
                (changedSince(waiting().resolve(file), target) ? edited : held).add(target.toString());
            }
        } catch (IOException | UncheckedIOException e) {
            // Another run is putting them in place at this moment.
        }
        var warnings = new ArrayList<Text>();
        if (!held.isEmpty()) {
            warnings.add(MESSAGES.message(held.size() == 1 ? "out-of-date" : "out-of-date.several", held));
        }
        edited.forEach(file -> warnings.add(MESSAGES.message("out-of-date.edited", file)));
        return warnings;
    }

    private Path waiting() {
        return root.resolve(Transaction.WORK_FOLDER).resolve("waiting");
    }

    private static void moveWhatIsFree(Path source, Path target) throws IOException {
        if (!Files.isDirectory(source)) {
            replaceIfFree(source, target);
        } else if (Files.exists(target) || !moveWhole(source, target)) {
            for (Path child : Moves.children(source)) {
                moveWhatIsFree(child, target.resolve(child.getFileName()));
            }
        }
    }

    private static boolean moveWhole(Path folder, Path target) {
        try {
            Moves.rename(folder, target);
            return true;
        } catch (IOException oneOfItsFilesIsOpen) {
            return false;
        }
    }

    private static void replaceIfFree(Path version, Path target) {
        try {
            if (Files.exists(target)) {
                Moves.requireFree(target);
            } else {
                Files.createDirectories(target.toAbsolutePath().getParent());
            }
            if (isRemoval(version)) {
                Files.deleteIfExists(target);
                Files.delete(version);
            } else {
                Moves.rename(version, target);
            }
        } catch (IOException held) {
            // The version stays where it is.
        }
    }

    private static boolean isRemoval(Path version) throws IOException {
        return Files.size(version) == REMOVAL.length()
                && Arrays.equals(Files.readAllBytes(version), REMOVAL.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean changedSince(Path version, Path target) throws IOException {
        FileTime made = Files.getLastModifiedTime(version);
        return Files.isRegularFile(target) && Files.getLastModifiedTime(target).compareTo(made) > 0;
    }
}
