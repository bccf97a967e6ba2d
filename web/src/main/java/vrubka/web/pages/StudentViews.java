package vrubka.web.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

/** Builds a student's receipts, solutions and marked work. */
public record StudentViews(ServedAssignment served, Pages pages, PageWords words, ServedVariant variant) {
    private static final Set<String> FEEDBACK_TEMPLATES = Set.of("feedback.ftlh", "parts.ftlh", "page.css");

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
    public record Solutions(Frame frame, List<Solved> tasks) {}

    /** One task with its solution. */
    public record Solved(Html title, Html problem, Html solution) {}

    /**
     * The marked work.
     *
     * @param solutions their address
     */
    public record Feedback(Frame frame, String student, Html marks, String solutions) {}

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
        var tasks = new ArrayList<Solved>();
        for (Worksheet sheet : served.marking().solve(variant.tasks())) {
            tasks.add(new Solved(
                    Html.of(Glossary.of(sheet).title().in(words.language())),
                    pages.setting(sheet, tasks.size() + 1, words.language(), variant.snapshot())
                            .problem(),
                    pages.solution(sheet, words.language(), variant.snapshot())));
        }
        return new Solutions(frame, tasks);
    }

    /** Empty if the teacher has laid the document out in a way of their own, which a page must not undo. */
    public Optional<Feedback> feedback(Frame frame, String document, String solutions) {
        return Optional.of(document)
                .filter(any -> Collections.disjoint(
                        variant.snapshot().templates().own().keySet(), FEEDBACK_TEMPLATES))
                .map(builtIn ->
                        new Feedback(frame, variant.student().label(), DocumentPieces.bodyOf(builtIn), solutions));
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
