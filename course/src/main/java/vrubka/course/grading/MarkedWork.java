package vrubka.course.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.gradebook.Assessment;
import vrubka.course.gradebook.Counted;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.gradebook.Mark;
import vrubka.course.gradebook.MarkOverride;
import vrubka.course.gradebook.Rubric;
import vrubka.course.gradebook.Ruling;
import vrubka.course.gradebook.Rulings;
import vrubka.course.gradebook.ScoreOverride;
import vrubka.course.gradebook.Scoring;
import vrubka.course.inbox.Remark;
import vrubka.course.store.History;
import vrubka.course.store.Received;
import vrubka.course.store.Schedule;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.statistics.CopySearch;
import vrubka.grader.statistics.Paper;
import vrubka.grader.statistics.TypeStatistics;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.templates.ClassReport;
import vrubka.templates.Documents;

/**
 * One student's result, for the gradebook, the report and the student.
 *
 * @param paper as computed, with none of the teacher's scores
 * @param told what the student may be told about the hand-ins
 */
public record MarkedWork(Assignee assignee, GradebookLine entry, Paper paper, List<Text> told, GradeScale scale) {
    private static final Bundle MESSAGES = new Bundle("grade");

    static MarkedWork of(Assignee assignee, History history, Rulings own, StoredMarks terms) {
        CountedVariant variant = CountedVariant.of(assignee, history, own);
        Rulings rulings = variant.rulings();
        MarkingRules rules = terms.rules();
        var marker = new Marker(variant.tasks(), terms.types(), rules);
        var late = new LateWork(variant, history.choice(), marker, terms.schedule(), rules);
        Optional<Work> work = late.work();
        Paper paper = Paper.of(
                assignee.student().label(),
                marker.references(),
                work.map(marker::tasks).orElse(List.of()));
        Optional<WorkMark> earned = rulings.parts().isEmpty()
                ? work.map(marker::total).map(done -> new WorkMark(paper.marks(), done.score(), done.mark()))
                : Optional.of(Scoring.total(
                        work.map(marker::tasks).orElseGet(marker::blanks).stream()
                                .map(TaskMark::withoutWorking)
                                .toList(),
                        rulings,
                        rules));
        Optional<WorkMark> total = earned.map(
                whole -> work.map(done -> late.penalised(whole, done, rulings)).orElse(whole));
        var notes = new ArrayList<Text>();
        var told = new ArrayList<Text>();
        var redealt = new RedealNotes(assignee, terms.schedule().zone());
        Optional<Text> fall = rulings.total()
                .map(ScoreOverride::score)
                .or(() -> terms.assessments().of(assignee.student()).total(total.map(WorkMark::score)))
                .flatMap(score -> redealt.fall(variant, score));
        fall.ifPresent(notes::add);
        fall.ifPresent(told::add);
        if (!assignee.redeals().isEmpty()) {
            notes.addAll(redealt.forTeacher(variant, history));
            told.addAll(redealt.forStudent(variant, history));
        }
        if (history.all().stream().anyMatch(history::isStruckOut)) {
            notes.add(MESSAGES.message(
                    "struck-out", history.choice().orElseThrow().among()));
        }
        Optional<Counted> counted = work.map(done -> {
            var setAside = new SetAside(history, done, marker, late);
            List<Text> losses = setAside.losses();
            double before = earned.orElseThrow().score();
            double after = total.orElseThrow().score();
            Counted from = counted(
                    done,
                    terms.schedule(),
                    !losses.isEmpty() || fall.isPresent(),
                    Optional.of(before).filter(any -> after < before));
            List<Text> lateness = late.notes(done, before, after);
            notes.addAll(losses);
            notes.addAll(from.remarks());
            notes.addAll(lateness);
            late.doubt(done).ifPresent(notes::add);
            notes.addAll(setAside.which());
            notes.addAll(done.notesForTeacher(history));
            told.addAll(lateness);
            told.addAll(told(done, from, history));
            return from;
        });
        Assessment assessment = terms.assessments().of(assignee.student());
        if (!assessment.awaited().isEmpty() && (total.isPresent() || assessment.isBegun())) {
            notes.add(Rubric.MESSAGES.message(
                    "awaited",
                    assessment.awaited().stream().map(Rubric.Part::title).toList()));
        }
        return new MarkedWork(
                assignee,
                new GradebookLine(assignee.student(), total, counted, rulings, assessment, notes),
                paper,
                told,
                rules.scale());
    }

    static ClassReport report(String title, List<MarkedWork> results) {
        List<Paper> papers = results.stream().map(MarkedWork::paper).toList();
        return new ClassReport(
                title,
                results.stream().map(MarkedWork::standing).toList(),
                TypeStatistics.of(papers),
                CopySearch.flags(papers));
    }

    /** The student's page, if there is a score or a mark to tell. */
    Optional<String> feedback(String title, Documents documents) {
        if (!entry.isGraded()) {
            return Optional.empty();
        }
        var notes = new ArrayList<Text>();
        entry.rulings().all().forEach(ruling -> notes.addAll(told(ruling)));
        notes.addAll(entry.assessment().explain(entry.work().map(WorkMark::score)));
        notes.addAll(told);
        Mark mark = entry.mark(scale).orElseThrow();
        var shown = new WorkMark(
                entry.work().map(WorkMark::tasks).orElse(List.of()),
                entry.score().orElse(Double.NaN),
                mark.number().orElse(mark == Mark.PASS ? 3 : 2));
        return Optional.of(documents.feedback(title, assignee.variant(), shown, mark, notes));
    }

    private static Counted counted(
            Work work, Schedule schedule, boolean betterSetAside, Optional<Double> beforePenalty) {
        List<Remark> remarks = work.counted().stream()
                .flatMap(each -> schedule.remarksOn(each).stream())
                .distinct()
                .sorted()
                .toList();
        return new Counted(
                work.counted().stream().map(Received::number).toList(),
                work.newest().made().atZone(schedule.zone()),
                remarks,
                betterSetAside,
                beforePenalty);
    }

    private static List<Text> told(Work work, Counted counted, History history) {
        var told = new ArrayList<Text>();
        history.choice()
                .filter(choice -> !choice.numbers().isEmpty())
                .ifPresent(choice -> told.add(MESSAGES.message("chosen.own", choice.numbers())));
        counted.remarks().stream().filter(remark -> !remark.isFlag()).forEach(told::add);
        told.addAll(work.notesForStudent(history));
        return told;
    }

    private List<Text> told(Ruling ruling) {
        Text what = entry.override().equals(Optional.of(ruling))
                ? entry.earned()
                        .map(earned -> MESSAGES.message("overridden", earned))
                        .orElseGet(() -> MESSAGES.message("overridden.no-file"))
                : MESSAGES.message("overridden.part", entry.describe(ruling));
        return ruling.comment().isEmpty()
                ? List.of(what)
                : List.of(what, MESSAGES.message("overridden.comment", ruling.comment()));
    }

    private ClassReport.Standing standing() {
        return new ClassReport.Standing(
                paper.student(),
                entry.score(),
                entry.mark(scale).flatMap(Mark::number),
                Optional.of(entry.rulings()).filter(own -> !own.isEmpty()).map(Rulings::comments),
                entry.rulings().mark().map(MarkOverride::mark));
    }
}
