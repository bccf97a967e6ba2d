package vrubka.course.students;

import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.NewVariant;
import vrubka.course.deal.Redeal;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.Times;
import vrubka.course.grading.Assignees;
import vrubka.course.grading.ClassMarks;
import vrubka.course.grading.RedealNotes;
import vrubka.course.grading.SheetParts;
import vrubka.course.grading.StoredMarks;
import vrubka.course.inbox.Signers;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Reissuing;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Overrides;
import vrubka.course.store.Retake;
import vrubka.course.store.Schedule;
import vrubka.course.store.Submissions;
import vrubka.course.store.Transaction;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Gives one student of an assignment new tasks, and puts the earlier variant on record. Does all of it or nothing. */
record Redealing(AssignmentFolder folder, Instant now, Progress progress) {
    private static final Bundle MESSAGES = StudentChanges.MESSAGES;

    /** For a student whose time is over, unless the teacher says otherwise. */
    private static final Duration USUAL_TIME = Duration.ofDays(7);

    ChangeReport redeal(String who, RedealOrder order) {
        try (Transaction transaction = folder.begin()) {
            Assignment before = folder.read();
            Assignee assignee = Assignees.findActive(who, before);
            Student student = assignee.student();
            refuseUnfit(before, assignee, order);
            var storedMarks = new StoredMarks(folder, before.plan());
            Schedule stored = storedMarks.schedule();
            Schedule schedule = stored.with(stored.deadline(), order.zone().orElse(stored.zone()));
            Optional<Instant> deadline = deadline(order, student, schedule);
            List<Integer> numbers =
                    numbers(order, new SheetParts(assignee, before.plan().own()));
            NewVariant variant = NewVariant.of(before.plan(), before.enrolled(), assignee, numbers);

            Rulings rulings = new Overrides(folder).read().getOrDefault(student.id(), Rulings.NONE);
            Rulings lapsing =
                    rulings.without(ruling -> ruling instanceof PartOverride part && !numbers.contains(part.task()));
            var redeal = new Redeal(
                    order.kind(),
                    order.reason(),
                    now,
                    numbers,
                    assignee.tasks(),
                    result(assignee, storedMarks, rulings, lapsing));
            Assignee redealt = assignee.with(
                    variant.tasks(),
                    Stream.concat(assignee.redeals().stream(), Stream.of(redeal))
                            .toList());

            var marks = new ClassMarks(before.with(redealt), storedMarks);
            if (!lapsing.isEmpty()) {
                marks.rulings().put(student.id(), rulings.without(lapsing.all()::contains));
                new Overrides(folder).write(marks.rulings(), transaction);
            }
            Retake.open(folder, student, deadline, transaction);
            keepFiles(assignee, transaction);
            List<Text> warnings = new Reissuing(folder, progress).commit(before, marks, transaction);
            return new ChangeReport(told(redealt, deadline, schedule.zone()), variant.warnings())
                    .and(ChangeReport.warning(sharers(before, assignee, redeal)))
                    .and(ChangeReport.warning(warnings));
        }
    }

    private static void refuseUnfit(Assignment assignment, Assignee assignee, RedealOrder order) {
        Student student = assignee.student();
        if (order.round().filter(seen -> seen != assignee.round()).isPresent()) {
            throw new InputException(MESSAGES.message("redeal.already", student.label()));
        }
        // Whoever signs a numbered variant is known by its number, so neither can change without the other.
        boolean signed = assignment.plan().numbered()
                && (!Signers.isVariant(student)
                        || assignment.enrolled().stream().anyMatch(other -> Signers.signed(other.student(), student)));
        if (signed) {
            throw new InputException(MESSAGES.message("redeal.signed", student.label()));
        }
    }

    private Optional<Instant> deadline(RedealOrder order, Student student, Schedule schedule) {
        Optional<Instant> asked =
                order.deadline().map(time -> time.atZone(schedule.zone()).toInstant());
        if (asked.filter(time -> !time.isAfter(now)).isPresent()) {
            throw new InputException(MESSAGES.message("deadline.past", time(asked.get(), schedule.zone())));
        }
        boolean over =
                schedule.deadlineOf(student).filter(time -> !time.isAfter(now)).isPresent();
        return asked.or(() -> Optional.of(now.plus(USUAL_TIME).truncatedTo(ChronoUnit.MINUTES))
                .filter(time -> over));
    }

    private static List<Integer> numbers(RedealOrder order, SheetParts sheet) {
        return order.tasks().isEmpty()
                ? IntStream.rangeClosed(1, sheet.assignee().tasks().size())
                        .boxed()
                        .toList()
                : order.tasks().stream()
                        .map(typed -> sheet.task(Optional.of(typed)))
                        .distinct()
                        .sorted()
                        .toList();
    }

    private Redeal.Result result(Assignee assignee, StoredMarks storedMarks, Rulings rulings, Rulings lapsing) {
        GradebookLine line = storedMarks.of(assignee, rulings);
        return new Redeal.Result(
                new Submissions(folder).timesReceived(assignee.student()).size(),
                line.score(),
                line.mark(storedMarks.rules().scale()),
                lapsing,
                storedMarks
                        .schedule()
                        .disclosures()
                        .containsKey(assignee.student().id()));
    }

    /** The files as they were given out, since the new ones take their places. */
    private void keepFiles(Assignee assignee, Transaction transaction) {
        String id = assignee.student().id();
        var files = new TreeMap<String, String>();
        Stream.of("sheet.html", "sheet.pdf", "tasks.jsonl", "answers.json")
                .forEach(name -> files.put(name, "students/" + id + "/" + name));
        files.put("solutions.html", "teacher/solutions/" + id + ".html");
        files.forEach((name, path) -> {
            if (folder.has(path)) {
                transaction.stream(
                        keptIn(id, assignee.round()) + "/" + name,
                        out -> Files.copy(folder.root().resolve(path), out));
            }
        });
    }

    private static String keptIn(String id, int round) {
        return "teacher/earlier-variants/" + id + "/" + round;
    }

    private List<Text> told(Assignee redealt, Optional<Instant> deadline, ZoneId zone) {
        Redeal redeal = redealt.lastRedeal().orElseThrow();
        String id = redealt.student().id();
        var told = new ArrayList<Text>();
        told.add(MESSAGES.message("about", redealt.student().label(), new RedealNotes(redealt, zone).record(redeal)));
        told.add(MESSAGES.message("redeal.rule"));
        deadline.ifPresent(time -> told.add(MESSAGES.message("redeal.deadline", time(time, zone), zone.getId())));
        if (redeal.result().solutionsSeen()
                && redeal.tasks().size() < redeal.before().size()) {
            told.add(MESSAGES.message("redeal.others-closed"));
        }
        told.add(MESSAGES.message(
                "redeal.files",
                folder.root().resolve("students/" + id),
                folder.root().resolve(keptIn(id, redealt.round() - 1))));
        return told;
    }

    /** Team-mates, and those with the same printed row, may have the same fault. */
    private static List<Text> sharers(Assignment assignment, Assignee assignee, Redeal redeal) {
        Set<String> replaced = redeal.replaced().stream().map(Task::id).collect(Collectors.toSet());
        List<String> others = assignment.assignees().stream()
                .filter(other -> !other.student().equals(assignee.student())
                        && other.tasks().stream().map(Task::id).anyMatch(replaced::contains))
                .map(other -> other.student().label())
                .toList();
        return others.isEmpty() ? List.of() : List.of(MESSAGES.message("redeal.sharers", others));
    }

    private static Text time(Instant moment, ZoneId zone) {
        return language -> Times.print(moment.atZone(zone).toLocalDateTime(), language);
    }
}
