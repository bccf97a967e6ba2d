package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vrubka.grader.marking.Status;
import vrubka.grader.marking.StepMark;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.reading.AnswerReader;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Typed;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Menu;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Words;
import vrubka.templates.typeset.Html;
import vrubka.web.served.Draft;
import vrubka.web.served.Snapshot;
import vrubka.web.served.TypedAnswers;

/** Builds the form of a task from what is typed in it and what was last checked. */
public record TaskForms(Pages pages, PageWords words, Snapshot snapshot) {
    /** A field keeps its mark only while it reads as it did when it was checked. */
    public TaskForm of(Worksheet sheet, int number, Draft draft, Optional<TaskMark> checked) {
        Pages.Setting setting = pages.setting(sheet, number, words.language(), snapshot);
        Map<String, String> texts = draft.form().of(sheet.task());
        Map<String, String> displaced = draft.displaced().of(sheet.task());
        Map<String, StepMark> marks = checked.stream()
                .flatMap(mark -> mark.steps().stream())
                .collect(Collectors.toMap(StepMark::key, Function.identity(), (first, second) -> first));
        var fields = new ArrayList<TaskForm.Field>();
        boolean edited = false;
        for (Question question : sheet.form()) {
            String typed = texts.getOrDefault(question.key(), "");
            Reading reading = AnswerReader.read(new Typed.Written(typed), question);
            Optional<StepMark> marked = Optional.ofNullable(marks.get(question.key()));
            Optional<StepMark> standing = marked.filter(mark -> same(mark.reading(), reading));
            edited |= marked.isPresent() && standing.isEmpty();
            boolean unreadable = reading instanceof Reading.Unreadable;
            List<TaskForm.Option> options = options(question, reading);
            fields.add(new TaskForm.Field(
                    TypedAnswers.name(sheet.task(), question),
                    setting.labels().get(fields.size()),
                    Words.of(question.kind()),
                    isNumeric(question),
                    typed,
                    options,
                    unreadable || question.kind() == Question.Kind.VERDICT || !options.isEmpty()
                            ? ""
                            : words.reading(reading, question),
                    (unreadable ? Optional.of(Status.UNREADABLE) : standing.map(StepMark::status)).map(Words::of),
                    hint(reading, standing, sheet),
                    Optional.ofNullable(displaced.get(question.key())).map(text -> words.displaced(text, question))));
        }
        Optional<TaskMark> whole = edited ? Optional.empty() : checked;
        return new TaskForm(
                number,
                setting.problem(),
                fields,
                whole.filter(mark -> !mark.steps().isEmpty())
                        .map(mark -> words.say("total", words.percent(mark.score()), mark.mark())),
                whole.map(mark -> words.plain(mark.warnings())).orElse(List.of()));
    }

    /** A series needs semicolons, and a choice from a list may be a section or a word. */
    private static boolean isNumeric(Question question) {
        return switch (question.kind()) {
            case STEP, SELECTION -> true;
            case CHOICE ->
                question.menu().stream()
                        .flatMap(menu -> menu.labels().stream())
                        .allMatch(label -> label.matches("[\\d.,]+"));
            case READING, VERDICT -> false;
        };
    }

    /** A list holds one answer; the numbers of several are typed. */
    private List<TaskForm.Option> options(Question question, Reading reading) {
        return question
                .menu()
                .filter(menu -> question.kind() == Question.Kind.SELECTION && !menu.several())
                .map(Menu::items)
                .orElse(List.of())
                .stream()
                .map(item -> new TaskForm.Option(
                        item.label(),
                        words.plain(item.text()),
                        reading.equals(new Reading.Picked(List.of(item.label())))))
                .toList();
    }

    private Optional<Html> hint(Reading reading, Optional<StepMark> mark, Worksheet sheet) {
        if (reading instanceof Reading.Unreadable unreadable) {
            return Optional.of(PageWords.sentence(unreadable.cause().in(words.language())));
        }
        return mark.flatMap(step -> step.hint()
                .map(hint -> new Html(step.mistakes().stream()
                                .map(mistake -> Glossary.of(sheet).name(mistake).in(words.language()))
                                .map(name ->
                                        "<strong>" + PageWords.sentence(name).source() + ".</strong> ")
                                .collect(Collectors.joining())
                        + PageWords.sentence(hint.in(words.language())).source())));
    }

    private static boolean same(Reading one, Reading other) {
        return one.equals(other) || (one instanceof Reading.Unreadable && other instanceof Reading.Unreadable);
    }
}
