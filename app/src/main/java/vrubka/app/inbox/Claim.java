package vrubka.app.inbox;

import java.util.List;

/**
 * A file attributed to a student.
 *
 * @param answered the ids of the student's tasks that have at least one answer in it
 */
record Claim(HandIn handIn, List<String> answered) implements Outcome {}
