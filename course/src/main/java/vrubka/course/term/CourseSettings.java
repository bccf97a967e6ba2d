package vrubka.course.term;

import java.util.Map;
import java.util.Optional;
import vrubka.course.io.Decimals;
import vrubka.course.roster.Spellings;
import vrubka.solver.text.InputException;

/** What the teacher sets for the term as a whole. Each method gives the course as changed. */
public record CourseSettings(CourseFolder folder) {
    /** Of the assignments named, by folder. */
    public Course weigh(Map<String, Double> weights) {
        return folder.change(course -> course.weighed(weights));
    }

    public Course credit(CreditRule rule) {
        return folder.change(course -> course.with(rule));
    }

    public Course retitle(String title) {
        return folder.change(course -> course.titled(title));
    }

    /**
     * Strikes out an assignment whose folder is gone.
     *
     * @throws InputException if the folder is there
     */
    public Course forget(String name) {
        return folder.change(course -> forgetting(course, name));
    }

    /** The same as one of several changes, with nothing written. */
    public Course forgetting(Course course, String name) {
        if (folder.assignment(course.require(name)).holdsAssignment()) {
            throw new InputException(Course.MESSAGES.message("still-there", name));
        }
        return course.without(name);
    }

    /** A weight as it is typed. */
    public static double weight(String typed) {
        return number(typed)
                .orElseThrow(() ->
                        new InputException(Course.MESSAGES.message("weight.bad", typed, CourseAssignment.HEAVIEST)));
    }

    /** A least score as it is typed; none for a blank, a dash or «нет». */
    public static Optional<Double> least(String typed) {
        if (Spellings.key(typed).matches("|[-–—]|нет|none|no")) {
            return Optional.empty();
        }
        return Optional.of(
                number(typed).orElseThrow(() -> new InputException(Course.MESSAGES.message("least.bad", typed))));
    }

    private static Optional<Double> number(String typed) {
        return Decimals.parse(typed.replaceFirst("%\\h*$", ""));
    }
}
