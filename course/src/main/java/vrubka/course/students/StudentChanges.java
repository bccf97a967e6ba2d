package vrubka.course.students;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.StudentWithdrawal;
import vrubka.course.grading.Assignees;
import vrubka.course.io.Progress;
import vrubka.course.roster.CorrectedDetails;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;
import vrubka.course.table.CellText;
import vrubka.course.term.Course;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.Reconciling;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * Changes to one student, named by a name, an id or an e-mail. Each throws {@link InputException} if that is nobody or
 * several students, or if a folder is busy or cannot be written.
 *
 * @param root a course, an assignment of one, or a lone assignment
 */
public record StudentChanges(Path root, Clock clock, Progress progress) {
    static final Bundle MESSAGES = new Bundle("students");
    private static final int LONGEST_REASON = 500;

    public Student find(String who) {
        return isCourse()
                ? Assignees.find(who, reconciled(new CourseFolder(root)).everybody())
                : assignee(who).student();
    }

    /** In a course it holds for the course and all its assignments, whichever of them the root is. */
    public ChangeReport rename(String who, CorrectedDetails correction) {
        if (isCourse()) {
            return inCourse(who).correct(correction);
        }
        Student was = assignee(who).student();
        Optional<CourseMember> member = member(was);
        if (member.isPresent()) {
            return member.get().correct(correction);
        }
        ChangeReport report = participation(was).correct(correction);
        return corrected(was, assignee(was.id()).student()).and(report);
    }

    /** From the whole course, or else from this assignment alone. */
    public ChangeReport withdraw(String who, String reason) {
        var withdrawal = new StudentWithdrawal(clock.instant(), reason(reason), isCourse());
        if (isCourse()) {
            return inCourse(who).withdraw(withdrawal);
        }
        Assignee assignee = assignee(who);
        Student student = assignee.student();
        Optional<CourseMember> member = member(student);
        ChangeReport report = participation(student).withdraw(withdrawal);
        String key = assignee.isWithdrawn() ? "withdrawn.already" : member.isPresent() ? "excused" : "withdrawn";
        return ChangeReport.of(MESSAGES.message(key, student.label()))
                .and(report)
                .and(regrade(member));
    }

    /** Takes back a withdrawal from this very folder. */
    public ChangeReport restore(String who) {
        if (isCourse()) {
            return inCourse(who).restore();
        }
        Assignee assignee = assignee(who);
        Student student = assignee.student();
        Optional<CourseMember> member = member(student);
        if (member.filter(CourseMember::isWithdrawn).isPresent()) {
            throw new InputException(MESSAGES.message(
                    "restore.in-course", student.label(), member.get().folder().root()));
        }
        ChangeReport report = participation(student).restore(any -> true);
        return ChangeReport.of(
                        MESSAGES.message(assignee.isWithdrawn() ? "restored" : "restored.already", student.label()))
                .and(report)
                .and(regrade(member));
    }

    /**
     * Deals new tasks in place of some or all.
     *
     * @param assignment its folder's name or its title; needed only in a course that has several
     */
    public ChangeReport redeal(String who, Optional<String> assignment, RedealOrder order) {
        if (isCourse()) {
            CourseMember member = inCourse(who);
            Participation place = member.participation(assignment);
            return redeal(place, order).and(member.regrade());
        }
        if (assignment
                .filter(name -> !name.equalsIgnoreCase(CourseFolder.nameOf(folder())))
                .isPresent()) {
            throw new InputException(MESSAGES.message("redeal.not-course", root));
        }
        Student student = assignee(who).student();
        Optional<CourseMember> member = member(student);
        return redeal(participation(student), order).and(regrade(member));
    }

    static String reason(String typed) {
        if (typed.length() > LONGEST_REASON) {
            throw new InputException(MESSAGES.message("too-long", LONGEST_REASON));
        }
        return CellText.tidy(typed);
    }

    static ChangeReport corrected(Student was, Student now) {
        if (was.equals(now)) {
            return ChangeReport.of(MESSAGES.message("renamed.already", now.label()));
        }
        return ChangeReport.of(
                was.label().equals(now.label())
                        ? MESSAGES.message("renamed.details", now.label())
                        : MESSAGES.message("renamed", was.label(), now.label()));
    }

    private ChangeReport redeal(Participation place, RedealOrder order) {
        return new Redealing(place.folder(), clock.instant(), progress)
                .redeal(place.id(), order)
                .and(ChangeReport.warning(place.folder().outOfDate()));
    }

    private static ChangeReport regrade(Optional<CourseMember> member) {
        return member.map(CourseMember::regrade).orElse(ChangeReport.NOTHING);
    }

    private boolean isCourse() {
        return new CourseFolder(root).holdsCourse();
    }

    private AssignmentFolder folder() {
        return new AssignmentFolder(root);
    }

    private Participation participation(Student student) {
        return new Participation(folder(), student.id(), progress);
    }

    private Assignee assignee(String who) {
        try (Transaction unused = folder().begin()) {
            return Assignees.find(who, folder().read());
        }
    }

    private CourseMember inCourse(String who) {
        return new CourseMember(new CourseFolder(root), find(who).id(), clock, progress);
    }

    /** Empty if the assignment is a lone one. */
    private Optional<CourseMember> member(Student student) {
        return CourseFolder.around(folder())
                .flatMap(course -> reconciled(course)
                        .student(CourseFolder.nameOf(folder()), student.id())
                        .map(listed -> new CourseMember(course, listed.id(), clock, progress)));
    }

    private static Course reconciled(CourseFolder course) {
        return new Reconciling(course).run().course();
    }
}
