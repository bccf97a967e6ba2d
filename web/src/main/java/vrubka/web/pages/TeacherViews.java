package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.Student;
import vrubka.grader.marking.GradeScale;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.served.Comparison;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.Snapshot;
import vrubka.web.served.TypedAnswers;

/** Builds the teacher's pages about the whole class. */
public record TeacherViews(ServedAssignment served, PageWords words, String csrf) {
    /** A listed name that may be an enrolled student's. */
    public record Rename(String enrolled, String listed) {}

    /**
     * The whole class.
     *
     * @param read whom a class list that has just been given holds
     */
    public record Overview(
            Frame frame,
            String csrf,
            List<String> warnings,
            List<String> read,
            List<Rename> renames,
            boolean local,
            String summary,
            String terms,
            List<Row> rows) {}

    /**
     * A student in the class's table.
     *
     * @param flags what the teacher should look into
     */
    public record Row(
            String id,
            String name,
            Optional<String> group,
            Optional<String> handedIn,
            List<String> flags,
            int checks,
            Result result) {}

    /** The score and mark that count; either is empty if there is none. */
    public record Result(String score, String mark, boolean overridden) {
        static Result of(GradebookLine entry, GradeScale scale, PageWords words) {
            return new Result(
                    entry.score().map(words::percent).orElse(""),
                    entry.mark(scale).map(words::plain).orElse(""),
                    !entry.rulings().isEmpty());
        }
    }

    public Overview overview(Frame frame, Snapshot snapshot, Address address, List<Text> news, List<Text> read) {
        Gradebook gradebook = served.actions().gradebook(snapshot);
        var warnings = new ArrayList<String>();
        var renames = new ArrayList<Rename>();
        for (Text text : news) {
            if (text instanceof LikelyRename doubt) {
                renames.add(new Rename(doubt.enrolled().label(), doubt.listed().name()));
            } else {
                warnings.add(words.plain(text));
            }
        }
        warnings.addAll(words.plain(served.savedWork().troubles()));
        warnings.addAll(words.plain(served.actions().outOfDate()));
        served.live().trouble().ifPresent(trouble -> warnings.add(words.plain(trouble)));
        gradebook.problems().forEach(problem -> warnings.add(problem.origin() + ": " + words.plain(problem.cause())));
        List<Row> rows = gradebook.entries().stream()
                .map(entry -> row(entry, snapshot.variant(entry.student().id()).orElseThrow()))
                .toList();
        long handedIn = rows.stream().filter(row -> row.handedIn().isPresent()).count();
        return new Overview(
                frame,
                csrf,
                warnings,
                words.plain(read),
                renames,
                address.isLocal(),
                words.say("teacher.summary", handedIn, rows.size()),
                new TermsViews(served, words, snapshot).summary(),
                rows);
    }

    private Row row(GradebookLine entry, ServedVariant variant) {
        Student student = entry.student();
        var flags = new ArrayList<String>();
        entry.counted().ifPresent(counted -> {
            counted.remarks().forEach(remark -> flags.add(words.plain(remark)));
            if (counted.betterSetAside()) {
                flags.add(words.say("class.better"));
            }
        });
        int pending = pending(variant);
        if (pending > 0) {
            flags.add(words.say("class.pending", pending));
        }
        return new Row(
                student.id(),
                student.label(),
                student.person().group(),
                entry.counted().map(counted -> words.time(counted.made().toInstant())),
                flags,
                served.checks().made(student.id()),
                Result.of(entry, variant.snapshot().rules().scale(), words));
    }

    private int pending(ServedVariant variant) {
        TypedAnswers draft = served.drafting().of(variant).form();
        try {
            return draft.byName().isEmpty() ? 0 : served.compare(variant, draft).count(Comparison.Field::isPending);
        } catch (InputException damage) {
            // The gradebook's problems tell of it.
            return 0;
        }
    }
}
