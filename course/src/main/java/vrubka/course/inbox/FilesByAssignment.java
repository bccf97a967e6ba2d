package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import vrubka.course.io.Parallel;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.TypeList;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * A pile of files sorted among several assignments by the tasks that they answer.
 *
 * @param piles by the assignment's name, for those that got any
 * @param unplaced the files that went nowhere
 */
public record FilesByAssignment(Map<String, UnsortedFiles> piles, List<Problem> unplaced) {
    private static final Bundle MESSAGES = new Bundle("term");

    /** An assignment, as {@link Inbox#collect} needs it. */
    public record Addressee(
            String name, List<Recipient> recipients, TypeList types, boolean numbered, Language language) {}

    /**
     * What one assignment makes of one file.
     *
     * @param tasks those of its own that the file names
     * @param sureness 2 if it would be graded with no doubt of its sender, 1 if with one, and 0 if not at all
     */
    private record Claim(String name, Set<String> tasks, int sureness) {}

    /** A file that names no task goes with those beside it, so that it is listed among the right refusals. */
    public static FilesByAssignment of(UnsortedFiles pile, List<Addressee> addressees) {
        List<Reader> readers = addressees.stream().map(Reader::new).toList();
        List<Found> files = pile.files();
        List<List<Claim>> claims = Parallel.map(files, file -> claims(file, readers));
        var byFolder = new HashMap<String, Set<String>>();
        var all = new TreeSet<String>();
        for (int i = 0; i < files.size(); i++) {
            if (!overlap(claims.get(i))) {
                all.addAll(names(claims.get(i)));
                byFolder.computeIfAbsent(files.get(i).place().folder(), folder -> new TreeSet<>())
                        .addAll(names(claims.get(i)));
            }
        }
        var piles = new LinkedHashMap<String, List<Found>>();
        var unplaced = new ArrayList<Problem>();
        for (int i = 0; i < files.size(); i++) {
            Found file = files.get(i);
            List<String> names = names(claims.get(i));
            if (overlap(claims.get(i))) {
                unplaced.add(problem(file, MESSAGES.message("file.ambiguous", names)));
                continue;
            }
            if (names.isEmpty()) {
                names = Stream.of(byFolder.getOrDefault(file.place().folder(), Set.of()), all)
                        .filter(neighbours -> neighbours.size() == 1)
                        .findFirst()
                        .map(List::copyOf)
                        .orElse(List.of());
            }
            names.forEach(name ->
                    piles.computeIfAbsent(name, first -> new ArrayList<>()).add(file));
            if (names.isEmpty()) {
                unplaced.add(problem(
                        file,
                        file instanceof Found.Unusable unusable ? unusable.cause() : MESSAGES.message("file.nowhere")));
            }
        }
        var sorted = new LinkedHashMap<String, UnsortedFiles>();
        piles.forEach((name, own) -> sorted.put(name, new UnsortedFiles(own)));
        return new FilesByAssignment(sorted, unplaced);
    }

    /** Of the assignments that share a task, only those that know the sender best. */
    private static List<Claim> claims(Found file, List<Reader> readers) {
        List<Submission> submissions = file instanceof Found.Content content ? submissions(content.bytes()) : List.of();
        List<Claim> claims = readers.stream()
                .map(reader -> reader.claim(file, submissions))
                .filter(claim -> !claim.tasks().isEmpty())
                .toList();
        return claims.stream()
                .filter(claim -> claims.stream().noneMatch(other -> beats(other, claim)))
                .toList();
    }

    private static boolean beats(Claim one, Claim other) {
        return one.tasks().containsAll(other.tasks())
                && (one.sureness() == other.sureness()
                        ? one.tasks().size() > other.tasks().size()
                        : one.sureness() > other.sureness());
    }

    private static List<Submission> submissions(byte[] bytes) {
        return submission(bytes)
                .map(List::of)
                .orElseGet(() -> Wrappers.piecesOf(bytes).stream()
                        .flatMap(piece -> submission(piece).stream())
                        .toList());
    }

    private static Optional<Submission> submission(byte[] bytes) {
        try {
            return Optional.of(SubmissionReader.read(bytes));
        } catch (InputException broken) {
            return Optional.empty();
        }
    }

    private static boolean overlap(List<Claim> claims) {
        List<String> tasks =
                claims.stream().flatMap(claim -> claim.tasks().stream()).toList();
        return Set.copyOf(tasks).size() < tasks.size();
    }

    private static List<String> names(List<Claim> claims) {
        return claims.stream().map(Claim::name).toList();
    }

    private static Problem problem(Found file, Text cause) {
        return new Problem(file.place().origin(), Optional.empty(), cause);
    }

    /** Looks at files with one assignment's eyes. */
    private record Reader(Addressee to, StudentLookup directory, Attribution attribution) {
        Reader(Addressee to) {
            this(to, new StudentLookup(to.recipients()));
        }

        Reader(Addressee to, StudentLookup directory) {
            this(to, directory, new Attribution(to.recipients(), directory, to.numbered(), Set.of()));
        }

        Claim claim(Found file, List<Submission> submissions) {
            if (file instanceof Found.Table table) {
                // A table names no task, and is one assignment's only.
                List<Outcome> rows = new PaperRows(
                                table, to.recipients(), to.types(), directory, to.numbered(), to.language())
                        .read();
                boolean fits = sureness(rows) > 0 || rows.stream().anyMatch(Outcome.Unfilled.class::isInstance);
                return new Claim(to.name(), fits ? Set.of("table") : Set.of(), sureness(rows));
            }
            var tasks = new HashSet<String>();
            submissions.forEach(submission -> tasks.addAll(attribution.issuedTasksIn(submission)));
            if (submissions.isEmpty() && file instanceof Found.Content broken) {
                tasks.addAll(attribution.tasksMentionedIn(broken));
            }
            return new Claim(to.name(), tasks, tasks.isEmpty() ? 0 : sureness(attribution.of(file)));
        }

        private static int sureness(List<Outcome> outcomes) {
            return outcomes.stream()
                    .mapToInt(outcome -> outcome instanceof Outcome.Taken taken
                            ? (taken.handIn().doubtful() ? 1 : 2)
                            : (outcome instanceof Outcome.Signed ? 1 : 0))
                    .max()
                    .orElse(0);
        }
    }
}
