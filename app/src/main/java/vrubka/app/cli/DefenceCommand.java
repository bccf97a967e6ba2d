package vrubka.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.grading.Assignees;
import vrubka.course.grading.Reporting;
import vrubka.course.roster.Student;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.Defending;
import vrubka.course.term.Reconciling;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.web.UnservedDrafts;

@Command(name = "defence", aliases = "defense", sortOptions = false)
final class DefenceCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("term-cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "homework")
    Path root = Path.of("");

    @Parameters(index = "1..*", paramLabel = "STUDENT", arity = "0..*", descriptionKey = "student")
    List<String> students = new ArrayList<>();

    @Option(names = "--group", paramLabel = "GROUP")
    List<String> groups = new ArrayList<>();

    @Option(names = "--all")
    boolean all;

    @Option(names = "--minutes", paramLabel = "N")
    String minutes = "";

    @Override
    public int run(Terminal terminal) {
        var homework = new AssignmentFolder(root);
        homework.begin().close();
        CourseFolder folder = CourseFolder.around(homework)
                .orElseThrow(() -> new InputException(MESSAGES.message("defence.lone", root)));
        if (students.isEmpty() && groups.isEmpty() && !all) {
            throw new InputException(MESSAGES.message("defence.whom"));
        }
        Optional<Integer> limit = Defending.minutes(minutes);
        String name = CourseFolder.nameOf(homework);
        Reconciling.Reconciled found = new Reconciling(folder).run();
        found.warnings().forEach(terminal::warn);
        Course course = found.course();
        CourseAssignment listed = course.require(name);

        var ids = new ArrayList<String>();
        students.forEach(who -> ids.add(named(who, course)));
        groups.forEach(group -> ids.addAll(Defending.group(course, listed, group)));
        if (all) {
            UnservedDrafts.collect(homework, Clock.systemUTC()).forEach(terminal::warn);
            ids.addAll(Defending.handedIn(listed, new Reporting(homework).gradebook()));
        }
        Defending.Called called;
        try (ProgressDisplay progress = terminal.progress()) {
            called = new Defending(folder, Clock.systemUTC(), progress).call(name, ids, limit);
        }
        called.warnings().stream()
                .filter(told -> !found.warnings().contains(told))
                .forEach(terminal::warn);
        if (!called.students().isEmpty()) {
            terminal.print(MESSAGES.message(
                    "defence.done",
                    called.students().stream().map(Student::label).toList(),
                    called.minutes(),
                    folder.root().resolve(called.name())));
        }
        return Main.DONE;
    }

    private static String named(String who, Course course) {
        Student student = Assignees.find(who, course.everybody());
        if (!course.active().contains(student)) {
            throw new InputException(new Bundle("students").message("is-withdrawn", student.label()));
        }
        return student.id();
    }
}
