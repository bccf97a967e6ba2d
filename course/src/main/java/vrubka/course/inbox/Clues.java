package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.solver.text.Text;

/**
 * What tells who sent a file, apart from its tasks.
 *
 * @param signature the file's "student" field
 * @param byPath those whom its Moodle folder, its folder or its own name may mean
 * @param bySurname those whose surname alone is in its path
 */
record Clues(
        Place place,
        Optional<String> signature,
        List<Recipient> byPath,
        List<Recipient> bySignature,
        List<Recipient> bySurname) {

    /** Several if they are namesakes, none if the file names nobody in the class. */
    List<Recipient> senders() {
        return byPath.isEmpty() ? bySignature : narrow(byPath, bySignature);
    }

    /** Those owners of the file's tasks who may have sent it. */
    List<Recipient> fitting(List<Recipient> owners) {
        return narrow(senders().isEmpty() ? owners : common(senders(), owners), bySurname);
    }

    /** Whether the only name on the file is nothing like this student's. */
    boolean isStrangerTo(Recipient owner) {
        return senders().isEmpty()
                && signature
                        .filter(name -> !StudentLookup.resembles(name, owner.student()))
                        .isPresent();
    }

    /** Why somebody else may have sent it. */
    List<Text> doubtsAbout(Recipient sender) {
        var doubts = new ArrayList<Text>();
        if (senders().isEmpty() || signedByNamesakeOf(sender)) {
            doubts.add(signature
                    .map(name -> Inbox.MESSAGES.message("note.misspelled", name))
                    .orElseGet(() -> Inbox.MESSAGES.message("note.unsigned")));
        }
        if (byPath.isEmpty()) {
            place.moodleName().ifPresent(name -> doubts.add(Inbox.MESSAGES.message("note.unknown-folder", name)));
        }
        if (!bySurname.isEmpty() && !bySurname.contains(sender)) {
            doubts.add(Inbox.MESSAGES.message("note.other-surname", place.origin(), labels(bySurname)));
        }
        return doubts;
    }

    /** A note, if the path and the tasks agree against the signature. */
    Optional<Text> overruledSignature(Recipient sender) {
        return signature
                .filter(name -> !byPath.isEmpty() && !bySignature.contains(sender))
                .map(name -> Inbox.MESSAGES.message("note.other-name", name));
    }

    static List<String> labels(List<Recipient> recipients) {
        return recipients.stream().map(recipient -> recipient.student().label()).toList();
    }

    /** The first of two namesakes may have the bare name for a label. */
    private boolean signedByNamesakeOf(Recipient sender) {
        return senders().stream()
                .filter(other -> !other.equals(sender))
                .anyMatch(other -> signature.equals(Optional.of(other.student().label())));
    }

    private static List<Recipient> narrow(List<Recipient> candidates, List<Recipient> clue) {
        List<Recipient> both = common(candidates, clue);
        return both.isEmpty() ? candidates : both;
    }

    private static List<Recipient> common(List<Recipient> some, List<Recipient> others) {
        return some.stream().filter(others::contains).toList();
    }
}
