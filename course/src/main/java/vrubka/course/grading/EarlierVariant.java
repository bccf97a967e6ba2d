package vrubka.course.grading;

import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.Redeal;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.History;
import vrubka.course.store.Submissions;
import vrubka.solver.text.Language;
import vrubka.templates.Documents;

/** The pages of a variant that has been replaced, as it then stood. Takes no lock: nothing that they show changes. */
public record EarlierVariant(AssignmentFolder folder, Assignment assignment, Assignee assignee, int round) {
    public String sheet(Language language) {
        return documents(language).sheet(assignment.title(), then().variant(), folder.tablePlace());
    }

    public String solutions(Language language) {
        return documents(language).solutions(assignment.title(), then().variant());
    }

    /** The marked work, if there was a score or a mark. */
    public Optional<String> feedback(Language language) {
        Redeal.Result result = assignee.redeals().get(round - 1).result();
        History history = new Submissions(folder).read(assignee.student());
        var before = new History(
                history.all().stream().limit(result.handIns()).toList(),
                history.choice().filter(choice -> choice.among() <= result.handIns()));
        return MarkedWork.of(then(), before, result.rulings(), new StoredMarks(folder, assignment.plan()))
                .feedback(assignment.title(), documents(language));
    }

    private Assignee then() {
        return assignee.with(assignee.tasksOf(round), assignee.redeals().subList(0, round - 1));
    }

    private Documents documents(Language language) {
        return new Documents(language, folder.templates(), assignment.plan().catalogue());
    }
}
