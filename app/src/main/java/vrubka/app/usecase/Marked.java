package vrubka.app.usecase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.app.deal.Member;
import vrubka.app.gradebook.Entry;
import vrubka.app.gradebook.ScoreOverride;
import vrubka.grader.marking.GradeScale;
import vrubka.grader.marking.MarkingRules;
import vrubka.grader.marking.TaskMark;
import vrubka.grader.marking.TaskMarker;
import vrubka.grader.marking.WorkMark;
import vrubka.grader.statistics.CopySearch;
import vrubka.grader.statistics.Paper;
import vrubka.grader.statistics.TypeStatistics;
import vrubka.solver.Solver;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.templates.ClassReport;
import vrubka.templates.Documents;

/**
 * One student's result, for the gradebook, the report and the student.
 *
 * @param remarks what the student may be told about the files
 */
record Marked(Member member, Entry entry, Paper paper, List<Text> remarks, GradeScale scale) {
    private static final Bundle MESSAGES = new Bundle("grade");

    static Marked of(Member member, Optional<Work> work, Optional<ScoreOverride> override, MarkingRules rules) {
        List<Worksheet> references = member.tasks().stream().map(Solver::solve).toList();
        List<TaskMark> marks = work.stream()
                .flatMap(done -> references.stream()
                        .map(sheet -> TaskMarker.mark(
                                sheet, done.submission().answersTo(sheet.task().id()), rules)))
                .toList();
        Paper paper = Paper.of(member.student().label(), references, marks);
        var entry = new Entry(
                member.student(),
                work.map(done -> WorkMark.of(paper.marks(), rules)),
                override,
                work.map(Work::notes).orElse(List.of()));
        return new Marked(member, entry, paper, work.map(Work::remarks).orElse(List.of()), rules.scale());
    }

    static ClassReport report(String title, List<Marked> results) {
        List<Paper> papers = results.stream().map(Marked::paper).toList();
        return new ClassReport(
                title,
                results.stream().map(Marked::standing).toList(),
                TypeStatistics.of(papers),
                CopySearch.flags(papers));
    }

    /** The student's page, if there is a score to tell. */
    Optional<String> feedback(String title, Documents documents) {
        var notes = new ArrayList<Text>();
        entry.override().ifPresent(own -> {
            notes.add(entry.work()
                    .map(work -> MESSAGES.message("overridden", work.score()))
                    .orElseGet(() -> MESSAGES.message("overridden.no-file")));
            if (!own.comment().isEmpty()) {
                notes.add(MESSAGES.message("overridden.comment", own.comment()));
            }
        });
        notes.addAll(remarks);
        return entry.score()
                .map(score ->
                        new WorkMark(paper.marks(), score, entry.mark(scale).orElseThrow()))
                .map(mark -> documents.feedback(title, Handouts.variant(member), mark, notes));
    }

    private ClassReport.Standing standing() {
        return new ClassReport.Standing(
                paper.student(),
                entry.score(),
                entry.mark(scale),
                entry.override().map(ScoreOverride::comment));
    }
}
