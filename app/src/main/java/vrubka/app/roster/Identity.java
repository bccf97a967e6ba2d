package vrubka.app.roster;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A person as compared with others.
 *
 * @param name the words of the name in alphabetical order, so that «Иван Иванов» is «Иванов Иван»
 * @param identifiers e-mail, ID number and username, in that order
 */
record Identity(Person person, List<String> name, List<Optional<String>> identifiers, Optional<String> group) {
    static Identity of(Person person) {
        List<String> words = Stream.of(Names.key(person.name()).split("[ .,]+", -1))
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
        return new Identity(
                person,
                words,
                Stream.of(person.email(), person.idNumber(), person.username())
                        .map(detail -> detail.map(Names::key))
                        .toList(),
                person.group().map(group -> String.join("", Names.words(group))));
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
                .anyMatch(i ->
                        identifiers.get(i).isPresent() && identifiers.get(i).equals(other.identifiers.get(i)));
    }

    boolean sameDetails(Identity other) {
        return identifiers.equals(other.identifiers) && group.equals(other.group);
    }

    /** Whether no detail that both have differs. */
    boolean agreesWith(Identity other) {
        return agree(group, other.group)
                && IntStream.range(0, identifiers.size())
                        .allMatch(i -> agree(identifiers.get(i), other.identifiers.get(i)));
    }

    private static boolean agree(Optional<String> one, Optional<String> other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }
}
