package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.task.Task;
import vrubka.solver.text.Text;

/**
 * What one student handed in.
 *
 * @param answers by task id
 * @param warnings about how the file was read
 */
public record Submission(Optional<String> student, Map<String, Answers> answers, List<Text> warnings) {
    public Submission {
        answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
        warnings = List.copyOf(warnings);
    }

    /** The answers under this id, or else under one that differs only in case, look-alikes, spaces or dashes. */
    public Answers answersTo(String taskId) {
        return spellingOf(taskId).map(answers::get).orElse(Answers.NONE);
    }

    /** Whether the file names at least one of these tasks, if only with blanks. */
    public boolean answersAnyOf(List<Task> tasks) {
        return tasks.stream().anyMatch(task -> spellingOf(task.id()).isPresent());
    }

    /** A warning for each task id in the file that is none of these tasks. */
    public List<Text> warningsAgainst(List<Task> tasks) {
        var strangers = new LinkedHashSet<>(answers.keySet());
        var unanswered = new ArrayList<String>();
        for (Task task : tasks) {
            spellingOf(task.id()).ifPresentOrElse(strangers::remove, () -> unanswered.add(task.id()));
        }
        return ReadingMessages.few(
                strangers.stream().map(id -> stranger(id, unanswered)).toList());
    }

    private Optional<String> spellingOf(String taskId) {
        if (answers.containsKey(taskId)) {
            return Optional.of(taskId);
        }
        String shape = KeySpelling.ofTask(taskId);
        return answers.keySet().stream()
                .filter(id -> KeySpelling.ofTask(id).equals(shape))
                .findFirst();
    }

    /** An id with other figures in it is more likely another variant than a typo, so nothing is suggested for it. */
    private static Text stranger(String id, List<String> unanswered) {
        return language -> KeySpelling.nearest(
                        id,
                        unanswered.stream().filter(known -> isTypo(id, known)).toList())
                .map(near -> ReadingMessages.that("task.typo", ReadingMessages.quote(id), near))
                .orElseGet(() -> ReadingMessages.that("task.unknown", ReadingMessages.quote(id)))
                .in(language);
    }

    /** A long code is never a slip or two from another by chance, as the numbers of neighbouring rows are. */
    private static boolean isTypo(String id, String known) {
        return id.replaceAll("\\D", "").equals(known.replaceAll("\\D", "")) || known.matches(".*-\\p{XDigit}{8}");
    }
}
