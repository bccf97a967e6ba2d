package vrubka.course.gradebook;

import java.util.List;
import java.util.Optional;
import vrubka.course.inbox.Problem;
import vrubka.course.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Bundle;

/**
 * The results of a class.
 *
 * @param types a column for each; a student need not have a task of every type
 * @param withdrawn those who have no line and are in no figure
 */
public record Gradebook(
        String title,
        List<TaskType> types,
        List<GradebookLine> entries,
        List<Problem> problems,
        GradeScale scale,
        List<Student> withdrawn) {
    static final Bundle MESSAGES = new Bundle("gradebook");

    public Gradebook {
        types = List.copyOf(types);
        entries = List.copyOf(entries);
        problems = List.copyOf(problems);
        withdrawn = List.copyOf(withdrawn);
    }

    public Gradebook(
            String title, List<TaskType> types, List<GradebookLine> entries, List<Problem> problems, GradeScale scale) {
        this(title, types, entries, problems, scale, List.of());
    }

    List<Problem> problemsOf(Student student) {
        return problems.stream()
                .filter(problem -> problem.student().map(Student::id).equals(Optional.of(student.id())))
                .toList();
    }
}
