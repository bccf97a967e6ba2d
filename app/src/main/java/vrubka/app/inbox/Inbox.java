package vrubka.app.inbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vrubka.app.io.Parallel;
import vrubka.app.roster.Student;
import vrubka.solver.text.Bundle;

/** Gathers students' files from folders and zips and settles whose each one is. Nothing is written to disk. */
public final class Inbox {
    static final Bundle MESSAGES = new Bundle("inbox");

    private Inbox() {}

    /** Those whom a teacher may mean: by an identifier or a name, or else by the beginnings of a name's words. */
    public static List<Student> whoIs(String typed, List<Student> students) {
        var directory = new Directory(students.stream()
                .map(student -> new Recipient(student, List.of()))
                .toList());
        List<Recipient> named = directory.named(typed);
        return (named.isEmpty() ? directory.beginningWith(typed) : named)
                .stream().map(Recipient::student).toList();
    }

    /**
     * One hand-in for each student who has any, and a problem for each file that cannot be graded.
     *
     * @throws InputException if a path does not exist, or the folders hold too many files
     */
    public static Collected collect(List<Path> filesFoldersZips, List<Recipient> recipients) {
        List<Found> files = Folders.read(filesFoldersZips);
        Set<String> foldersWithAnswers = files.stream()
                .filter(file -> file instanceof Found.Content && !file.place().isIssuedFile())
                .map(file -> file.place().folder())
                .collect(Collectors.toSet());
        var attribution = new Attribution(recipients);
        var claims = new HashMap<Student, List<Claim>>();
        var problems = new ArrayList<Problem>();
        List<Found> handedIn = files.stream()
                .filter(file -> !file.place().isIssuedFile()
                        || !foldersWithAnswers.contains(file.place().folder()))
                .toList();
        for (Outcome outcome : Parallel.map(handedIn, attribution::of)) {
            if (outcome instanceof Claim claim) {
                claims.computeIfAbsent(claim.handIn().student(), student -> new ArrayList<>())
                        .add(claim);
            } else if (outcome instanceof Outcome.Rejected rejected) {
                problems.add(rejected.problem());
            }
        }
        var handIns = new ArrayList<HandIn>();
        for (Recipient recipient : recipients) {
            List<Claim> own = claims.get(recipient.student());
            if (own != null) {
                handIns.add(Versions.resolve(recipient, own, problems));
            }
        }
        return new Collected(handIns, problems);
    }
}
