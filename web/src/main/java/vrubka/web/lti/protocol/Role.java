package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;

/** What somebody is in a Moodle course. What they are on the site, even its administrator, counts for nothing. */
public enum Role {
    LEARNER,
    INSTRUCTOR,
    OTHER;

    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    /** A launch names roles in full, and the roster by their last word. */
    static Role of(JsonNode roles) {
        var names = new HashSet<String>();
        for (JsonNode role : roles) {
            String name = role.asText();
            // A sub-role is written .../membership/Instructor#TeachingAssistant.
            names.add(
                    name.startsWith(MEMBERSHIP + "#") || name.startsWith(MEMBERSHIP + "/")
                            ? name.substring(MEMBERSHIP.length() + 1).replaceFirst("#.*", "")
                            : name);
        }
        if (names.contains("Instructor")) {
            return INSTRUCTOR;
        }
        return names.contains("Learner") ? LEARNER : OTHER;
    }
}
