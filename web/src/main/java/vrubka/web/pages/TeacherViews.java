package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vrubka.course.deal.Slot;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.Rubric;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.InputException;
import vrubka.web.served.Checks;
import vrubka.web.served.Comparison;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.Snapshot;
import vrubka.web.served.TypedAnswers;

/** Builds the teacher's page of an assignment: the class by task. */
public record TeacherViews(ServedAssignment served, PageWords words, String csrf) {
    /**
     * The page.
     *
     * @param local whether the links open on this computer only
     * @param lone whether the assignment is in no course
     */
    public record Overview(
            Frame frame,
            String csrf,
            List<String> warnings,
            ListNews news,
            boolean local,
            boolean lone,
            String summary,
            String terms,
            ClassTable table,
            List<Frame.Link> withdrawn) {}

    /** The score and mark that count; either is empty if there is none. */
    public record Result(String score, String mark, boolean overridden) {
        static Result of(GradebookLine entry, GradeScale scale, PageWords words) {
            return new Result(
                    entry.score().map(words::percent).orElse(""),
                    entry.mark(scale).map(words::plain).orElse(""),
                    !entry.rulings().isEmpty());
        }
    }

    public Overview overview(Frame frame, Snapshot snapshot, Address address, ListNews news, ClassTable.Query query) {
        Gradebook gradebook = served.actions().gradebook(snapshot);
        var warnings = new ArrayList<>(words.plain(served.savedWork().troubles()));
        warnings.addAll(words.plain(served.actions().outOfDate()));
        served.live().trouble().ifPresent(trouble -> warnings.add(words.plain(trouble)));
        gradebook.problems().forEach(problem -> warnings.add(problem.origin() + ": " + words.plain(problem.cause())));
        String students = frame.here() + "/students/";
        List<ClassTable.Line> lines = gradebook.entries().stream()
                .map(entry -> line(entry, snapshot.variant(entry.student().id()).orElseThrow(), students))
                .toList();
        return new Overview(
                frame,
                csrf,
                warnings,
                news,
                address.isLocal(),
                served.name().isEmpty(),
                summary(gradebook, words),
                new TermsViews(served, words, snapshot).summary(),
                ClassTable.of(columns(snapshot, gradebook), lines, query, words),
                gradebook.withdrawn().stream()
                        .map(student -> new Frame.Link(student.label(), students + student.id()))
                        .toList());
    }

    static String summary(Gradebook gradebook, PageWords words) {
        return words.say(
                "teacher.summary",
                gradebook.entries().stream()
                        .filter(line -> line.counted().isPresent())
                        .count(),
                gradebook.entries().size());
    }

    private List<ClassTable.Column> columns(Snapshot snapshot, Gradebook gradebook) {
        var columns = new ArrayList<ClassTable.Column>();
        for (Slot slot : snapshot.assignment().plan().slots()) {
            int number = columns.size() + 1;
            columns.add(new ClassTable.Column(
                    "task" + number,
                    number + ".\u00a0"
                            + slot.types().stream()
                                    .map(type -> words.plain(Glossary.of(type).title()))
                                    .collect(Collectors.joining(" / ")),
                    false));
        }
        gradebook.entries().stream()
                .limit(1)
                .flatMap(line -> line.assessment().rubric().parts().stream())
                .forEach(part -> columns.add(new ClassTable.Column("part" + part.id(), part.title(), false)));
        columns.add(new ClassTable.Column("files", words.say("class.attachments"), false));
        columns.add(new ClassTable.Column("checks", words.say("class.first-last"), false));
        columns.add(new ClassTable.Column("time", words.say("class.handed-in"), true));
        columns.add(new ClassTable.Column("score", words.say("class.total"), true));
        columns.add(new ClassTable.Column("mark", words.say("class.mark"), true));
        return columns;
    }

    private ClassTable.Line line(GradebookLine entry, ServedVariant variant, String students) {
        String page = students + variant.id();
        var figures = new ArrayList<ClassTable.Figure>();
        for (int task = 0; task < variant.tasks().size(); task++) {
            String place = page + "#task-" + (task + 1);
            figures.add(entry.work().stream()
                    .flatMap(work -> work.tasks().stream())
                    .skip(task)
                    .findFirst()
                    .filter(TeacherViews::isAnswered)
                    .map(mark -> ClassTable.Figure.score(mark.score(), words).leadingTo(place))
                    .orElse(ClassTable.Figure.words("—")));
        }
        for (Rubric.Part part : entry.assessment().rubric().parts()) {
            figures.add(entry.assessment()
                    .score(part)
                    .map(score -> ClassTable.Figure.score(score, words))
                    .orElse(ClassTable.Figure.words(words.say("class.to-mark")))
                    .leadingTo(page + "#parts"));
        }
        int attached = new AttachmentViews(served, words, variant).count();
        figures.add(
                attached == 0
                        ? ClassTable.Figure.words("—")
                        : ClassTable.Figure.plain(Integer.toString(attached), attached)
                                .leadingTo(page + "#attachments"));
        figures.add(checks(served.checks().scores(variant)));
        figures.add(entry.counted()
                .map(counted -> ClassTable.Figure.plain(
                        "✓ " + words.time(counted.made().toInstant()).replaceFirst(":\\d\\d$", ""),
                        (double) counted.made().toEpochSecond()))
                .orElse(ClassTable.Figure.words(words.say("class.nothing"))));
        boolean awaits =
                entry.override().isEmpty() && !entry.assessment().awaited().isEmpty();
        figures.add(entry.score()
                .map(score -> ClassTable.Figure.score(score, words))
                .map(figure -> awaits ? figure.provisional() : figure)
                .orElse(ClassTable.Figure.words("")));
        figures.add(entry.mark(variant.snapshot().rules().scale())
                .map(mark ->
                        ClassTable.Figure.plain(words.plain(mark), mark.number().orElse(mark == Mark.PASS ? 3 : 2)))
                .map(figure -> awaits && entry.rulings().mark().isEmpty() ? figure.provisional() : figure)
                .orElse(ClassTable.Figure.words("")));
        return new ClassTable.Line(
                entry.student().label(),
                entry.student().person().group().orElse(""),
                page,
                figures,
                flags(entry, variant));
    }

    static boolean isAnswered(TaskMark task) {
        return task.score() > 0 || task.steps().stream().anyMatch(step -> step.status() != Status.MISSING);
    }

    /** Ranked by the gain, which is what guessing leaves. */
    private ClassTable.Figure checks(Checks.Scores scores) {
        return scores.first()
                .flatMap(first -> scores.last()
                        .map(last -> ClassTable.Figure.plain(
                                words.say("class.checked", first, last, scores.made()), last - first)))
                .orElse(ClassTable.Figure.words("—"));
    }

    private List<String> flags(GradebookLine entry, ServedVariant variant) {
        var flags = new ArrayList<String>();
        entry.counted().ifPresent(counted -> {
            counted.remarks().forEach(remark -> flags.add(words.plain(remark)));
            if (counted.betterSetAside()) {
                flags.add(words.say("class.better"));
            }
        });
        int pending = pending(variant);
        if (pending > 0) {
            flags.add(words.say("class.pending", pending));
        }
        if (!entry.rulings().isEmpty()) {
            flags.add(words.say("class.overridden"));
        }
        if (variant.assignee().round() > 1) {
            flags.add(words.say("class.round", variant.assignee().round()));
        }
        return flags;
    }

    private int pending(ServedVariant variant) {
        TypedAnswers draft = served.drafting().of(variant).form();
        try {
            return draft.byName().isEmpty() ? 0 : served.compare(variant, draft).count(Comparison.Field::isPending);
        } catch (InputException damage) {
            // The gradebook's problems tell of it.
            return 0;
        }
    }
}
