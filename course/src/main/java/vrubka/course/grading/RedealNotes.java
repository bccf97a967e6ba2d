package vrubka.course.grading;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Redeal;
import vrubka.course.gradebook.Times;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.grader.reading.Answers;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/** Says that a student was given new tasks, and what that has done to the score. */
public record RedealNotes(Assignee assignee, ZoneId zone) {
    private static final Bundle MESSAGES = new Bundle("students");

    /** For each redeal: when, which tasks, why, and what the student had then. */
    public List<Text> records() {
        return assignee.redeals().stream().map(this::record).toList();
    }

    public Text record(Redeal redeal) {
        Text date = language -> Times.print(redeal.time().atZone(zone).toLocalDateTime(), language);
        Text tasks = redeal.tasks().size() == redeal.before().size()
                ? MESSAGES.message("tasks.all")
                : MESSAGES.message(redeal.tasks().size() == 1 ? "tasks.one" : "tasks.some", redeal.tasks());
        return MESSAGES.message(
                "record." + Words.of(redeal.kind()),
                date,
                tasks,
                redeal.reason().isEmpty()
                        ? MESSAGES.message("no-reason")
                        : redeal.reason().replaceFirst("\\.$", ""),
                result(redeal.result()));
    }

    /** What the teacher had set for the variant that gave way. */
    public static List<Text> rulings(Redeal redeal) {
        return redeal.result().rulings().all().stream()
                .<Text>map(ruling -> MESSAGES.message(
                        ruling.comment().isEmpty() ? "ruling" : "ruling.commented",
                        ruling.description(),
                        ruling.comment()))
                .toList();
    }

    List<Text> forTeacher(CountedVariant counted, History history) {
        var notes = new ArrayList<>(records());
        notes.addAll(standing(counted));
        for (Redeal redeal : assignee.redeals().subList(0, counted.round() - 1)) {
            redeal.result()
                    .rulings()
                    .without(counted.rulings().all()::contains)
                    .all()
                    .forEach(ruling -> notes.add(MESSAGES.message("ruling.lapsed", ruling.description())));
        }
        notes.addAll(tooLate(history));
        return notes;
    }

    /** The reason is left out: it is the teacher's own note. */
    List<Text> forStudent(CountedVariant counted, History history) {
        var notes = new ArrayList<>(standing(counted));
        notes.addAll(tooLate(history));
        return notes;
    }

    /** If new work has brought the score below that of an earlier variant. */
    Optional<Text> fall(CountedVariant counted, double score) {
        return assignee.redeals().subList(0, counted.round() - 1).stream()
                .flatMap(redeal -> redeal.result().score().stream())
                .max(Comparator.naturalOrder())
                .filter(best -> best > score)
                .map(best -> MESSAGES.message("fell", best, score));
    }

    private List<Text> standing(CountedVariant counted) {
        List<Integer> waiting = IntStream.rangeClosed(1, assignee.tasks().size())
                .filter(number ->
                        !counted.tasks().get(number - 1).equals(assignee.tasks().get(number - 1)))
                .boxed()
                .toList();
        if (counted.round() == 1
                && assignee.round() > 1
                && (!waiting.isEmpty() || !counted.rulings().isEmpty())) {
            return List.of(MESSAGES.message("waiting.all"));
        }
        return waiting.isEmpty() ? List.of() : List.of(MESSAGES.message("waiting", waiting));
    }

    /** Answers that came when their task had been replaced, or its solution seen, and that were not there before. */
    private List<Text> tooLate(History history) {
        var notes = new LinkedHashSet<Text>();
        for (int round = 1; round <= assignee.round(); round++) {
            for (int number = 1; number <= assignee.tasks().size(); number++) {
                Task task = assignee.tasksOf(round).get(number - 1);
                if (round > 1 && task.equals(assignee.tasksOf(round - 1).get(number - 1))) {
                    continue;
                }
                int last = Math.min(history.all().size(), CountedVariant.lastHandIn(assignee, number, round));
                List<Answers> before = history.all().stream()
                        .limit(last)
                        .map(each -> answers(each, task))
                        .toList();
                if (history.all().stream()
                        .skip(last)
                        .anyMatch(each -> each.handIn().answers(task) && !before.contains(answers(each, task)))) {
                    notes.add(
                            MESSAGES.message(assignee.tasks().contains(task) ? "late.seen" : "late.replaced", number));
                }
            }
        }
        return List.copyOf(notes);
    }

    private static Answers answers(Received handIn, Task task) {
        return handIn.handIn().submission().answersTo(task.id());
    }

    private static Text result(Redeal.Result result) {
        return result.mark()
                .map(mark -> result.score()
                        .map(score -> MESSAGES.message("result", score, mark))
                        .orElseGet(() -> MESSAGES.message("result.mark", mark)))
                .orElseGet(() -> MESSAGES.message("result.none"));
    }
}
