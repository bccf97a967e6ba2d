package vrubka.app.inbox;

import java.util.List;

/**
 * A file attributed to a student.
 *
 * @param answered the ids of the student's tasks that have at least one answer in it
 * @param doubtful whether somebody else may have sent it, so that it must not displace the student's other files
 */
record Claim(HandIn handIn, List<String> answered, boolean doubtful) implements Outcome {}
