package vrubka.web.lti;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vrubka.course.roster.Person;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.web.lti.store.MatchedBy;

/**
 * Which student a Moodle user seems to be. A user cannot take another's username or e-mail, but can type any name and
 * any ID number into their profile, so those two are believed only with care.
 */
final class Recognition {
    private static final List<MatchedBy> SUREST_FIRST =
            List.of(MatchedBy.USERNAME, MatchedBy.EMAIL, MatchedBy.ID_NUMBER, MatchedBy.NAME);

    /**
     * The student that a user's details point to.
     *
     * @param consistent whether none of the details says otherwise
     */
    record Guess(Student student, MatchedBy ground, boolean consistent) {
        boolean isEditable() {
            return ground == MatchedBy.ID_NUMBER || ground == MatchedBy.NAME;
        }
    }

    /** A person as compared. */
    private record Details(Map<MatchedBy, String> identifiers, List<String> name) {
        static Details of(Person person) {
            var identifiers = new HashMap<MatchedBy, String>();
            // Only letter case is let go: an address that merely looks the same can be anybody's.
            person.username().ifPresent(text -> identifiers.put(MatchedBy.USERNAME, text.toLowerCase(Locale.ROOT)));
            person.email().ifPresent(text -> identifiers.put(MatchedBy.EMAIL, text.toLowerCase(Locale.ROOT)));
            // A spreadsheet shows one number as 23101, 023101 or 02-3101.
            person.idNumber()
                    .map(text -> String.join("", Spellings.words(text)).replaceFirst("^0+", ""))
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> identifiers.put(MatchedBy.ID_NUMBER, text));
            return new Details(identifiers, Spellings.words(person.name()));
        }

        boolean shares(MatchedBy ground, Details other) {
            return ground == MatchedBy.NAME
                    ? hasName(other)
                    : identifiers.containsKey(ground) && identifiers.get(ground).equals(other.identifiers.get(ground));
        }

        /** In any order, with or without the patronymic. */
        boolean hasName(Details other) {
            return isPartOf(other) || other.isPartOf(this);
        }

        private boolean isPartOf(Details other) {
            return other.name.containsAll(name) && Set.copyOf(name).size() >= 2;
        }

        boolean hasSurnameAndInitial(Details other) {
            return Math.min(name.size(), other.name.size()) >= 2
                    && name.get(0).equals(other.name.get(0))
                    && Math.min(name.get(1).length(), other.name.get(1).length()) == 1
                    && name.get(1).charAt(0) == other.name.get(1).charAt(0);
        }

        boolean contradicts(Details other) {
            return identifiers.keySet().stream()
                    .anyMatch(ground -> other.identifiers.containsKey(ground) && !shares(ground, other));
        }
    }

    private record Known(Student student, Details details) {}

    private final List<Known> students;

    Recognition(List<Student> students) {
        this.students = students.stream()
                .map(student -> new Known(student, Details.of(student.person())))
                .toList();
    }

    Optional<Guess> guess(Person person) {
        Details user = Details.of(person);
        for (MatchedBy ground : SUREST_FIRST) {
            List<Known> found = those(known -> user.shares(ground, known));
            if (found.size() == 1) {
                return Optional.of(new Guess(found.get(0).student(), ground, isConsistent(user, found.get(0), ground)));
            }
        }
        List<Known> alike = those(user::hasSurnameAndInitial);
        return alike.size() == 1
                ? Optional.of(new Guess(alike.get(0).student(), MatchedBy.NAME, false))
                : Optional.empty();
    }

    /** The ids of all the students whom the person could be taken for. */
    Set<String> lookalikes(Person person) {
        Details user = Details.of(person);
        return those(known -> user.hasSurnameAndInitial(known)
                        || SUREST_FIRST.stream().anyMatch(ground -> user.shares(ground, known)))
                .stream()
                .map(known -> known.student().id())
                .collect(Collectors.toSet());
    }

    private boolean isConsistent(Details user, Known found, MatchedBy ground) {
        Details student = found.details();
        return switch (ground) {
            case USERNAME -> true;
            // A list whose e-mails have slipped by a row must not hand out the neighbours' variants.
            case EMAIL -> user.hasName(student) || those(user::hasName).isEmpty();
            default ->
                !user.contradicts(student)
                        && (user.name().isEmpty() || user.hasName(student) || user.hasSurnameAndInitial(student));
        };
    }

    private List<Known> those(Predicate<Details> test) {
        return students.stream().filter(known -> test.test(known.details())).toList();
    }
}
