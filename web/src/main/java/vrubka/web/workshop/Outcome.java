package vrubka.web.workshop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.solver.text.Text;

/**
 * What a job has to tell and to give.
 *
 * @param table its first row is the headings; empty if there is none
 * @param files to download, in the job's folder
 */
public record Outcome(
        Text summary,
        List<Text> details,
        List<Text> warnings,
        List<List<Text>> table,
        List<Path> files,
        Optional<Next> next) {
    /** Where the teacher goes from here. */
    public sealed interface Next {
        Text label();
    }

    /** To another page. */
    public record Link(Text label, String address) implements Next {}

    /** To work that is done only if the teacher says yes. The summary is then the question. */
    public record Step(Text label, Job.Work work) implements Next {}

    public static Outcome of(Text summary) {
        return new Outcome(summary, List.of(), List.of(), List.of(), List.of(), Optional.empty());
    }

    /** The first row of a table, from the keys of its messages. */
    static List<Text> headings(String... keys) {
        return Stream.of(keys).<Text>map(Jobs.MESSAGES::message).toList();
    }

    public Optional<Step> step() {
        return next.filter(Step.class::isInstance).map(Step.class::cast);
    }

    public Outcome telling(List<Text> lines) {
        return new Outcome(summary, lines, warnings, table, files, next);
    }

    public Outcome warning(List<Text> lines) {
        return new Outcome(summary, details, lines, table, files, next);
    }

    public Outcome listing(List<List<Text>> rows) {
        return new Outcome(summary, details, warnings, rows, files, next);
    }

    public Outcome giving(List<Path> made) {
        return new Outcome(summary, details, warnings, table, made, next);
    }

    public Outcome then(Next step) {
        return new Outcome(summary, details, warnings, table, files, Optional.of(step));
    }
}
