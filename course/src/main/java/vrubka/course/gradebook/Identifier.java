package vrubka.course.gradebook;

import java.util.Optional;
import java.util.regex.Pattern;
import vrubka.course.roster.Person;

/** What tells a student in other systems; the one that Moodle most usually matches on comes first. */
enum Identifier {
    EMAIL,
    USERNAME,
    ID_NUMBER;

    /** Moodle's number for a student in one activity, which release 0.1.0 took for an ID number and stored. */
    private static final Pattern PARTICIPANT = Pattern.compile("(?iu)(участник|participant) ?\\d+");

    Optional<String> of(GradebookLine entry) {
        Person person = entry.student().person();
        return switch (this) {
            case EMAIL -> person.email();
            case USERNAME -> person.username();
            case ID_NUMBER ->
                person.idNumber().filter(PARTICIPANT.asMatchPredicate().negate());
        };
    }
}
