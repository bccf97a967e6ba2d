package vrubka.app.usecase;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import vrubka.app.inbox.HandIn;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;
import vrubka.grader.reading.Typed;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * The answers of a student that count: each task from the last file received that answers it. So a task can be handed
 * in late by itself, and a blank form wipes nothing.
 *
 * @param notes for the teacher, on how the files were read; they may name other students and paths
 * @param remarks what the student may be told of it
 */
record Work(Submission submission, List<Text> notes, List<Text> remarks) {
    private static final Bundle MESSAGES = new Bundle("grade");

    /** From at least one file, in the order received. */
    static Work of(List<HandIn> history, List<Task> tasks) {
        HandIn last = history.get(history.size() - 1);
        var notes = new ArrayList<>(last.notes());
        var remarks = new ArrayList<>(last.submission().warnings());
        remarks.addAll(last.submission().warningsAgainst(tasks));
        notes.addAll(remarks);
        var answers = new LinkedHashMap<String, Answers>();
        for (Task task : tasks) {
            HandIn source = history.stream()
                    .filter(file -> answers(file, task))
                    .reduce((earlier, later) -> later)
                    .orElse(last);
            answers.put(task.id(), source.submission().answersTo(task.id()));
            if (!source.equals(last)) {
                notes.add(MESSAGES.message("from-earlier", task.id(), source.origin()));
                remarks.add(MESSAGES.message("from-earlier.own", task.id()));
            }
        }
        return new Work(
                new Submission(last.submission().student(), answers, List.of()),
                List.copyOf(notes),
                List.copyOf(remarks));
    }

    /** Whether the file has answers and is surely the student's own. */
    static boolean isSure(HandIn file, List<Task> tasks) {
        return !file.doubtful() && tasks.stream().anyMatch(task -> answers(file, task));
    }

    private static boolean answers(HandIn file, Task task) {
        return file.submission().answersTo(task.id()).entries().stream()
                .map(Answers.Entry::typed)
                .anyMatch(typed -> !(typed instanceof Typed.Blank
                        || (typed instanceof Typed.Written written
                                && written.text().isBlank())));
    }
}
