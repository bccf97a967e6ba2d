package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.Rulings;
import vrubka.course.store.Choice;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** Tells the teacher which of a student's hand-ins do not count, and what that costs the student. */
record SetAside(History history, Work work, Marker marker, LateWork late) {
    private static final Bundle MESSAGES = new Bundle("grade");
    private static final int MOST_NAMED = 5;

    static Text name(Received handIn) {
        return handIn.handIn().isFromWeb()
                ? MESSAGES.message("hand-in.web", handIn.number())
                : MESSAGES.message("hand-in", handIn.number(), handIn.handIn().origin());
    }

    /** What counts and what does not. A form sent from the web again needs no word, unless the teacher has chosen. */
    List<Text> which() {
        List<Received> counted = work.counted();
        Optional<Choice> choice =
                history.choice().filter(made -> !made.numbers().isEmpty());
        List<Received> others = history.all().stream()
                .filter(each -> !work.counts(each) && !history.isStruckOut(each))
                .filter(each -> choice.isPresent()
                        || !each.handIn().isFromWeb()
                        || !work.newest().handIn().isFromWeb())
                .toList();
        var notes = new ArrayList<Text>();
        if (choice.isPresent()) {
            notes.add(MESSAGES.message("chosen", names(counted)));
            List<Received> later = others.stream()
                    .filter(each -> each.number() > choice.get().among())
                    .toList();
            if (!later.isEmpty()) {
                notes.add(MESSAGES.message("chosen.later", names(later)));
            }
        } else if (!others.isEmpty()) {
            notes.add(MESSAGES.message("set-aside", names(counted), names(others)));
        }
        return notes;
    }

    /** The score that there was before, if it was higher, and each task that earns more in another hand-in. */
    List<Text> losses() {
        var notes = new ArrayList<Text>();
        for (int task = 0; task < work.tasks().size(); task++) {
            better(task).ifPresent(notes::add);
        }
        if (notes.isEmpty()) {
            return notes;
        }
        double now = score(work);
        double highest = highestSoFar();
        if (highest > now) {
            notes.add(0, MESSAGES.message("fell", highest, now));
        }
        return notes;
    }

    private Optional<Text> better(int number) {
        Task task = work.tasks().get(number);
        double counted = GradeScale.score(late.earned(number, work.sources().get(number)), 100);
        double best = counted;
        Optional<Text> note = Optional.empty();
        for (Received other : history.ranked()) {
            if (best < 100 && !history.isStruckOut(other) && other.handIn().answers(task)) {
                double score = GradeScale.score(late.earned(number, other), 100);
                if (score > best) {
                    best = score;
                    note = Optional.of(MESSAGES.message("better", number + 1, counted, name(other), score));
                }
            }
        }
        return note;
    }

    private double highestSoFar() {
        List<Received> ranked = history.ranked();
        return history.all().stream()
                .map(last -> ranked.stream()
                        .filter(each -> each.number() <= last.number() && !history.isStruckOut(each))
                        .toList())
                .flatMap(then -> Work.of(then, work.tasks()).stream())
                .mapToDouble(this::score)
                .max()
                .orElse(0);
    }

    private double score(Work some) {
        return late.penalised(marker.total(some), some, Rulings.NONE).score();
    }

    private static List<Text> names(List<Received> handIns) {
        int unnamed = Math.max(0, handIns.size() - MOST_NAMED);
        var names = new ArrayList<>(
                handIns.stream().skip(unnamed).map(SetAside::name).toList());
        if (unnamed > 0) {
            names.add(MESSAGES.message("hand-in.more", unnamed));
        }
        return names;
    }
}
