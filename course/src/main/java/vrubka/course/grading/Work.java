package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import vrubka.course.inbox.HandIn;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * The answers of a student that count: each task from the newest hand-in that answers it. So a task can be handed in
 * late by itself, and a blank wipes nothing.
 *
 * @param sources one for each task; the newest hand-in, for a task that none answers
 */
record Work(List<Task> tasks, List<Received> sources, Received newest) {
    private static final Bundle MESSAGES = new Bundle("grade");

    /** From hand-ins of which the newest is the last, if there are any. */
    static Optional<Work> of(List<Received> eligible, List<Task> tasks) {
        if (eligible.isEmpty()) {
            return Optional.empty();
        }
        Received newest = eligible.get(eligible.size() - 1);
        List<Received> sources = tasks.stream()
                .map(task -> eligible.stream()
                        .filter(each -> each.handIn().answers(task))
                        .reduce((earlier, later) -> later)
                        .orElse(newest))
                .toList();
        return Optional.of(new Work(tasks, sources, newest));
    }

    Answers answers(int task) {
        return sources.get(task).handIn().submission().answersTo(tasks.get(task).id());
    }

    /** In the order received. */
    List<Received> counted() {
        var byNumber = new TreeMap<Integer, Received>();
        sources.forEach(source -> byNumber.put(source.number(), source));
        byNumber.put(newest.number(), newest);
        return List.copyOf(byNumber.values());
    }

    boolean counts(Received handIn) {
        return newest.number() == handIn.number()
                || sources.stream().anyMatch(source -> source.number() == handIn.number());
    }

    /** The numbers, from 1, of the tasks whose answers come from this hand-in. */
    List<Integer> tasksFrom(Received handIn) {
        return IntStream.range(0, tasks.size())
                .filter(task -> sources.get(task).number() == handIn.number()
                        && sources.get(task).handIn().answers(tasks.get(task)))
                .mapToObj(task -> task + 1)
                .toList();
    }

    /** Whether every task that this hand-in answers counts. */
    boolean takesAllOf(Received handIn) {
        return tasksFrom(handIn).size()
                == tasks.stream().filter(handIn.handIn()::answers).count();
    }

    /** On how the files were read. They may name other students and paths. */
    List<Text> notesForTeacher(History history) {
        var notes = new ArrayList<Text>();
        counted().forEach(each -> notes.addAll(each.handIn().notes()));
        notes.addAll(notes("from-earlier", history));
        return notes;
    }

    List<Text> notesForStudent(History history) {
        return notes("from-earlier.own", history);
    }

    private List<Text> notes(String fromEarlier, History history) {
        var notes = new ArrayList<Text>();
        for (Received each : counted()) {
            Submission submission = each.handIn().submission();
            notes.addAll(submission.warnings());
            notes.addAll(submission.warningsAgainst(tasks));
        }
        // As it was sent: after a redeal, answers that cannot count are cut out, and are told of apart.
        HandIn last = history.all().get(newest.number() - 1).handIn();
        for (int task = 0; task < tasks.size(); task++) {
            Received source = sources.get(task);
            if (source.number() != newest.number() && !last.answers(tasks.get(task))) {
                notes.add(MESSAGES.message(fromEarlier, task + 1, SetAside.name(source)));
            }
        }
        return notes;
    }
}
