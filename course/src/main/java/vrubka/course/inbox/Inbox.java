package vrubka.course.inbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.course.roster.Student;
import vrubka.solver.TypeList;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** Gathers students' files from folders and zips and settles whose each one is. Nothing is written to disk. */
public final class Inbox {
    static final Bundle MESSAGES = new Bundle("inbox");

    /** A file in a folder of this name is known by its own name alone: the teacher has never seen that path. */
    static final String UPLOADED = ".uploaded";

    private Inbox() {}

    /** Where to keep one of the files that were sent together from a browser, which may be namesakes. */
    public static Path forUpload(Path scratch, int number) {
        return scratch.resolve(Integer.toString(number)).resolve(UPLOADED);
    }

    /** Those whom a teacher may mean: by an identifier or a name, or else by the beginnings of a name's words. */
    public static List<Student> whoIs(String typed, List<Student> students) {
        StudentLookup directory = StudentLookup.of(students);
        List<Recipient> named = directory.named(typed);
        return (named.isEmpty() ? directory.beginningWith(typed) : named)
                .stream().map(Recipient::student).toList();
    }

    /** Those whom a full name in another system's list may mean. */
    public static Function<String, List<Student>> byName(List<Student> students) {
        StudentLookup lookup = StudentLookup.of(students);
        return name -> lookup.named(name).stream().map(Recipient::student).toList();
    }

    /**
     * A hand-in for each file or typed row that can be graded, and a problem for each that cannot.
     *
     * @param numbered whether the variants were issued by number, to nobody in particular
     * @param language that of the table of paper hand-ins
     * @throws InputException if a path does not exist, or the folders hold too many files
     */
    public static Collected collect(
            List<Path> filesFoldersZips,
            List<Recipient> recipients,
            TypeList types,
            boolean numbered,
            Language language) {
        return collect(UnsortedFiles.read(filesFoldersZips), recipients, types, numbered, language);
    }

    /** The same for files that have been read already. */
    public static Collected collect(
            UnsortedFiles pile, List<Recipient> recipients, TypeList types, boolean numbered, Language language) {
        List<Found> files = pile.files();
        Set<String> withAnswers = folders(
                files.stream().filter(file -> file instanceof Found.Content).toList());
        List<Found> issued =
                files.stream().filter(file -> file.place().isIssuedFile()).toList();
        var directory = new StudentLookup(recipients);
        var attribution = new Attribution(recipients, directory, numbered, folders(issued));
        var outcomes = new ArrayList<>(new Gathered(directory, attribution)
                .attribute(files.stream()
                        .filter(file -> !(file instanceof Found.Table))
                        .filter(file -> !file.place().isIssuedFile()
                                || !withAnswers.contains(file.place().folder()))
                        .toList()));
        for (Found file : files) {
            if (file instanceof Found.Table table) {
                outcomes.addAll(new PaperRows(table, recipients, types, directory, numbered, language).read());
            }
        }
        return sorted(outcomes, recipients.stream().map(Recipient::student).toList());
    }

    private static Set<String> folders(List<Found> files) {
        return files.stream().map(file -> file.place().folder()).collect(Collectors.toSet());
    }

    private static Collected sorted(List<Outcome> outcomes, List<Student> students) {
        var signers = new Signers(students);
        var sent = new LinkedHashMap<Student, List<HandIn>>();
        students.forEach(student -> sent.put(student, new ArrayList<>()));
        var blanks = new ArrayList<Blank>();
        var problems = new ArrayList<Problem>();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Rejected rejected) {
                problems.add(rejected.problem());
            } else if (outcome instanceof Outcome.Unfilled unfilled) {
                blanks.add(unfilled.blank());
            } else {
                HandIn work = outcome instanceof Outcome.Signed signed
                        ? signers.take(signed)
                        : ((Outcome.Taken) outcome).handIn();
                sent.computeIfAbsent(work.student(), signer -> new ArrayList<>())
                        .add(work);
            }
        }
        var handIns = new ArrayList<HandIn>();
        sent.values().forEach(own -> handIns.addAll(Versions.inOrder(own, problems)));
        return new Collected(handIns, blanks, problems, signers.added());
    }
}
