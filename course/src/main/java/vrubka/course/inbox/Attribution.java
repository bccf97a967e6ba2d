package vrubka.course.inbox;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * Settles whose a file is. The sender is the student that its path names, or else the one that its "student" field
 * names, or else the owner of its tasks; and it is graded only if it answers the sender's own tasks.
 */
final class Attribution {
    private static final int MOST_QUOTED = 100;

    private final List<Recipient> recipients;
    private final StudentLookup directory;
    private final boolean numbered;

    /** Those that hold an issued sheet, beside which a blank form is nobody's doing. */
    private final Set<String> issuedFolders;

    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Map<String, List<Integer>> ownersByTask = new HashMap<>();

    Attribution(List<Recipient> recipients, StudentLookup directory, boolean numbered, Set<String> issuedFolders) {
        // Who has signed a numbered variant is looked up later, among those who have signed the same one.
        this.recipients = recipients.stream()
                .filter(one -> !numbered || Signers.isVariant(one.student()))
                .toList();
        this.directory = directory;
        this.numbered = numbered;
        this.issuedFolders = issuedFolders;
        for (int place = 0; place < this.recipients.size(); place++) {
            for (Task task : this.recipients.get(place).allTasks()) {
                tasks.put(task.id(), task);
                ownersByTask.computeIfAbsent(task.id(), id -> new ArrayList<>()).add(place);
            }
        }
    }

    /** One outcome, or one for each set of answers that the file's text holds. */
    List<Outcome> of(Found file) {
        Place place = file.place();
        List<Recipient> byPath = directory.namedBy(place);
        if (file instanceof Found.Unusable unusable) {
            return List.of(reject(place, byPath, unusable.cause()));
        }
        var content = (Found.Content) file;
        try {
            return List.of(attribute(content, SubmissionReader.read(content.bytes()), byPath));
        } catch (InputException broken) {
            List<byte[]> pieces = Wrappers.piecesOf(content.bytes());
            return pieces.isEmpty()
                    ? List.of(unread(content, byPath, broken))
                    : pieces.stream()
                            .map(piece -> ofPiece(new Found.Content(place, piece, content.modified()), byPath))
                            .toList();
        }
    }

    private Outcome ofPiece(Found.Content piece, List<Recipient> byPath) {
        try {
            return attribute(piece, SubmissionReader.read(piece.bytes()), byPath);
        } catch (InputException broken) {
            return unread(piece, byPath, broken);
        }
    }

    private Outcome unread(Found.Content file, List<Recipient> byPath, InputException broken) {
        return reject(file.place(), byPath.isEmpty() ? mentionedIn(file) : byPath, broken.reason());
    }

    private Outcome attribute(Found.Content file, Submission submission, List<Recipient> byPath) {
        Place place = file.place();
        Optional<String> signature =
                submission.student().filter(name -> !name.isBlank()).map(Attribution::quote);
        var clues = new Clues(
                place,
                signature,
                byPath,
                submission.student().map(directory::named).orElse(List.of()),
                byPath.isEmpty() ? directory.hintedInPath(place) : List.of());
        List<String> named = issuedTasksIn(submission);
        List<String> answered = named.stream()
                .filter(id -> HandIn.isFilled(submission.answersTo(id)))
                .toList();
        // A blank form is known by the tasks that it lists.
        List<String> ids = submission.answers().values().stream().anyMatch(HandIn::isFilled) ? answered : named;
        List<Recipient> owners = ownersOf(ids);
        if (owners.isEmpty()) {
            return reject(
                    place, clues.senders(), say(submission.answers().isEmpty() ? "no-tasks" : "other-assignment"));
        }
        Optional<Outcome> signed = numbered && !answered.isEmpty()
                ? new Signing(directory).of(file, submission, answered, owners)
                : Optional.empty();
        if (signed.isPresent()) {
            return signed.get();
        }
        List<Recipient> fitting = clues.fitting(owners);
        if (fitting.isEmpty()) {
            String key = byPath.isEmpty() ? "foreign.signed" : "foreign.placed";
            return reject(place, clues.senders(), say(key, Clues.labels(clues.senders()), Clues.labels(owners)));
        }
        if (fitting.size() > 1) {
            return nobodys(place, say("ambiguous", Clues.labels(fitting)));
        }
        Recipient sender = fitting.get(0);
        if (clues.isStrangerTo(sender)) {
            return nobodys(
                    place, say("unknown", signature.orElse(""), sender.student().label()));
        }
        List<Text> doubts = clues.doubtsAbout(sender);
        var notes = new ArrayList<>(doubts);
        clues.overruledSignature(sender).ifPresent(notes::add);
        List<Recipient> others =
                ownersOf(ids.stream().filter(id -> !sender.has(id)).toList());
        if (!others.isEmpty()) {
            notes.add(say("note.foreign-tasks", Clues.labels(others)));
        }
        if (answered.stream().noneMatch(sender::has)) {
            return blank(place, sender);
        }
        return new Outcome.Taken(file.handIn(submission, sender, notes, !doubts.isEmpty()));
    }

    private Outcome blank(Place place, Recipient sender) {
        return issuedFolders.contains(place.folder()) && place.moodleName().isEmpty()
                ? new Outcome.Unfilled(new Blank(sender.student(), place.origin(), false))
                : new Outcome.Rejected(new Problem(place.origin(), Optional.of(sender.student()), say("blank"), true));
    }

    /** In the order of the class list. */
    private List<Recipient> ownersOf(List<String> taskIds) {
        return taskIds.stream()
                .flatMap(id -> ownersByTask.getOrDefault(id, List.of()).stream())
                .distinct()
                .sorted()
                .map(recipients::get)
                .toList();
    }

    /** The search among all the tasks is for ids that were retyped, and so is seldom needed. */
    List<String> issuedTasksIn(Submission submission) {
        if (tasks.keySet().containsAll(submission.answers().keySet())) {
            return List.copyOf(submission.answers().keySet());
        }
        return tasks.values().stream()
                .filter(task -> submission.answersAnyOf(List.of(task)))
                .map(Task::id)
                .toList();
    }

    private List<Recipient> mentionedIn(Found.Content file) {
        return ownersOf(tasksMentionedIn(file));
    }

    /** A file that is no longer JSON still shows its task ids. */
    List<String> tasksMentionedIn(Found.Content file) {
        String text = new String(file.bytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
        List<String> pieces = List.of(text.split("\"", -1));
        // The first and the last piece have a quote on one side only.
        return pieces.stream()
                .limit(pieces.size() - 1L)
                .skip(1)
                .filter(tasks::containsKey)
                .toList();
    }

    private Outcome reject(Place place, List<Recipient> senders, Text cause) {
        List<Recipient> likely = senders.isEmpty() ? directory.hintedInPath(place) : senders;
        return new Outcome.Rejected(new Problem(
                place.origin(), likely.size() == 1 ? Optional.of(likely.get(0).student()) : Optional.empty(), cause));
    }

    private static Outcome nobodys(Place place, Text cause) {
        return new Outcome.Rejected(new Problem(place.origin(), Optional.empty(), cause));
    }

    private static String quote(String text) {
        return text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "…" : text;
    }

    private static Text say(String key, Object... arguments) {
        return Inbox.MESSAGES.message(key, arguments);
    }
}
