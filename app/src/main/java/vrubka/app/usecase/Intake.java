package vrubka.app.usecase;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.app.deal.Member;
import vrubka.app.inbox.Collected;
import vrubka.app.inbox.HandIn;
import vrubka.app.inbox.Inbox;
import vrubka.app.inbox.Problem;
import vrubka.app.inbox.Recipient;
import vrubka.app.roster.Student;
import vrubka.app.store.Assignment;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.store.Rejections;
import vrubka.app.store.Submissions;
import vrubka.app.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Adds newly given files to the work that an assignment has received. */
final class Intake {
    private static final Bundle MESSAGES = new Bundle("grade");

    private final Submissions submissions;
    private final Transaction transaction;
    private final Map<Student, Work> counting = new HashMap<>();
    private final Set<Student> given = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> damaged = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();

    private Intake(AssignmentFolder folder, Transaction transaction) {
        this.submissions = new Submissions(folder);
        this.transaction = transaction;
    }

    static Intake of(
            List<Path> files, AssignmentFolder folder, Assignment assignment, Instant now, Transaction transaction) {
        List<Member> members = assignment.members();
        List<Recipient> recipients = members.stream()
                .map(member -> new Recipient(member.student(), member.tasks()))
                .toList();
        Collected collected = Inbox.collect(files, recipients);
        Map<Student, HandIn> arrived =
                collected.handIns().stream().collect(Collectors.toMap(HandIn::student, Function.identity()));

        var intake = new Intake(folder, transaction);
        var rejections = new Rejections(folder);
        rejections.read(members.stream().map(Member::student).toList()).stream()
                .filter(settledBy(collected).negate())
                .forEach(intake.problems::add);
        intake.problems.addAll(collected.problems());
        for (Member member : members) {
            intake.take(member, Optional.ofNullable(arrived.get(member.student())), now);
        }
        rejections.write(intake.problems, transaction);
        intake.problems.addAll(intake.damaged);
        return intake;
    }

    /** The work that counts, new or stored. */
    Optional<Work> workOf(Student student) {
        return Optional.ofNullable(counting.get(student));
    }

    /** Whether one of the new files is this student's. */
    boolean wasGiven(Student student) {
        return given.contains(student);
    }

    List<Problem> problems() {
        return problems;
    }

    List<Text> warnings() {
        return warnings;
    }

    /** An earlier refusal is dropped once the same file is given again or its student hands in another. */
    private static Predicate<Problem> settledBy(Collected collected) {
        Set<String> origins = Stream.concat(
                        collected.problems().stream().map(Problem::origin),
                        collected.handIns().stream().map(HandIn::origin))
                .collect(Collectors.toSet());
        Set<Student> senders = collected.handIns().stream().map(HandIn::student).collect(Collectors.toSet());
        return earlier -> origins.contains(earlier.origin())
                || earlier.student().filter(senders::contains).isPresent();
    }

    private void take(Member member, Optional<HandIn> arrived, Instant now) {
        Student student = member.student();
        var history = new ArrayList<HandIn>();
        try {
            history.addAll(submissions.history(student));
        } catch (InputException damage) {
            damaged.add(new Problem("submissions/" + student.id(), Optional.of(student), damage.reason()));
            return;
        }
        arrived.ifPresent(handIn -> {
            if (handIn.doubtful() && history.stream().anyMatch(file -> Work.isSure(file, member.tasks()))) {
                problems.add(handIn.displaced());
                return;
            }
            given.add(student);
            if (submissions.add(handIn, now, transaction)) {
                history.add(handIn);
            }
            HandIn last = history.get(history.size() - 1);
            if (!Arrays.equals(last.bytes(), handIn.bytes())) {
                warnings.add(MESSAGES.message("superseded", handIn.origin(), last.origin()));
            }
        });
        if (!history.isEmpty()) {
            counting.put(student, Work.of(history, member.tasks()));
        }
    }
}
