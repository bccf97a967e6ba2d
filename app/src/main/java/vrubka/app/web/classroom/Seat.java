package vrubka.app.web.classroom;

import java.util.List;
import vrubka.app.deal.Member;
import vrubka.app.roster.Student;
import vrubka.solver.task.Task;

/** One student's place in the assignment. */
public record Seat(Edition edition, Member member) {
    public Student student() {
        return member.student();
    }

    public String id() {
        return student().id();
    }

    public List<Task> tasks() {
        return member.tasks();
    }

    public String title() {
        return edition.assignment().title();
    }
}
