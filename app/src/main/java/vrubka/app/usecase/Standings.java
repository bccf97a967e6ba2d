package vrubka.app.usecase;

import java.util.List;
import java.util.Optional;
import vrubka.app.deal.Member;
import vrubka.app.gradebook.Entry;
import vrubka.app.gradebook.ScoreOverride;
import vrubka.app.inbox.HandIn;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.store.Submissions;
import vrubka.grader.marking.MarkingRules;

/** Reads marks off the stored work as {@link Grading} would give them, without locking the folder or changing it. */
public record Standings(AssignmentFolder folder, MarkingRules rules) {
    /**
     * A student's line of the gradebook.
     *
     * @throws InputException if their stored files are damaged
     */
    public Entry of(Member member, Optional<ScoreOverride> override) {
        List<HandIn> history = new Submissions(folder).history(member.student());
        if (history.isEmpty()) {
            return new Entry(member.student(), Optional.empty(), override, List.of());
        }
        return Marked.of(member, Optional.of(Work.of(history, member.tasks())), override, rules)
                .entry();
    }
}
