package vrubka.course.roster;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A person as compared with others.
 *
 * @param name the words of the name in alphabetical order, so that «Иван Иванов» is «Иванов Иван»
 * @param identifiers e-mail, ID number and username, in that order
 */
record Identity(
        Person person,
        List<String> name,
        List<Optional<String>> identifiers,
        Optional<String> group,
        Likeness likeness) {
    private static final Pattern NOT_IN_VALUE = Pattern.compile("^[0 -]+(?=.)|[ -]");

    static Identity of(Person person) {
        List<String> words = Stream.of(Spellings.key(person.name()).split("[ .,]+", -1))
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
        return new Identity(
                person,
                words,
                Stream.of(person.email(), person.idNumber(), person.username())
                        .map(detail -> detail.map(Spellings::key))
                        .toList(),
                person.group().map(group -> String.join("", Spellings.words(group))),
                new Likeness(person.name()));
    }

    /** The surest thing that tells this person from a namesake. */
    Optional<String> detail() {
        return identifiers.stream().flatMap(Optional::stream).findFirst().or(() -> group);
    }

    boolean sameName(Identity other) {
        return name.equals(other.name);
    }

    /** The same name, with or without the patronymic. */
    boolean shorterOrLongerName(Identity other) {
        return Math.min(name.size(), other.name.size()) >= 2
                && (name.containsAll(other.name) || other.name.containsAll(name));
    }

    boolean sharesWord(Identity other) {
        return !Collections.disjoint(name, other.name);
    }

    boolean sharesIdentifier(Identity other) {
        return IntStream.range(0, identifiers.size())
                .anyMatch(i -> identifiers.get(i).isPresent()
                        && other.identifiers.get(i).isPresent()
                        && agree(identifiers.get(i), other.identifiers.get(i)));
    }

    boolean sameDetails(Identity other) {
        return identifiers.equals(other.identifiers) && group.equals(other.group);
    }

    /** Whether no detail that both have differs. */
    boolean agreesWith(Identity other) {
        return (group.isEmpty() || other.group.isEmpty() || group.equals(other.group)) && numbersAgreeWith(other);
    }

    /** The same, the group aside. */
    boolean numbersAgreeWith(Identity other) {
        return IntStream.range(0, identifiers.size())
                .allMatch(i -> agree(identifiers.get(i), other.identifiers.get(i)));
    }

    private static boolean agree(Optional<String> one, Optional<String> other) {
        return one.isEmpty() || other.isEmpty() || value(one.get()).equals(value(other.get()));
    }

    /** A spreadsheet shows one number as 23101, 023101 or 02-3101, by the cell's format. */
    private static String value(String identifier) {
        if (!identifier.chars().allMatch(symbol -> Character.isDigit(symbol) || symbol == ' ' || symbol == '-')) {
            return identifier;
        }
        return NOT_IN_VALUE.matcher(identifier).replaceAll("");
    }
}
