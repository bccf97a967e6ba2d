package vrubka.course.term;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Message;
import vrubka.solver.text.Text;

/** Holds a course's list of assignments against its sub-folders, which the teacher may have moved about by hand. */
public record Reconciling(CourseFolder folder) {
    private static final Set<String> UNSETTLED = Set.of("gone", "copy", "unlisted", "noticed", "strangers");

    /**
     * The course as its folder now is.
     *
     * @param assignments those of the listed that can be read, by folder
     * @param warnings what was changed, and what only the teacher can settle
     */
    public record Reconciled(Course course, Map<String, Assignment> assignments, List<Text> warnings) {
        /** Without what was said of a folder that is about to be dealt with. */
        List<Text> warningsBut(String name) {
            return warnings.stream()
                    .filter(warning -> !(warning instanceof Message told
                            && UNSETTLED.contains(told.key())
                            && told.arguments().get(0).equals(name)))
                    .toList();
        }

        /** Of one that cannot be read, its folder tells why. */
        Assignment assignment(String name, CourseFolder folder) {
            return Optional.ofNullable(assignments.get(name)).orElseGet(() -> {
                try (Transaction lock = folder.assignment(name).begin()) {
                    return folder.assignment(name).read();
                }
            });
        }
    }

    /**
     * Follows renamed folders, takes in those whose students are all the course's, and tells of the rest. Locks the
     * course only if it must change.
     */
    public Reconciled run() {
        if (folder.definingFiles().stream().allMatch(Files::exists) && !new MoveIntoCourse(folder).isUnfinished()) {
            Course stored = folder.read();
            Reconciled seen = look(stored);
            if (seen.course().equals(stored)) {
                return seen;
            }
        }
        try (Transaction transaction = folder.begin()) {
            Reconciled seen = look();
            folder.save(seen.course(), transaction);
            return seen;
        }
    }

    /** The same with nothing written. */
    Reconciled look() {
        return look(folder.read());
    }

    private Reconciled look(Course stored) {
        var warnings = new ArrayList<Text>();
        var found = new TreeMap<String, Assignment>();
        var unreadable = new HashSet<String>();
        for (String name : folder.children()) {
            AssignmentFolder inside = folder.assignment(name);
            if (FolderNames.staysInside(name) && inside.holdsAssignment()) {
                try {
                    found.put(name, read(inside));
                } catch (InputException damage) {
                    unreadable.add(name);
                    warnings.add(Course.MESSAGES.message("unreadable", name, damage.reason()));
                }
            }
        }
        Course course = followed(stored, found, unreadable, warnings);
        var listed = new LinkedHashMap<String, Assignment>();
        for (Map.Entry<String, Assignment> each : found.entrySet()) {
            String name = each.getKey();
            if (course.assignment(name).isEmpty()) {
                course = noticed(course, name, each.getValue(), warnings);
            }
            if (course.assignment(name).isPresent()) {
                MatchedStudents pairing =
                        MatchedStudents.of(course, course.require(name), each.getValue(), WhoIsWho.UNSAID);
                course = course.with(pairing.listed());
                listed.put(name, each.getValue());
                if (!pairing.strangers().isEmpty()) {
                    warnings.add(Course.MESSAGES.message(
                            "strangers",
                            name,
                            pairing.strangerNames(),
                            folder.root(),
                            folder.root().resolve(name)));
                }
            }
        }
        return new Reconciled(course, listed, warnings);
    }

    /** Half-way through a commit its files may disagree; the lock waits for that, or finishes it. */
    private static Assignment read(AssignmentFolder inside) {
        try {
            return inside.read();
        } catch (InputException perhapsHalfWritten) {
            try (Transaction lock = inside.begin()) {
                return inside.read();
            }
        }
    }

    /** With each listed assignment where it now lies. One whose place another has taken is dropped. */
    private Course followed(Course stored, Map<String, Assignment> found, Set<String> unreadable, List<Text> warnings) {
        var free = new TreeMap<String, String>();
        found.forEach((name, assignment) -> free.put(name, CourseAssignment.fingerprint(assignment.plan())));
        List<CourseAssignment> astray = stored.assignments().stream()
                .filter(listed -> !unreadable.contains(listed.folder()))
                .filter(listed -> !free.remove(listed.folder(), listed.fingerprint()))
                .toList();
        Course course = stored;
        var moved = new HashMap<String, String>();
        for (CourseAssignment listed : astray) {
            Optional<String> place = free.keySet().stream()
                    .filter(name ->
                            FolderNames.isUsable(name) && listed.fingerprint().equals(free.get(name)))
                    .findFirst();
            if (place.isPresent()) {
                free.remove(place.get());
                moved.put(listed.folder(), place.get());
                warnings.add(Course.MESSAGES.message("moved", listed.folder(), place.get()));
            } else if (found.containsKey(listed.folder())) {
                course = course.without(listed.folder());
                warnings.add(Course.MESSAGES.message("replaced", listed.folder()));
            } else {
                warnings.add(Course.MESSAGES.message("gone", listed.folder(), folder.root()));
            }
        }
        UnaryOperator<String> now = name -> moved.getOrDefault(name, name);
        return course.withAssignments(course.assignments().stream()
                .map(listed -> listed.in(now.apply(listed.folder()))
                        .defending(listed.defends().map(now)))
                .toList());
    }

    /** A copy kept for safety, or last year's assignment, must not get into the gradebook unasked. */
    private Course noticed(Course course, String name, Assignment assignment, List<Text> warnings) {
        if (!FolderNames.isUsable(name)) {
            warnings.add(Course.MESSAGES.message("bad-name", name));
            return course;
        }
        Path place = folder.root().resolve(name);
        CourseAssignment entry = CourseAssignment.of(name, assignment.plan());
        Optional<CourseAssignment> original = course.assignments().stream()
                .filter(listed -> listed.fingerprint().equals(entry.fingerprint()))
                .findFirst();
        if (original.isPresent()) {
            warnings.add(Course.MESSAGES.message("copy", name, original.get().folder(), folder.root(), place));
            return course;
        }
        MatchedStudents pairing = MatchedStudents.of(course, entry, assignment, WhoIsWho.UNSAID);
        if (!pairing.strangers().isEmpty()) {
            warnings.add(Course.MESSAGES.message("unlisted", name, pairing.strangerNames(), folder.root(), place));
            return course;
        }
        warnings.add(Course.MESSAGES.message("noticed", name));
        return course.with(pairing.listed());
    }
}
