package vrubka.course.gradebook;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import vrubka.solver.text.Language;

/** Rows under headings, on their way to CSV or to a sheet. The rows of a long table are made as they are read. */
public record GradebookTable(String name, List<Heading> headings, Iterable<List<Cell>> rows) {
    /** The head of a column, and its width in letters. */
    public record Heading(String text, int width) {}

    /** Text is always text, whatever it looks like; only numbers become numbers. */
    public sealed interface Cell {}

    public record Label(String text) implements Cell {}

    public record Amount(double number) implements Cell {}

    record Time(LocalDateTime time, Language language) implements Cell {}

    /** Left for the teacher to type in. */
    record Field() implements Cell {}

    static final Cell EMPTY = new Label("");

    public static Cell label(Optional<String> text) {
        return new Label(text.orElse(""));
    }

    public static Cell amount(Optional<? extends Number> number) {
        return number.<Cell>map(value -> new Amount(value.doubleValue())).orElse(EMPTY);
    }
}
