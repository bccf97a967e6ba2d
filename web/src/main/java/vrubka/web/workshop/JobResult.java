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
public record JobResult(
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

    public static JobResult of(Text summary) {
        return new JobResult(summary, List.of(), List.of(), List.of(), List.of(), Optional.empty());
    }

    /** The first row of a table, from the keys of its messages. */
    static List<Text> headings(String... keys) {
        return Stream.of(keys).<Text>map(Jobs.MESSAGES::message).toList();
    }

    public Optional<Step> step() {
        return next.filter(Step.class::isInstance).map(Step.class::cast);
    }

    public JobResult telling(List<Text> lines) {
        return new JobResult(summary, lines, warnings, table, files, next);
    }

    public JobResult warning(List<Text> lines) {
        return new JobResult(summary, details, lines, table, files, next);
    }

    public JobResult listing(List<List<Text>> rows) {
        return new JobResult(summary, details, warnings, rows, files, next);
    }

    public JobResult giving(List<Path> made) {
        return new JobResult(summary, details, warnings, table, made, next);
    }

    public JobResult then(Next step) {
        return new JobResult(summary, details, warnings, table, files, Optional.of(step));
    }
}
