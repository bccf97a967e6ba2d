package vrubka.web.pages;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.StepNames;
import vrubka.course.grading.ScoredHandIn;
import vrubka.course.inbox.HandIn;
import vrubka.course.roster.Student;
import vrubka.course.store.Received;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.typeset.Html;
import vrubka.web.database.Drafts;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Checks;
import vrubka.web.served.Comparison;
import vrubka.web.served.SavedWork;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.TermsHolder;
import vrubka.web.served.TypedAnswers;

/** Builds the teacher's page about one student. */
public record StudentRecordViews(ServedAssignment served, Pages pages, PageWords words, ServedVariant variant) {
    private static final int MOST_CHECKS_SHOWN = 50;

    /**
     * The page.
     *
     * @param hasChoice whether the teacher has chosen which hand-in counts
     */
    public record StudentRecord(
            Frame frame,
            String csrf,
            String link,
            List<Frame.Link> neighbours,
            TeacherViews.Result result,
            boolean hasWork,
            List<MarkedTask> tasks,
            String checked,
            List<RubricViews.Marking> markings,
            List<String> notes,
            String rulingsVersion,
            Whole whole,
            Parts parts,
            List<HandedIn> handIns,
            boolean hasChoice,
            AttachmentViews.Listing attachments,
            List<Saved> drafts,
            int checksMade,
            List<Check> checks,
            StudentChangeViews.Forms changes,
            int round,
            TermsViews.OwnForm terms) {}

    /** The teacher's score and mark for the whole work, as their fields hold them. */
    public record Whole(String score, List<String> marks, String mark, String comment) {}

    /** The teacher's scores for tasks and steps, and all that can be given one. */
    public record Parts(List<Part> set, List<TaskParts> tasks) {}

    /** A task and its steps. */
    public record TaskParts(Part whole, List<Part> steps) {}

    /** A task or a step, named by the task's number and then, after a slash, the step's key. */
    public record Part(String name, String text) {}

    /** Some answers, with their score. */
    public record Attempt(String time, String score, List<MarkedTask> tasks) {}

    /** A task that has answers, with the table of its steps. */
    public record MarkedTask(int number, String title, String score, Html steps) {}

    /**
     * A hand-in. Its score is the one that would count if it were chosen.
     *
     * @param counts for which tasks it counts, if for any
     */
    public record HandedIn(
            int number, Attempt attempt, String origin, Optional<String> counts, boolean chosen, List<String> notes) {}

    /**
     * A draft that holds answers which do not count.
     *
     * @param digest tells it from whatever the student types next
     */
    public record Saved(String digest, Attempt attempt, List<String> notes) {}

    /** A self-check. */
    public record Check(int number, Attempt attempt, List<String> notes) {}

    public StudentRecord page(Frame frame, String csrf, String link) {
        GradebookLine entry = served.actions().entry(variant);
        var notes = new ArrayList<>(words.plain(entry.notes()));
        served.release()
                .firstOpened(variant)
                .ifPresent(opened -> notes.add(words.say("dossier.opened", words.time(opened))));
        int made = served.checks().made(variant.id());
        var checks = new ArrayList<Check>();
        for (Checks.Checked check : served.checks().latest(variant, MOST_CHECKS_SHOWN)) {
            checks.add(new Check(
                    made - checks.size(),
                    attempt(words.time(check.made()), check.mark().score(), check.mark()),
                    flags(Optional.of(check.made()))));
        }
        var handIns = new ArrayList<HandedIn>();
        served.actions().handIns(variant).forEach(handIn -> handIns.add(0, handedIn(handIn)));
        return new StudentRecord(
                frame,
                csrf,
                link,
                neighbours(frame),
                TeacherViews.Result.of(entry, variant.snapshot().rules().scale(), words),
                entry.work().isPresent(),
                entry.work().map(this::tasks).orElse(List.of()),
                checked(),
                new RubricViews(words).markings(entry.assessment()),
                notes,
                entry.rulings().all().stream().map(StudentRecordViews::version).collect(Collectors.joining(" ")),
                whole(entry.rulings()),
                parts(entry),
                handIns,
                served.actions().counting(variant).choice().isPresent(),
                new AttachmentViews(served, words, variant).listing(),
                drafts(),
                made,
                checks,
                new StudentChangeViews(words, served.terms().now()).of(served, variant),
                variant.assignee().round(),
                new TermsViews(served, words, variant.snapshot()).own(new TermsHolder.OneStudent(variant.id())));
    }

    /** By this a form tells that its page showed the ruling. */
    public static String version(Ruling ruling) {
        return HexFormat.of().formatHex(RandomTokens.sha256(ruling.toString().getBytes(StandardCharsets.UTF_8)), 0, 8);
    }

    /** For going through a class's drawings. */
    private List<Frame.Link> neighbours(Frame frame) {
        String under = frame.here().substring(0, frame.here().lastIndexOf('/') + 1);
        List<Student> students = variant.snapshot().students();
        int place = students.indexOf(variant.student());
        var links = new ArrayList<Frame.Link>();
        if (place > 0) {
            links.add(new Frame.Link(
                    "← " + students.get(place - 1).label(),
                    under + students.get(place - 1).id()));
        }
        if (place + 1 < students.size()) {
            links.add(new Frame.Link(
                    students.get(place + 1).label() + " →",
                    under + students.get(place + 1).id()));
        }
        return links;
    }

    private String checked() {
        Checks.Scores scores = served.checks().scores(variant);
        return scores.first()
                .flatMap(first -> scores.last()
                        .map(last -> words.say("record.checked", words.percent(first), words.percent(last))))
                .orElse("");
    }

    private HandedIn handedIn(ScoredHandIn scored) {
        Received receipt = scored.receipt();
        HandIn work = receipt.handIn();
        List<Integer> tasks = scored.countsFor();
        var notes = new ArrayList<Text>(scored.remarks());
        notes.addAll(work.notes());
        return new HandedIn(
                receipt.number(),
                attempt(
                        words.time(receipt.time()),
                        scored.mark().score(),
                        served.marking().mark(variant, work.submission())),
                work.origin(),
                tasks.isEmpty()
                        ? Optional.empty()
                        : Optional.of(
                                tasks.size() == variant.tasks().size()
                                        ? words.say("dossier.counts")
                                        : words.say("dossier.counts-for", tasks)),
                scored.chosen(),
                words.plain(notes));
    }

    private List<Saved> drafts() {
        var drafts = new ArrayList<Saved>();
        for (Drafts.Version draft : served.drafting().versions(variant)) {
            TypedAnswers form = TypedAnswers.read(draft.answers());
            if (served.compare(variant, form).count(Comparison.Field::isPending) > 0) {
                WorkMark mark = served.marking().mark(variant, form.submission());
                String time = draft.saved().map(words::time).orElseGet(() -> words.say("dossier.undated"));
                drafts.add(new Saved(SavedWork.digest(draft), attempt(time, mark.score(), mark), flags(draft.saved())));
            }
        }
        return drafts;
    }

    private List<String> flags(Optional<Instant> written) {
        return served.savedWork().flags(variant, written).stream()
                .map(flag -> words.say("dossier.flag." + Words.of(flag)))
                .toList();
    }

    private Attempt attempt(String time, double score, WorkMark mark) {
        return new Attempt(time, words.percent(score), tasks(mark));
    }

    private List<MarkedTask> tasks(WorkMark mark) {
        var tasks = new ArrayList<MarkedTask>();
        for (int number = 1; number <= mark.tasks().size(); number++) {
            TaskMark task = mark.tasks().get(number - 1);
            if (TeacherViews.isAnswered(task)) {
                tasks.add(new MarkedTask(
                        number,
                        words.plain(Glossary.of(task.worked()).title()),
                        words.percent(task.score()),
                        pages.marks(task, words.language(), variant.snapshot())));
            }
        }
        return tasks;
    }

    private Whole whole(Rulings rulings) {
        return new Whole(
                rulings.total()
                        .map(own -> Numbers.exact(own.score(), words.language()) + " %")
                        .orElse(""),
                words.plain(List.<Text>of(Mark.values())),
                rulings.mark().map(own -> words.plain(own.mark())).orElse(""),
                rulings.without(PartOverride.class::isInstance).comments());
    }

    private Parts parts(GradebookLine entry) {
        var tasks = new ArrayList<TaskParts>();
        for (Worksheet sheet : served.marking().solve(variant.tasks())) {
            int number = tasks.size() + 1;
            Glossary glossary = Glossary.of(sheet);
            tasks.add(new TaskParts(
                    new Part(name(number, Optional.empty()), words.plain(glossary.title())),
                    sheet.questions().stream()
                            .map(step -> new Part(
                                    name(number, Optional.of(step.key())),
                                    words.plain(StepNames.full(glossary, step.key()))))
                            .toList()));
        }
        return new Parts(
                entry.rulings().parts().stream()
                        .map(own -> new Part(
                                name(own.task(), own.step()),
                                words.plain(entry.describe(own))
                                        + (own.comment().isEmpty() ? "" : " (" + own.comment() + ")")))
                        .toList(),
                tasks);
    }

    private static String name(int task, Optional<String> step) {
        return task + step.map(key -> "/" + key).orElse("");
    }
}
