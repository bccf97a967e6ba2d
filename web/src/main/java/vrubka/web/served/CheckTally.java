package vrubka.web.served;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Submission;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;

/**
 * What one student's checks have been spent on. It goes by tasks' ids, so new tasks come with new checks.
 *
 * @param presses the checks that answered any of these tasks
 */
record CheckTally(int presses, Map<String, Spent> byTask) {
    static final CheckTally EMPTY = new CheckTally(0, Map.of());

    /** The checks of one task. */
    record Spent(int count, Answers first, Answers last) {}

    Optional<Spent> of(Task task) {
        return Optional.ofNullable(byTask.get(task.id()));
    }

    int count(Task task) {
        return of(task).map(Spent::count).orElse(0);
    }

    CheckTally plus(Submission submission, List<String> tasks) {
        var more = new HashMap<>(byTask);
        for (String task : tasks) {
            Answers answers = submission.answersTo(task);
            more.merge(
                    task,
                    new Spent(1, answers, answers),
                    (before, now) -> new Spent(before.count() + 1, before.first(), answers));
        }
        return new CheckTally(presses + 1, more);
    }

    /**
     * Whether a check of these answers would tell anything: they are not blank, nor read as those last checked do.
     *
     * @param withQuestions whether multiple-choice questions are marked
     */
    boolean isNews(Worksheet sheet, Answers answers, boolean withQuestions) {
        List<Reading> readings = readings(sheet, answers, withQuestions);
        return !isBlank(readings)
                && of(sheet.task())
                        .filter(spent ->
                                readings(sheet, spent.last(), withQuestions).equals(readings))
                        .isEmpty();
    }

    static boolean isBlank(Worksheet sheet, Answers answers) {
        return isBlank(readings(sheet, answers, true));
    }

    private static boolean isBlank(List<Reading> readings) {
        return readings.stream().allMatch(Reading.Missing.class::isInstance);
    }

    private static List<Reading> readings(Worksheet sheet, Answers answers, boolean withQuestions) {
        AnswerForm form = AnswerForm.read(sheet.form(), answers);
        return sheet.form().stream()
                .filter(question -> withQuestions || question.kind() != Question.Kind.SELECTION)
                .map(question -> form.reading(question.key()))
                .toList();
    }
}
