package vrubka.app.usecase;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
import vrubka.app.io.Parallel;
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
    private final Map<Student, Work> counting = new ConcurrentHashMap<>();
    private final Set<Student> given = ConcurrentHashMap.newKeySet();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();

    /** What the teacher is to be told about one student's files. */
    private record Taken(Optional<Problem> damage, Optional<Problem> displaced, Optional<Text> warning) {}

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
        List<Taken> taken = Parallel.map(
                members, member -> intake.take(member, Optional.ofNullable(arrived.get(member.student())), now));
        taken.forEach(own -> own.displaced().ifPresent(intake.problems::add));
        rejections.write(intake.problems, transaction);
        taken.forEach(own -> own.damage().ifPresent(intake.problems::add));
        taken.forEach(own -> own.warning().ifPresent(intake.warnings::add));
        return intake;
    }

    /** The work that counts, new or stored. It is given once and let go, to make room for a large class's marks. */
    Optional<Work> handOver(Student student) {
        return Optional.ofNullable(counting.remove(student));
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

    private Taken take(Member member, Optional<HandIn> arrived, Instant now) {
        Student student = member.student();
        var history = new ArrayList<HandIn>();
        try {
            history.addAll(submissions.history(student));
        } catch (InputException damage) {
            var problem = new Problem("submissions/" + student.id(), Optional.of(student), damage.reason());
            return new Taken(Optional.of(problem), Optional.empty(), Optional.empty());
        }
        Optional<HandIn> displaced = arrived.filter(handIn ->
                handIn.doubtful() && history.stream().anyMatch(file -> Work.isSure(file, member.tasks())));
        Optional<Text> warning =
                displaced.isEmpty() ? arrived.flatMap(handIn -> store(handIn, history, now)) : Optional.empty();
        if (!history.isEmpty()) {
            counting.put(student, Work.of(history, member.tasks()));
        }
        return new Taken(Optional.empty(), displaced.map(HandIn::displaced), warning);
    }

    /** Adds a file to its student's history, and warns if a later one is there already. */
    private Optional<Text> store(HandIn handIn, List<HandIn> history, Instant now) {
        given.add(handIn.student());
        if (submissions.add(handIn, now, transaction)) {
            history.add(handIn);
        }
        HandIn last = history.get(history.size() - 1);
        return Arrays.equals(last.bytes(), handIn.bytes())
                ? Optional.empty()
                : Optional.of(MESSAGES.message("superseded", handIn.origin(), last.origin()));
    }
}
