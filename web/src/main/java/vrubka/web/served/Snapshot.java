package vrubka.web.served;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.course.deal.Assignee;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.grader.marking.MarkingRules;
import vrubka.templates.Templates;

/** The assignment and its marking rules as they stood when the folder was last read. */
public record Snapshot(
        Assignment assignment, MarkingRules rules, Templates templates, Map<String, Assignee> assigneesById) {
    static Snapshot read(AssignmentFolder folder) {
        Assignment assignment = folder.read();
        return new Snapshot(
                assignment,
                folder.settings(assignment.plan()).marking().orElse(MarkingRules.DEFAULT),
                folder.templates(),
                assignment.enrolled().stream()
                        .collect(Collectors.toMap(assignee -> assignee.student().id(), Function.identity())));
    }

    public Optional<ServedVariant> variant(String student) {
        return Optional.ofNullable(assigneesById.get(student)).map(assignee -> new ServedVariant(this, assignee));
    }

    /** Without the withdrawn. */
    public List<Student> students() {
        return assignment.assignees().stream().map(Assignee::student).toList();
    }
}
