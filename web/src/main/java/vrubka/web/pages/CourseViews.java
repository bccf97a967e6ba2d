package vrubka.web.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.gradebook.Mark;
import vrubka.course.roster.Student;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseStudent;
import vrubka.course.term.TermCell;
import vrubka.course.term.TermGradebook;
import vrubka.course.term.TermLine;
import vrubka.solver.text.Numbers;
import vrubka.web.served.ServedCourse;

/** Builds the teacher's pages about a course. */
public record CourseViews(ServedCourse course, Address address, PageWords words, String csrf) {
    /** The first page: the assignments, and the class by assignment. */
    public record Home(
            Frame frame,
            String csrf,
            List<String> warnings,
            ListNews news,
            boolean local,
            List<Tile> assignments,
            ClassTable table,
            List<String> rules) {}

    /** An assignment in brief. */
    public record Tile(String title, String address, List<String> facts, Optional<Call> call) {}

    /** The form that calls a student to a homework's defence, by their id in that homework. */
    public record Call(String address, String student) {}

    /** One student's term. */
    public record StudentTerm(
            Frame frame,
            String csrf,
            String id,
            String link,
            List<Tile> assignments,
            String total,
            String verdict,
            List<String> notes,
            StudentChangeViews.Forms changes) {}

    /** The course's settings as their fields hold them. */
    public record Weights(
            Frame frame,
            String csrf,
            String title,
            List<Weight> weights,
            String leastTotal,
            String leastInEach,
            List<String> rules) {}

    /** One that is gone has no folder to read. */
    public record Weight(String folder, String title, String weight, boolean gone) {}

    public Home home(Frame frame, ListNews news, ClassTable.Query query) {
        ServedCourse.Results results = course.results();
        TermGradebook book = results.term();
        var columns = new ArrayList<ClassTable.Column>();
        var tiles = new ArrayList<Tile>();
        boolean weighed =
                book.columns().stream().anyMatch(column -> column.listed().weight() != 1);
        for (TermGradebook.Column column : book.columns()) {
            String folder = column.listed().folder();
            String heading = weighed
                    ? words.say(
                            "course.weighed", column.title(), column.listed().weight())
                    : column.title();
            columns.add(new ClassTable.Column("a" + (columns.size() + 1), heading, false));
            course.assignment(folder).ifPresent(served -> {
                var facts = new ArrayList<String>();
                served.live()
                        .current()
                        .ifPresent(snapshot -> facts.add(new TermsViews(
                                        served,
                                        new PageWords(
                                                words.language(),
                                                served.settings().terms().zone()),
                                        snapshot)
                                .summary()));
                Optional.ofNullable(results.assignments().get(folder))
                        .ifPresent(own -> facts.add(0, TeacherViews.summary(own, words)));
                tiles.add(new Tile(column.title(), page(folder), facts, Optional.empty()));
            });
        }
        columns.add(new ClassTable.Column("total", words.say("class.total"), true));
        columns.add(new ClassTable.Column("mark", words.say("class.mark"), false));
        columns.add(new ClassTable.Column("credit", words.say("course.credit"), true));
        var warnings = new ArrayList<>(words.plain(course.troubles()));
        warnings.addAll(words.plain(results.troubles()));
        return new Home(
                frame,
                csrf,
                warnings,
                news,
                address.isLocal(),
                tiles,
                ClassTable.of(
                        columns,
                        book.lines().stream().map(line -> line(line, book)).toList(),
                        query,
                        words),
                words.plain(book.rules()));
    }

    public StudentTerm student(Instant now, Frame frame, CourseStudent student) {
        TermGradebook book = course.results().term();
        TermLine line = book.lines().stream()
                .filter(each -> each.student().id().equals(student.id()))
                .findFirst()
                .orElseThrow();
        var tiles = new ArrayList<Tile>();
        for (int i = 0; i < book.columns().size(); i++) {
            TermGradebook.Column column = book.columns().get(i);
            TermCell cell = line.cells().get(i);
            String result = cell.state() == TermCell.State.SCORED
                    ? words.percent(cell.score().orElseThrow())
                    : words.plain(cell);
            tiles.add(new Tile(
                    column.title(),
                    page(column.listed(), student)
                            .orElseGet(() -> page(column.listed().folder())),
                    List.of(result),
                    call(column.listed(), student)));
        }
        return new StudentTerm(
                frame,
                csrf,
                student.id(),
                address.studentLink(course.tokenOf(student)),
                tiles,
                line.total().map(words::percent).orElse("—"),
                line.verdict().map(words::plain).orElse(""),
                words.plain(line.notes()),
                new StudentChangeViews(words, now).of(course, student));
    }

    /** Empty for a defence, and for one who is excused from the homework or called already. */
    private Optional<Call> call(CourseAssignment listed, CourseStudent student) {
        boolean called = course.current()
                .defenceOf(listed.folder())
                .flatMap(defence -> defence.idOf(student.id()))
                .isPresent();
        return course.assignmentsOf(student).stream()
                .filter(held -> held.listed().folder().equals(listed.folder()))
                .filter(held -> !listed.isDefence()
                        && !called
                        && !held.variant().assignee().isWithdrawn())
                .findFirst()
                .map(held -> new Call(
                        page(listed.folder()) + "/defence", held.variant().id()));
    }

    /** With what was typed, if the form was refused. */
    public Weights weights(Frame frame, Function<String, Optional<String>> typed) {
        TermGradebook book = course.results().term();
        return new Weights(
                frame,
                csrf,
                typed.apply("title").orElse(book.title()),
                book.columns().stream()
                        .map(column -> {
                            String folder = column.listed().folder();
                            return new Weight(
                                    folder,
                                    hasNamesake(column, book) ? column.heading() : column.title(),
                                    typed.apply("weight:" + folder)
                                            .orElse(number(column.listed().weight())),
                                    !course.folder().assignment(folder).holdsAssignment());
                        })
                        .toList(),
                typed.apply("least-total")
                        .or(() -> book.credit().leastTotal().map(this::number))
                        .orElse(""),
                typed.apply("least-each")
                        .or(() -> book.credit().leastInEach().map(this::number))
                        .orElse(""),
                words.plain(book.rules()));
    }

    private static boolean hasNamesake(TermGradebook.Column column, TermGradebook book) {
        return book.columns().stream()
                        .filter(other -> other.title().equals(column.title()))
                        .count()
                > 1;
    }

    private ClassTable.Line line(TermLine line, TermGradebook book) {
        var figures = new ArrayList<ClassTable.Figure>();
        for (int i = 0; i < book.columns().size(); i++) {
            ClassTable.Figure figure = figure(line.cells().get(i));
            figures.add(page(book.columns().get(i).listed(), line.student())
                    .map(figure::leadingTo)
                    .orElse(figure));
        }
        figures.add(
                line.total().map(total -> ClassTable.Figure.score(total, words)).orElse(ClassTable.Figure.words("")));
        figures.add(line.mark()
                .flatMap(Mark::number)
                .map(mark -> ClassTable.Figure.plain(mark.toString(), mark))
                .orElse(ClassTable.Figure.words("")));
        figures.add(new ClassTable.Figure(
                line.verdict().map(words::plain).orElse(""),
                line.passed()
                        .filter(any -> !line.provisional())
                        .map(passed -> passed ? "good" : "bad")
                        .orElse("idle"),
                line.passed().map(passed -> passed ? 1.0 : 0.0),
                Optional.empty()));
        Student student = line.student().student();
        return new ClassTable.Line(
                student.label(),
                student.person().group().orElse(""),
                address.teacherPath() + "/students/" + student.id(),
                figures,
                List.of());
    }

    private ClassTable.Figure figure(TermCell cell) {
        if (cell.state() == TermCell.State.PART_MARKED) {
            return ClassTable.Figure.score(cell.score().orElseThrow(), words).provisional();
        }
        return cell.state() == TermCell.State.SCORED
                ? ClassTable.Figure.score(cell.score().orElseThrow(), words)
                : new ClassTable.Figure(
                        words.plain(cell),
                        cell.state() == TermCell.State.MISSING ? "bad" : "idle",
                        cell.score(),
                        Optional.empty());
    }

    private Optional<String> page(CourseAssignment listed, CourseStudent student) {
        return listed.idOf(student.id()).map(id -> page(listed.folder()) + "/students/" + id);
    }

    private String page(String folder) {
        return address.teacherPath(Optional.of(folder));
    }

    private String number(double value) {
        return Numbers.exact(value, words.language());
    }
}
