package vrubka.web.served;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.grading.StoredMarks;
import vrubka.course.store.Choice;
import vrubka.course.store.Submissions;
import vrubka.grader.reading.Answers;
import vrubka.grader.reading.Submission;

/**
 * A student's answers that count.
 *
 * @param choice the teacher's, which a new hand-in does not change
 */
public record Counting(Submission answers, Optional<Choice> choice) {
    static Counting read(StoredMarks storedMarks, Assignee assignee) {
        var answers = new LinkedHashMap<String, Answers>();
        storedMarks
                .sources(assignee)
                .forEach((task, source) ->
                        answers.put(task, source.handIn().submission().answersTo(task)));
        return new Counting(
                new Submission(Optional.empty(), answers, List.of()),
                new Submissions(storedMarks.folder()).read(assignee.student()).choice());
    }
}
