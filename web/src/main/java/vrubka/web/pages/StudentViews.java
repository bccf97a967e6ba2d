package vrubka.web.pages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.io.Json;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Submission;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.templates.WebPages;
import vrubka.templates.typeset.Html;
import vrubka.web.served.Draft;
import vrubka.web.served.Receipt;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/** Builds what a student's link shows. */
public record StudentViews(ServedAssignment served, Pages pages, PageWords words, ServedVariant variant) {
    /**
     * The student's own page.
     *
     * @param id under which the browser keeps what it could not send
     */
    public record Work(
            Frame frame,
            String id,
            String student,
            Optional<String> group,
            TermsNotice terms,
            boolean released,
            List<Stored> receipts,
            Filling filling,
            Html references) {}

    /**
     * The part of that page that a save or a check may change.
     *
     * @param base the draft as JSON, which the page sends back to show what it has changed
     */
    public record Filling(
            Frame frame,
            String base,
            StandingViews.Standing standing,
            Optional<Integer> checksLeft,
            List<TaskForm> tasks) {}

    /** A hand-in in a list. */
    public record Stored(int number, String time) {}

    /** What was stored, as it was read. */
    public record Proof(
            Frame frame,
            String student,
            int number,
            String time,
            String sha256,
            StandingViews.Standing standing,
            List<String> notes,
            List<Sent> tasks) {}

    /** The answers to one task on a receipt. */
    public record Sent(Html title, boolean answered, List<Answer> answers) {}

    /** An answer on a receipt. */
    public record Answer(WebPages.Label label, String read, Optional<Html> trouble) {}

    /** The worked solutions. */
    public record Solutions(Frame frame, List<Html> pieces) {}

    public Filling filling(Frame frame, Draft draft, Optional<WorkMark> checked) {
        List<Worksheet> sheets = served.marking().solve(variant.tasks());
        var forms = new TaskForms(pages, words, variant.snapshot());
        return new Filling(
                frame,
                Json.line(draft.form().byName()),
                standing(draft),
                served.checks().left(variant),
                IntStream.range(0, sheets.size())
                        .mapToObj(i -> forms.of(
                                sheets.get(i),
                                i + 1,
                                draft,
                                checked.map(mark -> mark.tasks().get(i))))
                        .toList());
    }

    public Work work(Filling filling) {
        List<Instant> times = served.handIns().times(variant.student());
        return new Work(
                filling.frame(),
                variant.id(),
                variant.student().label(),
                variant.student().person().group(),
                TermsNotice.of(served, words, variant),
                served.terms().of(variant).released(),
                IntStream.range(0, times.size())
                        .mapToObj(i -> new Stored(i + 1, words.time(times.get(i))))
                        .toList(),
                filling,
                pages.references(served.marking().solve(variant.tasks()), words.language()));
    }

    public Proof proof(Frame frame, Receipt receipt) {
        Submission submission = receipt.work().submission();
        var notes = new ArrayList<>(submission.warnings());
        notes.addAll(submission.warningsAgainst(variant.tasks()));
        var tasks = new ArrayList<Sent>();
        for (Worksheet sheet : served.marking().solve(variant.tasks())) {
            AnswerForm form = AnswerForm.read(
                    sheet.form(), submission.answersTo(sheet.task().id()));
            notes.addAll(form.warnings());
            tasks.add(new Sent(
                    Html.of(Glossary.of(sheet).title().in(words.language())),
                    form.readings().values().stream().anyMatch(reading -> !(reading instanceof Reading.Missing)),
                    sheet.form().stream()
                            .map(question -> answer(sheet, question, form.reading(question.key())))
                            .toList()));
        }
        return new Proof(
                frame,
                variant.student().label(),
                receipt.number(),
                words.timeWithZone(receipt.received()),
                receipt.sha256(),
                standing(served.drafting().of(variant)),
                Stream.concat(TermsNotice.onReceipt(served, words, receipt).stream(), words.plain(notes).stream())
                        .toList(),
                tasks);
    }

    public Solutions solutions(Frame frame) {
        var pieces = new ArrayList<Html>();
        List<Worksheet> sheets = served.marking().solve(variant.tasks());
        for (int i = 0; i < sheets.size(); i++) {
            pieces.add(pages.setting(sheets.get(i), i + 1, words.language(), variant.snapshot())
                    .problem());
            pieces.add(pages.solution(sheets.get(i), words.language(), variant.snapshot()));
        }
        return new Solutions(frame, pieces);
    }

    private StandingViews.Standing standing(Draft draft) {
        return new StandingViews(served, words, variant).standing(draft.form());
    }

    private Answer answer(Worksheet sheet, Question question, Reading reading) {
        return new Answer(
                WebPages.label(sheet, question, words.language()),
                words.reading(reading, question),
                reading instanceof Reading.Unreadable unreadable
                        ? Optional.of(PageWords.sentence(unreadable.cause().in(words.language())))
                        : Optional.empty());
    }
}
