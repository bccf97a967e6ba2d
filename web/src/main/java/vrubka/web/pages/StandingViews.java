package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradebookLine;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.InputException;
import vrubka.templates.WebPages;
import vrubka.templates.typeset.Html;
import vrubka.web.served.Comparison;
import vrubka.web.served.Draft;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.TypedAnswers;

/** Tells a student what counts now, and what is typed but not handed in. */
public record StandingViews(ServedAssignment served, PageWords words, ServedVariant variant) {
    /**
     * The whole of it.
     *
     * @param whole whether every field is handed in, and nothing else is typed
     * @param outlook what will become of the draft, or why no work is taken
     * @param tasks empty if the student's stored work cannot be read
     */
    public record Standing(
            boolean whole,
            String counts,
            Optional<String> pending,
            boolean open,
            String outlook,
            List<TaskStanding> tasks) {}

    /**
     * One task.
     *
     * @param counted for each field, the answer that counts if it is not the one typed; else an empty text
     */
    public record TaskStanding(String counts, Optional<String> pending, List<String> counted) {}

    /** The question before gaps are handed in. */
    public record Question(Frame frame, String home, List<Gaps> tasks) {}

    /** What is amiss in one task. Its fields are not listed if all are blank. */
    public record Gaps(int number, Html title, List<Gap> fields) {}

    /** A field and what is amiss in it. */
    public record Gap(int number, WebPages.Label label, String what) {}

    /** Damage to the folder is the teacher's to mend, and must not stop the student typing. */
    public Standing standing(TypedAnswers draft) {
        Optional<Refusal> closed = served.handIns().closed(variant);
        Optional<String> whyClosed = closed.map(refusal -> words.plain(refusal.reason()));
        try {
            Comparison comparison = served.compare(variant, draft);
            boolean whole = comparison.count(field -> !field.counts() || field.isPending()) == 0;
            return new Standing(
                    whole,
                    counts(comparison, whole),
                    pending(comparison.count(Comparison.Field::isPending)),
                    closed.isEmpty(),
                    whyClosed.orElseGet(this::outlook),
                    comparison.tasks().stream().map(this::task).toList());
        } catch (InputException damage) {
            return new Standing(
                    false,
                    words.say("standing.unknown"),
                    Optional.empty(),
                    closed.isEmpty(),
                    whyClosed.orElse(""),
                    List.of());
        }
    }

    public Question question(Frame frame, String home, Draft draft) {
        var tasks = new ArrayList<Gaps>();
        List<Comparison.TaskFields> all = served.compare(variant, draft.form()).tasks();
        for (int i = 0; i < all.size(); i++) {
            Comparison.TaskFields task = all.get(i);
            Html title = Html.of(Glossary.of(task.sheet()).title().in(words.language()));
            Map<String, String> displaced = draft.displaced().of(task.sheet().task());
            List<Gap> gaps = gaps(task, displaced);
            if (task.count(Comparison.Field::isTyped) > 0 || !displaced.isEmpty()) {
                if (!gaps.isEmpty()) {
                    tasks.add(new Gaps(i + 1, title, gaps));
                }
            } else if (!task.isLeftAsHandedIn()) {
                tasks.add(new Gaps(i + 1, title, List.of()));
            }
        }
        return new Question(frame, home, tasks);
    }

    private List<Gap> gaps(Comparison.TaskFields task, Map<String, String> displaced) {
        var gaps = new ArrayList<Gap>();
        for (int i = 0; i < task.fields().size(); i++) {
            Comparison.Field field = task.fields().get(i);
            var amiss = new ArrayList<String>();
            if (!field.isTyped() && !task.isLeftAsHandedIn()) {
                amiss.add(field.counts() ? words.say("gap.erased", counted(field)) : words.say("gap.blank"));
            } else if (field.isUnreadable()) {
                amiss.add(words.say("gap.unreadable", words.reading(field.typed(), field.question())));
            }
            Optional.ofNullable(displaced.get(field.question().key()))
                    .ifPresent(text -> amiss.add(words.displaced(text, field.question())));
            if (!amiss.isEmpty()) {
                gaps.add(new Gap(
                        i + 1,
                        WebPages.label(task.sheet(), field.question(), words.language()),
                        String.join(" ", amiss)));
            }
        }
        return gaps;
    }

    private String outlook() {
        if (isFixed()) {
            return words.say("outlook.chosen");
        }
        boolean inTime = served.terms().of(variant).isInTime(served.terms().now());
        return words.say(inTime && served.savedWork().counts(variant) ? "outlook.counts" : "outlook.ignored");
    }

    /** Whether the teacher has chosen a hand-in, which then counts whatever comes later. */
    private boolean isFixed() {
        return served.actions()
                .counting(variant)
                .choice()
                .filter(choice -> !choice.numbers().isEmpty())
                .isPresent();
    }

    private String counts(Comparison comparison, boolean whole) {
        int counted = comparison.count(Comparison.Field::counts);
        var parts = new ArrayList<String>();
        parts.add(
                counted == 0
                        ? words.say("not-handed-in")
                        : words.say(
                                whole ? "standing.whole" : "standing.part", counted, comparison.count(field -> true)));
        parts.addAll(result());
        served.actions().counting(variant).choice().ifPresent(choice -> {
            if (!choice.numbers().isEmpty()) {
                parts.add(words.say("standing.chosen", choice.numbers()));
            } else if (counted == 0) {
                parts.add(words.say("standing.struck-out"));
            }
        });
        return String.join(" ", parts);
    }

    /** A score is told only where it is no check beyond the limit, and the teacher's own only with the results. */
    private List<String> result() {
        GradebookLine entry = served.actions().entry(variant);
        if (!entry.rulings().isEmpty() && !served.terms().of(variant).released()) {
            return List.of(words.say("standing.overridden"));
        }
        Optional<String> score = entry.score()
                .filter(any -> served.release().showsScore(variant))
                .map(counted -> words.say("standing.score", words.percent(counted)));
        Optional<String> mark = entry.rulings().mark().map(own -> words.say("standing.mark", own.mark()));
        return Stream.concat(score.stream(), mark.stream()).toList();
    }

    private TaskStanding task(Comparison.TaskFields task) {
        int counted = task.count(Comparison.Field::counts);
        return new TaskStanding(
                counted == 0
                        ? words.say("standing.task.nothing")
                        : words.say("standing.part", counted, task.fields().size()),
                pending(task.count(Comparison.Field::isPending)),
                task.fields().stream()
                        .map(field -> field.counts() && !field.agrees() ? counted(field) : "")
                        .toList());
    }

    private String counted(Comparison.Field field) {
        return words.reading(field.counted(), field.question());
    }

    private Optional<String> pending(int fields) {
        return fields == 0
                ? Optional.empty()
                : Optional.of(words.say(isFixed() ? "standing.uncounted" : "standing.pending", fields));
    }
}
