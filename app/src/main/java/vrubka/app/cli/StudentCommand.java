package vrubka.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.deal.Redeal;
import vrubka.course.roster.CorrectedDetails;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.students.ChangeReport;
import vrubka.course.students.RedealOrder;
import vrubka.course.students.StudentChanges;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Text;
import vrubka.web.UnservedDrafts;

@Command(
        name = "student",
        sortOptions = false,
        subcommands = {
            StudentCommand.Rename.class,
            StudentCommand.Withdraw.class,
            StudentCommand.Restore.class,
            StudentCommand.Deal.class
        })
final class StudentCommand {
    /** What the four have in common. */
    abstract static class Change implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "student.folder")
        Path folder = Path.of("");

        @Parameters(index = "1", paramLabel = "STUDENT", descriptionKey = "student")
        String student = "";

        abstract ChangeReport make(StudentChanges changes);

        @Override
        public int run(Terminal terminal) {
            ChangeReport report;
            try (ProgressDisplay progress = terminal.progress()) {
                report = make(new StudentChanges(folder, Clock.systemUTC(), progress));
            }
            report.done().forEach(terminal::print);
            report.warnings().forEach(terminal::warn);
            return Main.DONE;
        }
    }

    @Command(name = "rename", sortOptions = false)
    static final class Rename extends Change {
        @Parameters(index = "2", arity = "0..1", paramLabel = "NEW-NAME", descriptionKey = "student.name")
        Optional<String> name = Optional.empty();

        @Option(names = "--group", paramLabel = "GROUP")
        Optional<String> group = Optional.empty();

        @Option(names = "--email", paramLabel = "EMAIL")
        Optional<String> email = Optional.empty();

        @Option(names = "--username", paramLabel = "LOGIN")
        Optional<String> username = Optional.empty();

        @Option(names = "--id-number", paramLabel = "NUMBER")
        Optional<String> idNumber = Optional.empty();

        @Override
        ChangeReport make(StudentChanges changes) {
            var typed = new CorrectedDetails(name, group, email, username, idNumber);
            return changes.rename(student, typed.inPlaceOf(student, changes.find(student)));
        }
    }

    @Command(name = "withdraw", sortOptions = false)
    static final class Withdraw extends Change {
        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "student.reason")
        String reason = "";

        @Override
        ChangeReport make(StudentChanges changes) {
            return changes.withdraw(student, reason);
        }
    }

    @Command(name = "restore", sortOptions = false)
    static final class Restore extends Change {
        @Override
        ChangeReport make(StudentChanges changes) {
            return changes.restore(student);
        }
    }

    @Command(name = "redeal", sortOptions = false)
    static final class Deal extends Change {
        @Option(names = "--reason", paramLabel = "TEXT", descriptionKey = "student.reason")
        String reason = "";

        @Option(names = "--faulty")
        boolean faulty;

        @Option(names = "--task", paramLabel = "N", split = ",")
        List<String> tasks = new ArrayList<>();

        @Option(names = "--deadline", paramLabel = "DATE")
        String deadline = "";

        @Option(names = "--assignment", paramLabel = "NAME")
        Optional<String> assignment = Optional.empty();

        /** A draft that is due must count while its variant is still the student's. */
        @Override
        public int run(Terminal terminal) {
            var course = new CourseFolder(folder);
            List<Text> news = course.holdsCourse()
                    ? UnservedDrafts.collect(course, Clock.systemUTC())
                    : UnservedDrafts.collect(new AssignmentFolder(folder), Clock.systemUTC());
            news.forEach(terminal::warn);
            return super.run(terminal);
        }

        @Override
        ChangeReport make(StudentChanges changes) {
            Redeal.Kind kind = faulty ? Redeal.Kind.FAULTY : Redeal.Kind.RETAKE;
            return changes.redeal(
                    student,
                    assignment,
                    new RedealOrder(
                            kind, reason, tasks, RedealOrder.deadline(deadline), Optional.empty(), Optional.empty()));
        }
    }
}
