package vrubka.web.lti.protocol;

import java.net.URI;
import java.util.Optional;
import vrubka.solver.text.Language;

/**
 * What a launch says, once it has passed every check.
 *
 * @param courseId Moodle's own number of the course
 * @param rosterUrl empty if the tool may not ask for the course's members
 */
public record Launch(
        Platform platform,
        User user,
        Role role,
        String courseId,
        String courseTitle,
        Optional<URI> rosterUrl,
        Optional<Language> language,
        Request request) {
    /** What the user came for. */
    public sealed interface Request {}

    /**
     * Somebody has clicked an activity.
     *
     * @param assignment the key that was put in it when its content was picked
     * @param lineItem its column of the gradebook, if it takes scores
     */
    public record Opening(String activityId, String title, Optional<String> assignment, Optional<URI> lineItem)
            implements Request {}

    /**
     * An instructor has pressed "Select content".
     *
     * @param data to be given back as it came
     */
    public record Picking(URI returnUrl, Optional<String> data) implements Request {}
}
