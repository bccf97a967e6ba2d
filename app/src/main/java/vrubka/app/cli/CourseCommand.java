package vrubka.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.issuing.Issuing;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Adopting;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseSettings;
import vrubka.course.term.CreditRule;
import vrubka.course.term.Enrolling;
import vrubka.course.term.Reconciling;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;

@Command(
        name = "course",
        sortOptions = false,
        subcommands = {
            CourseCommand.New.class,
            CourseCommand.Enrol.class,
            CourseCommand.Add.class,
            CourseCommand.Change.class,
            CourseCommand.Show.class
        })
final class CourseCommand {
    private static final Bundle MESSAGES = new Bundle("term-cli");

    @Command(name = "new", sortOptions = false)
    static final class New implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "new-course")
        Path root = Path.of("");

        @Parameters(index = "1", paramLabel = "ROSTER", descriptionKey = "roster")
        Path list = Path.of("");

        @Option(names = "--title", paramLabel = "TEXT", descriptionKey = "course-title")
        String title = "";

        @Override
        public int run(Terminal terminal) {
            Roster roster = Roster.read(list);
            CourseFolder.Created created = new CourseFolder(root)
                    .create(title, terminal.askedLanguage().orElse(Language.RU), roster);
            roster.listing().forEach(terminal::print);
            created.warnings().forEach(terminal::warn);
            new Reconciling(new CourseFolder(root)).run().warnings().forEach(terminal::warn);
            terminal.print(MESSAGES.message(
                    "created",
                    created.course().title(),
                    created.course().students().size(),
                    root.resolve("hw1")));
            return Main.DONE;
        }
    }

    @Command(name = "enrol", aliases = "enroll", sortOptions = false)
    static final class Enrol implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "course")
        Path root = Path.of("");

        @Parameters(index = "1", paramLabel = "ROSTER", descriptionKey = "roster")
        Path list = Path.of("");

        @Mixin
        WhoIsWhoOptions who = new WhoIsWhoOptions();

        @Override
        public int run(Terminal terminal) {
            Roster roster = Roster.read(list);
            Issuing.Summary summary;
            try (ProgressDisplay progress = terminal.progress()) {
                summary = new Enrolling(new CourseFolder(root), Clock.systemUTC(), progress).enrol(roster, who.said());
            }
            roster.listing().forEach(terminal::print);
            summary.warnings().forEach(terminal::warn);
            WhoIsWhoOptions.adviseOn(summary.warnings(), terminal);
            terminal.print(MESSAGES.message(
                    summary.newcomers().isEmpty() ? "enrolled.none" : "enrolled",
                    summary.total(),
                    summary.newcomers().stream().map(Student::label).toList()));
            return Main.DONE;
        }
    }

    @Command(name = "add", sortOptions = false)
    static final class Add implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "course")
        Path root = Path.of("");

        @Parameters(index = "1", paramLabel = "ASSIGNMENT", descriptionKey = "lone-assignment")
        Path assignment = Path.of("");

        @Mixin
        WhoIsWhoOptions who = new WhoIsWhoOptions();

        @Override
        public int run(Terminal terminal) {
            Path inside = root.resolve(String.valueOf(assignment.getFileName()));
            var lone = new AssignmentFolder(Files.exists(assignment) || !Files.exists(inside) ? assignment : inside);
            Adopting.Adopted adopted = new Adopting(new CourseFolder(root)).add(lone, who.said());
            adopted.warnings().forEach(terminal::warn);
            terminal.print(MESSAGES.message("added", root.resolve(adopted.name())));
            return Main.DONE;
        }
    }

    @Command(name = "set", sortOptions = false)
    static final class Change implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "course")
        Path root = Path.of("");

        @Option(names = "--weight", paramLabel = "ASSIGNMENT=N")
        List<String> weights = new ArrayList<>();

        @Option(names = "--least-total", paramLabel = "PERCENT")
        Optional<String> leastTotal = Optional.empty();

        @Option(names = "--least-each", paramLabel = "PERCENT")
        Optional<String> leastInEach = Optional.empty();

        @Option(names = "--title", paramLabel = "TEXT", descriptionKey = "course-title")
        Optional<String> title = Optional.empty();

        @Option(names = "--forget", paramLabel = "ASSIGNMENT")
        List<String> forgotten = new ArrayList<>();

        @Override
        public int run(Terminal terminal) {
            var folder = new CourseFolder(root);
            Reconciling.Reconciled found = new Reconciling(folder).run();
            Course before = found.course();
            Course after = folder.change(course -> changed(course, folder));
            // What was said of a folder that is now forgotten is no longer true.
            (forgotten.isEmpty() ? found : new Reconciling(folder).run())
                    .warnings()
                    .forEach(terminal::warn);
            show(after, found.assignments(), terminal);
            if (!after.equals(before)) {
                terminal.tell(MESSAGES.message("regrade", root));
            }
            return Main.DONE;
        }

        private Course changed(Course course, CourseFolder folder) {
            var typed = new LinkedHashMap<String, Double>();
            for (String weight : weights) {
                int sign = weight.lastIndexOf('=');
                if (sign < 0) {
                    throw new InputException(MESSAGES.message("weight.usage", weight));
                }
                typed.put(named(weight.substring(0, sign), course), CourseSettings.weight(weight.substring(sign + 1)));
            }
            CreditRule rule = course.credit();
            Course changed = course.weighed(typed)
                    .titled(title.orElse(course.title()))
                    .with(new CreditRule(
                            leastTotal.map(CourseSettings::least).orElse(rule.leastTotal()),
                            leastInEach.map(CourseSettings::least).orElse(rule.leastInEach())));
            for (String name : forgotten) {
                changed = new CourseSettings(folder).forgetting(changed, named(name, course));
            }
            return changed;
        }

        /** By its folder, in any letter case and with any path before it. */
        private static String named(String typed, Course course) {
            String name = typed.strip().replaceFirst("[/\\\\]+$", "").replaceFirst(".*[/\\\\]", "");
            return course.assignment(name)
                    .or(() -> course.assignments().stream()
                            .filter(listed -> listed.folder().equalsIgnoreCase(name))
                            .findFirst())
                    .map(CourseAssignment::folder)
                    .orElse(name);
        }
    }

    @Command(name = "show", sortOptions = false)
    static final class Show implements Action {
        @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "course")
        Path root = Path.of("");

        @Override
        public int run(Terminal terminal) {
            Reconciling.Reconciled found = new Reconciling(new CourseFolder(root)).run();
            found.warnings().forEach(terminal::warn);
            show(found.course(), found.assignments(), terminal);
            return Main.DONE;
        }
    }

    private static void show(Course course, Map<String, Assignment> assignments, Terminal terminal) {
        int active = course.active().size();
        terminal.print(MESSAGES.message(
                "course", course.title(), active, course.students().size() - active));
        for (CourseAssignment listed : course.assignments()) {
            Assignment assignment = assignments.get(listed.folder());
            terminal.print(
                    assignment == null
                            ? MESSAGES.message("assignment.gone", listed.folder(), listed.weight())
                            : MESSAGES.message(
                                    "assignment",
                                    listed.folder(),
                                    listed.weight(),
                                    assignment.title(),
                                    assignment.assignees().size()));
        }
        terminal.print(course.credit());
    }
}
