package vrubka.web.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.PartOverride;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.io.Decimals;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StudentRecordViews;
import vrubka.web.served.Refusal;

/** Reads the teacher's own scores and marks as changes to those already set. An empty field takes one back. */
record OverrideForms(Visit visit) {
    private static final Pattern PART = Pattern.compile("([1-9]\\d{0,3})(?:/(.+))?");

    /**
     * The score and the mark for the whole work.
     *
     * @throws InputException if either cannot be read
     */
    UnaryOperator<Rulings> whole() {
        String comment = visit.field("comment");
        // The first release's form has no mark, so a bare 4 in it is a percentage.
        boolean hasMark = visit.http().formParam("mark") != null;
        var set = new ArrayList<Ruling>();
        typed("mark").ifPresent(mark -> set.add(new MarkOverride(Mark.parse(mark), comment)));
        typed("score")
                .map(score -> !hasMark && Decimals.parse(score).isPresent() ? score + " %" : score)
                .ifPresent(score -> set.add(Ruling.parse(score, comment)));
        return guarded(before -> {
            Rulings after =
                    before.without(old -> old instanceof ScoreOverride || (hasMark && old instanceof MarkOverride));
            for (Ruling ruling : set) {
                after = after.with(ruling);
            }
            return after;
        });
    }

    /**
     * The score for one of these tasks, or for a step of one.
     *
     * @throws InputException if it cannot be read
     * @throws Refusal if there is no such task or step
     */
    UnaryOperator<Rulings> part(List<Worksheet> sheets) {
        Matcher part = PART.matcher(visit.field("part"));
        if (!part.matches()) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        int task = Integer.parseInt(part.group(1));
        Optional<String> step = Optional.ofNullable(part.group(2));
        if (task > sheets.size()
                || (step.isPresent()
                        && sheets.get(task - 1).questions().stream()
                                .noneMatch(question -> question.key().equals(step.get())))) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        Optional<PartOverride> score =
                typed("score").map(typed -> PartOverride.parse(task, step, typed, visit.field("comment")));
        return guarded(before -> score.map(before::with)
                .orElseGet(() -> before.without(old -> old instanceof PartOverride own && own.isFor(task, step))));
    }

    /** Refuses to replace what the form's page did not show. A program sends no version, and replaces anything. */
    private UnaryOperator<Rulings> guarded(UnaryOperator<Rulings> change) {
        Optional<String> shown = Optional.ofNullable(visit.http().formParam("version"));
        return before -> {
            Rulings after = change.apply(before);
            Rulings replaced = before.without(after.all()::contains);
            if (shown.isPresent()
                    && !replaced.all().stream().map(StudentRecordViews::version).allMatch(shown.get()::contains)) {
                throw new Refusal(Refusal.Cause.DRAFT_CHANGED, PageWords.message("record.score-changed"));
            }
            return after;
        };
    }

    private Optional<String> typed(String name) {
        return Optional.of(visit.field(name).strip()).filter(text -> !text.isEmpty());
    }
}
