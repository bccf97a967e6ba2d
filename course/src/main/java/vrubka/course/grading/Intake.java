package vrubka.course.grading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Rulings;
import vrubka.course.inbox.Blank;
import vrubka.course.inbox.Collected;
import vrubka.course.inbox.HandIn;
import vrubka.course.inbox.Problem;
import vrubka.course.inbox.Remark;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.course.store.Rejections;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** Adds newly given files to the work that an assignment has received. */
record Intake(AssignmentFolder folder, ClassMarks marks, Instant now, Transaction transaction) {
    private static final Bundle MESSAGES = new Bundle("grade");

    /** What the teacher is to be told about one student's files. */
    private record Taken(List<HandIn> added, List<Problem> unmarked, List<Text> warnings) {}

    /** Stores the hand-ins and the refusals, and gives the warnings. */
    List<Text> take(Collected collected) {
        Map<Student, List<HandIn>> arrived =
                collected.handIns().stream().collect(Collectors.groupingBy(HandIn::student));
        Map<Student, List<Blank>> blankRows =
                collected.blanks().stream().filter(Blank::row).collect(Collectors.groupingBy(Blank::student));
        List<Taken> taken = Parallel.map(
                marks.assignment().enrolled(),
                assignee -> take(
                        assignee,
                        arrived.getOrDefault(assignee.student(), List.of()),
                        blankRows.getOrDefault(assignee.student(), List.of())));
        var problems = new ArrayList<Problem>();
        marks.rejected().stream().filter(settledBy(collected, taken).negate()).forEach(problems::add);
        problems.addAll(collected.problems());
        taken.forEach(own -> problems.addAll(own.unmarked()));
        new Rejections(folder).write(problems, transaction);
        marks.setRejected(problems);

        var warnings = new ArrayList<Text>();
        long forms = collected.blanks().stream().filter(blank -> !blank.row()).count();
        if (forms > 0) {
            warnings.add(MESSAGES.message("blank-forms", forms));
        }
        taken.forEach(own -> warnings.addAll(own.warnings()));
        return warnings;
    }

    /** An earlier refusal is dropped once the same file is given again or its student hands in new work. */
    private static Predicate<Problem> settledBy(Collected collected, List<Taken> taken) {
        Set<String> origins = Stream.of(
                        collected.problems().stream().map(Problem::origin),
                        collected.blanks().stream().map(Blank::origin),
                        collected.handIns().stream().map(HandIn::origin))
                .flatMap(some -> some)
                .collect(Collectors.toSet());
        Set<Student> senders = taken.stream()
                .flatMap(own -> own.added().stream())
                .map(HandIn::student)
                .collect(Collectors.toSet());
        return earlier -> origins.contains(earlier.origin())
                || earlier.student().filter(senders::contains).isPresent();
    }

    private Taken take(Assignee assignee, List<HandIn> arrived, List<Blank> blankRows) {
        var taken = new Taken(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Student student = assignee.student();
        Optional<History> stored = arrived.isEmpty() && blankRows.isEmpty() ? Optional.empty() : marks.stored(student);
        if (stored.isEmpty()) {
            return taken;
        }
        History history = stored.get();
        var repeated = new ArrayList<HandIn>();
        for (HandIn handIn : arrived) {
            if (assignee.isWithdrawn()) {
                taken.unmarked().add(new Problem(handIn.origin(), Optional.of(student), ClassMarks.WITHDRAWN));
            }
            boolean known = earlier(handIn, stored.get(), assignee).isPresent();
            if (!assignee.redeals().isEmpty() && assignee.tasks().stream().noneMatch(handIn::answers)) {
                if (!known) {
                    // It is no fault of the student's, any more than a blank form is.
                    taken.unmarked()
                            .add(new Problem(
                                    handIn.origin(),
                                    Optional.of(student),
                                    new Bundle("students").message("file.replaced"),
                                    true));
                }
            } else if (known && !isRetyped(handIn, history, arrived)) {
                repeated.add(handIn);
            } else if (handIn.doubtful() && hasSureWork(history, assignee)) {
                taken.unmarked().add(handIn.displaced());
            } else if (history.copyOf(handIn).equals(stored.get().copyOf(handIn))) {
                history = history.plusByDate(handIn, now);
                taken.added().add(handIn);
            }
        }
        History after = history;
        CountedVariant.of(assignee, after, Rulings.NONE).work().ifPresent(work -> {
            for (HandIn file : repeated) {
                earlier(file, after, assignee)
                        .filter(first -> !file.remarks().contains(Remark.ON_PAPER) && !work.takesAllOf(first))
                        .ifPresent(first -> taken.warnings()
                                .add(MESSAGES.message("repeated", student.label(), file.origin(), first.number())));
            }
            if (arrived.isEmpty()
                    && work.counted().stream()
                            .anyMatch(each -> blankRows.stream().anyMatch(row -> row.erases(each.handIn())))) {
                taken.warnings().add(MESSAGES.message("paper.erased", student.label(), folder.root(), student.id()));
            }
        });
        new Submissions(folder).write(student, stored.get(), history, transaction);
        marks.setHistory(student, history);
        return taken;
    }

    /** The hand-in that this file was received as before. Release 0.1.0 stored files that came together as one. */
    private static Optional<Received> earlier(HandIn file, History history, Assignee assignee) {
        return history.copyOf(file)
                .or(() -> history.all().stream()
                        .filter(each ->
                                each.ofFirstRelease() && each.handIn().origin().contains(" + "))
                        .filter(joined -> assignee.tasks().stream()
                                .filter(file::answers)
                                .allMatch(task -> file.submission()
                                        .answersTo(task.id())
                                        .equals(joined.handIn().submission().answersTo(task.id()))))
                        .findFirst());
    }

    /** Whether the teacher has changed a row of the table back to what it once was, which unlike a file is news. */
    private static boolean isRetyped(HandIn row, History history, List<HandIn> arrived) {
        return row.remarks().contains(Remark.ON_PAPER)
                && arrived.stream().filter(other -> other.isRowOf(row.origin())).count() == 1
                && history.ranked().stream()
                        .filter(each -> each.handIn().isRowOf(row.origin()))
                        .reduce((older, newer) -> newer)
                        .filter(last -> !history.copyOf(row).equals(Optional.of(last))
                                && row.modified().isAfter(last.handIn().modified()))
                        .isPresent();
    }

    private static boolean hasSureWork(History history, Assignee assignee) {
        return history.all().stream()
                .filter(each -> !history.isStruckOut(each))
                .map(Received::handIn)
                .anyMatch(file -> !file.doubtful() && assignee.tasks().stream().anyMatch(file::answers));
    }
}
