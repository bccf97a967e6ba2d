package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vrubka.course.table.CellText;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/** What the teacher changes about a student. What is absent stays as it is, and a blank detail is erased. */
public record CorrectedDetails(
        Optional<String> name,
        Optional<String> group,
        Optional<String> email,
        Optional<String> username,
        Optional<String> idNumber) {
    private static final Bundle MESSAGES = new Bundle("students");
    private static final int LONGEST = 200;

    /** Refuses, with an {@link InputException}, what no class list could hold. */
    public CorrectedDetails {
        name = tidy(name);
        group = tidy(group);
        email = tidy(email);
        username = tidy(username);
        idNumber = tidy(idNumber);
        if (name.filter(typed -> typed.codePoints().noneMatch(Character::isLetter))
                .isPresent()) {
            throw new InputException(MESSAGES.message("rename.blank"));
        }
        if (email.filter(typed -> !typed.matches("|[^@ ]+@[^@ ]+")).isPresent()) {
            throw new InputException(MESSAGES.message("rename.email", email.get()));
        }
        if (Stream.of(name, group, email, username, idNumber).allMatch(Optional::isEmpty)) {
            throw new InputException(MESSAGES.message("rename.nothing"));
        }
    }

    /**
     * The student as corrected, with the same id and seed key.
     *
     * @throws InputException if a classmate has the new e-mail, username or ID number
     */
    public Student of(Student student, List<Student> classmates) {
        Person was = student.person();
        requireOwn(email, Person::email, student, classmates);
        requireOwn(username, Person::username, student, classmates);
        requireOwn(idNumber, Person::idNumber, student, classmates);
        Student changed = student.withPerson(new Person(
                was.name(),
                detail(group, was.group()),
                detail(email, was.email()),
                detail(username, was.username()),
                detail(idNumber, was.idNumber()),
                was.team()));
        String now = name.orElse(was.name());
        // A namesake's label shows a detail, which may be the one that has changed.
        boolean relabelled = !changed.equals(student) && !student.label().equals(was.name());
        return now.equals(was.name()) && !relabelled ? changed : changed.renamed(now, classmates);
    }

    /**
     * One word given for one word of the student's name, as a new surname for the old, leaves the other words alone.
     *
     * @param who what the teacher called the student
     * @throws InputException if both words are of the present name, which then only lacks its quotes
     */
    public CorrectedDetails inPlaceOf(String who, Student student) {
        List<String> words = words(student.person().name());
        // Under an earlier name too, so that the same command run twice does no harm.
        int place = student.names().stream()
                .map(each -> placeOf(who, words(each)))
                .filter(found -> found >= 0 && found < words.size())
                .findFirst()
                .orElse(-1);
        String word = name.orElse("");
        if (word.isEmpty()
                || word.contains(" ")
                || place < 0
                || who.codePoints().noneMatch(Character::isLetter)) {
            return this;
        }
        int other = placeOf(word, words);
        if (other >= 0 && other != place) {
            throw new InputException(MESSAGES.message("rename.unquoted", who + " " + word));
        }
        var changed = new ArrayList<>(words);
        changed.set(place, word);
        return new CorrectedDetails(Optional.of(String.join(" ", changed)), group, email, username, idNumber);
    }

    private static List<String> words(String name) {
        return List.of(name.split(" ", -1));
    }

    private static int placeOf(String word, List<String> words) {
        List<String> spelt = Spellings.latinWords(word);
        return spelt.isEmpty()
                ? -1
                : words.stream().map(Spellings::latinWords).toList().indexOf(spelt);
    }

    private static void requireOwn(
            Optional<String> typed, Function<Person, Optional<String>> detail, Student student, List<Student> others) {
        Predicate<Student> hasIt = one -> detail.apply(one.person())
                .filter(own -> typed.filter(own::equalsIgnoreCase).isPresent())
                .isPresent();
        Optional<Student> holder = others.stream().filter(hasIt).findFirst();
        if (holder.isPresent() && !hasIt.test(student)) {
            throw new InputException(MESSAGES.message(
                    "rename.taken", typed.orElseThrow(), holder.get().label()));
        }
    }

    private static Optional<String> detail(Optional<String> typed, Optional<String> was) {
        return typed.or(() -> was).filter(text -> !text.isEmpty());
    }

    private static Optional<String> tidy(Optional<String> typed) {
        if (typed.filter(text -> text.length() > LONGEST).isPresent()) {
            throw new InputException(MESSAGES.message("too-long", LONGEST));
        }
        return typed.map(CellText::tidy);
    }
}
