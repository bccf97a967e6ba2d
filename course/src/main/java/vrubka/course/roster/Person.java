package vrubka.course.roster;

import java.util.Optional;

/**
 * One line of a class list.
 *
 * @param username in Moodle
 * @param idNumber Moodle's ID number, or the number of the student's record book
 */
public record Person(
        String name,
        Optional<String> group,
        Optional<String> email,
        Optional<String> username,
        Optional<String> idNumber,
        Optional<String> team) {

    /** Somebody of whom only the name is known. */
    public static Person named(String name) {
        return new Person(
                name, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    Person withName(String otherName) {
        return new Person(otherName, group, email, username, idNumber, team);
    }

    /** With this group, unless one is known. */
    Person orInGroup(Optional<String> likely) {
        return new Person(name, group.or(() -> likely), email, username, idNumber, team);
    }

    /** The same name, with the details that a later list gives. */
    Person updatedFrom(Person later) {
        return new Person(
                name,
                later.group.or(() -> group),
                later.email.or(() -> email),
                later.username.or(() -> username),
                later.idNumber.or(() -> idNumber),
                later.team.or(() -> team));
    }
}
