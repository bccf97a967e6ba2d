package vrubka.web.pages;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.course.io.Json;
import vrubka.course.store.Assessments;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.Reading;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.templates.typeset.Html;
import vrubka.web.served.Draft;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/**
 * Builds the pages on which a student works.
 *
 * @param home the path of the student's link
 */
public record WorkViews(ServedAssignment served, Pages pages, PageWords words, ServedVariant variant, String home) {
    /**
     * What a save or a check may change on a page.
     *
     * @param base the draft as JSON, which the page sends back to show what it has changed
     * @param taskIds those of all the student's tasks, as JSON, by which a page knows that it is out of date
     * @param single whether the page is that of one task
     * @param tasks empty where no form is shown
     */
    public record Filling(
            Frame frame,
            String base,
            String taskIds,
            boolean single,
            StandingViews.Standing standing,
            List<TaskState> states,
            List<TaskForm> tasks) {}

    /**
     * How far the student is with a task.
     *
     * @param checked the score of its last check
     */
    public record TaskState(
            int number,
            String id,
            Html title,
            int typed,
            int fields,
            Optional<String> checked,
            Optional<Integer> checksLeft) {}

    /**
     * What every such page has around that.
     *
     * @param id under which the browser keeps what it could not send
     */
    public record Desk(String home, String id, TermsNotice terms, boolean allowsChecks, Filling filling) {}

    /** The student's first page. */
    public record Overview(
            Frame frame,
            Desk desk,
            String student,
            Optional<String> group,
            boolean released,
            int attachments,
            List<String> parts,
            List<Stored> receipts) {}

    /** A hand-in in a list. */
    public record Stored(int number, String time) {}

    /**
     * A page with forms.
     *
     * @param letters whether every field is to have the full keyboard
     */
    public record Forms(Frame frame, Desk desk, int taskCount, boolean letters, Html references) {}

    public Filling filling(Frame frame, WorkPlace place, Draft draft, Optional<WorkMark> checked, boolean withForms) {
        List<Worksheet> sheets = served.marking().solve(variant.tasks());
        List<Integer> numbers = place.numbers(sheets.size());
        var forms = new TaskForms(pages, words, variant.snapshot());
        return new Filling(
                frame,
                Json.line(draft.form().byName()),
                Json.line(variant.tasks().stream().map(Task::id).toList()),
                place instanceof WorkPlace.OneTask,
                new StandingViews(served, words, variant).standing(draft.form()),
                numbers.stream()
                        .map(number -> state(sheets.get(number - 1), number, draft, mark(checked, number)))
                        .toList(),
                numbers.stream()
                        .filter(any -> withForms)
                        .map(number -> forms.of(sheets.get(number - 1), number, draft, mark(checked, number)))
                        .toList());
    }

    public Overview overview(Filling filling) {
        List<Instant> times = served.handIns().times(variant.student());
        return new Overview(
                filling.frame(),
                desk(filling),
                variant.student().label(),
                variant.student().person().group(),
                served.terms().of(variant).released(),
                new AttachmentViews(served, words, variant).count(),
                new RubricViews(words)
                        .announce(Assessments.read(served.folder()).rubric()),
                IntStream.range(0, times.size())
                        .mapToObj(i -> new Stored(i + 1, words.time(times.get(i))))
                        .toList());
    }

    public Forms forms(Filling filling, boolean letters) {
        List<Worksheet> sheets = served.marking().solve(variant.tasks());
        List<Worksheet> shown = filling.states().stream()
                .map(state -> sheets.get(state.number() - 1))
                .toList();
        return new Forms(
                filling.frame(), desk(filling), sheets.size(), letters, pages.references(shown, words.language()));
    }

    private Desk desk(Filling filling) {
        return new Desk(
                home,
                variant.id(),
                TermsNotice.of(served, words, variant),
                served.terms().of(variant).allowsChecks(),
                filling);
    }

    private TaskState state(Worksheet sheet, int number, Draft draft, Optional<TaskMark> checked) {
        return new TaskState(
                number,
                sheet.task().id(),
                Html.of(Glossary.of(sheet).title().in(words.language())),
                draft.form().of(sheet.task()).size(),
                sheet.form().size(),
                checked.filter(mark ->
                                mark.steps().stream().anyMatch(step -> !(step.reading() instanceof Reading.Missing)))
                        .map(mark -> words.percent(mark.score())),
                served.checks()
                        .left(variant, sheet.task())
                        .filter(any -> served.terms().of(variant).allowsChecks()));
    }

    private static Optional<TaskMark> mark(Optional<WorkMark> checked, int number) {
        return checked.map(mark -> mark.tasks().get(number - 1));
    }
}
