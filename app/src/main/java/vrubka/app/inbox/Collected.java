package vrubka.app.inbox;

import java.util.List;

/**
 * Everything that was handed in.
 *
 * @param handIns at most one a student, in the order of the recipients
 */
public record Collected(List<HandIn> handIns, List<Problem> problems) {
    public Collected {
        handIns = List.copyOf(handIns);
        problems = List.copyOf(problems);
    }
}
