package vrubka.web.pages;

import java.util.List;
import java.util.Optional;

/**
 * The page of a job, which has either a stage or a result.
 *
 * @param back the page that asked for the job
 */
public record JobView(Frame frame, String csrf, Optional<Stage> stage, Optional<Result> result, String back) {
    /** How far it has got. */
    public record Stage(String text, Optional<Integer> percent) {}

    /** What came of it. The table's first row is its headings. */
    public record Result(
            List<String> details,
            List<String> warnings,
            List<List<String>> table,
            List<Download> files,
            Optional<Next> next) {}

    /** A file that it made. */
    public record Download(String name, String size, String address) {}

    /** A link, or a button if there is a question to answer. */
    public record Next(String label, String address, Optional<String> question) {}
}
