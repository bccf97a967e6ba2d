package vrubka.web.lti;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.web.pages.Frame;

/**
 * The view of the teacher's page about Moodle.
 *
 * @param secure whether Moodle's users can reach the server's address over https
 */
public record MoodlePage(
        Frame frame,
        String csrf,
        List<String> warnings,
        boolean secure,
        Registration registration,
        List<Site> sites,
        List<CourseCard> courses,
        List<Option> assignments,
        List<Option> students,
        List<UserRow> waiting,
        List<UserRow> matched,
        List<Failure> failures) {
    /** What Moodle's administrator is given, and what the teacher typed if it was refused. */
    public record Registration(
            String launch,
            String login,
            String keys,
            String pem,
            Optional<Invitation> invitation,
            Function<String, String> typed) {}

    /** An address for dynamic registration. */
    public record Invitation(String url, String advice) {}

    /** A registered platform. */
    public record Site(String id, String issuer, String ids) {}

    /** A Moodle course, tied or asking to be. */
    public record CourseCard(
            int number,
            String title,
            String issuer,
            boolean tied,
            List<InstructorRow> instructors,
            List<ActivityRow> activities) {}

    /** One who is tied, or asks to be. */
    public record InstructorRow(int number, boolean tied, String text) {}

    /**
     * An activity.
     *
     * @param assignment its title; empty if there is none to open
     */
    public record ActivityRow(int number, String title, Optional<String> assignment, String scores) {}

    /** A choice in a list. */
    public record Option(String value, String text) {}

    /**
     * A Moodle user.
     *
     * @param student the one whom they are, or seem to be
     */
    public record UserRow(int number, String name, String details, Optional<Option> student, String ground) {}

    /** The scores of one activity that failed for one reason. */
    public record Failure(String activity, String reason, List<String> students, String next) {}
}
