package vrubka.course.inbox;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vrubka.grader.reading.Submission;
import vrubka.solver.text.Text;

/** Settles a file for a numbered variant: the variant is that of its tasks, and the name is whichever it comes with. */
record Signing(StudentLookup directory) {
    static Outcome signed(String name, HandIn work) {
        return new Outcome.Signed(
                name,
                work.noted(Inbox.MESSAGES.message("note.variant", work.student().label()), false));
    }

    /** Empty if neither the file, nor Moodle, nor its path gives a name. */
    Optional<Outcome> of(Found.Content file, Submission submission, List<String> answered, List<Recipient> variants) {
        // Printed rows are given out again and again, so a task may be in several variants.
        Recipient variant = variants.stream()
                .max(Comparator.comparingLong(
                        owner -> answered.stream().filter(owner::has).count()))
                .orElseThrow();
        Optional<String> uploader = file.place().moodleName().flatMap(Signers::nameIn);
        return submission
                .student()
                .flatMap(Signers::nameIn)
                .or(() -> uploader)
                .or(() -> signerInPath(file.place()))
                .map(name -> {
                    List<Text> notes = uploader.stream()
                            .filter(other -> !StudentLookup.isSamePerson(name, other))
                            .<Text>map(other -> Inbox.MESSAGES.message("note.other-uploader", other))
                            .toList();
                    return signed(name, file.handIn(submission, variant, notes, !notes.isEmpty()));
                });
    }

    private Optional<String> signerInPath(Place place) {
        return directory.namedBy(place).stream()
                .map(Recipient::student)
                .filter(student -> !Signers.isVariant(student))
                .map(student -> student.person().name())
                .findFirst();
    }
}
