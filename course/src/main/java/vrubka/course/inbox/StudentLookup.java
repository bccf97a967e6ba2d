package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.roster.Person;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.solver.text.Spelling;

/** Finds the students whom a typed name or a path may mean. Namesakes all come up; their tasks tell them apart. */
final class StudentLookup {
    private static final int MOST_WORDS = 12;

    /** A student's name in its own letters and in Latin ones, and whatever else stands for that student alone. */
    private record Card(
            Recipient recipient, String key, List<String> words, List<String> latin, Set<String> identifiers) {
        /** One for each name that the student has had. */
        static Stream<Card> of(Recipient recipient) {
            Student student = recipient.student();
            Person person = student.person();
            Set<String> identifiers = Stream.of(
                            Optional.of(student.id()),
                            Optional.of(student.label()).filter(label -> !label.equals(person.name())),
                            person.email(),
                            person.username(),
                            person.idNumber())
                    .flatMap(Optional::stream)
                    .map(StudentLookup::identifier)
                    .collect(Collectors.toSet());
            return student.names().stream()
                    .map(name -> new Card(
                            recipient,
                            Spellings.key(name),
                            Spellings.words(name),
                            Spellings.latinWords(name),
                            identifiers));
        }
    }

    private final List<Card> cards;

    /** A class's paths repeat the same few names, and each look-up goes through the whole class. */
    private final Map<String, List<Recipient>> lookedUp = new ConcurrentHashMap<>();

    StudentLookup(List<Recipient> recipients) {
        cards = recipients.stream().flatMap(Card::of).toList();
    }

    static StudentLookup of(List<Student> students) {
        return new StudentLookup(students.stream()
                .map(student -> new Recipient(student, List.of()))
                .toList());
    }

    /** Those whom the place of a file names: by its Moodle folder, or else by a folder's name or its own. */
    List<Recipient> namedBy(Place place) {
        return place.moodleName().map(this::namedInMoodle).orElseGet(() -> namedInPath(place));
    }

    /** By the name, or failing that by a surname alone on either side. It is for a handful of students. */
    List<Student> signedAs(String name) {
        List<String> words = Spellings.latinWords(name);
        return Stream.of(
                        where(card -> card.key().equals(Spellings.key(name))),
                        named(name),
                        where(card -> Math.min(words.size(), card.latin().size()) == 1
                                && words.get(0).equals(card.latin().get(0))))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0).student())
                .toList();
    }

    /** By an identifier, or by two words of the name at least, in any order; all but one may be initials. */
    List<Recipient> named(String text) {
        return lookedUp.computeIfAbsent(text, this::lookUp);
    }

    private List<Recipient> lookUp(String text) {
        String key = Spellings.key(text);
        String identifier = identifier(text);
        List<Recipient> exact = where(card -> card.identifiers().contains(identifier));
        if (!exact.isEmpty()) {
            return exact;
        }
        List<String> words = Spellings.words(text);
        return where(card -> card.key().equals(key) || fits(words, card.words()) || fits(words, card.latin()));
    }

    /** By whole words of the name, or failing that by their beginnings. */
    List<Recipient> beginningWith(String text) {
        List<String> typed = Spellings.latinWords(text);
        if (typed.isEmpty()) {
            return List.of();
        }
        List<Recipient> whole = where(card -> card.latin().containsAll(typed));
        return whole.isEmpty()
                ? where(card -> typed.stream()
                        .allMatch(start -> card.latin().stream().anyMatch(word -> word.startsWith(start))))
                : whole;
    }

    /** Moodle may put the group and a hyphen before the name. */
    private List<Recipient> namedInMoodle(String name) {
        List<Recipient> found = named(name);
        for (int at = name.indexOf('-'); found.isEmpty() && at >= 0; at = name.indexOf('-', at + 1)) {
            found = named(name.substring(at + 1));
        }
        return found;
    }

    /** By the outermost folder or file name that is somebody's name or ID. A short number is nobody's. */
    private List<Recipient> namedInPath(Place place) {
        return inPath(place, part -> part.matches("\\d{0,4}") ? List.of() : named(part));
    }

    /** By a surname alone, which is too little to overrule what a file says. */
    List<Recipient> hintedInPath(Place place) {
        return inPath(place, part -> {
            List<String> words = Spellings.words(part);
            return where(card -> Stream.of(card.words(), card.latin())
                    .anyMatch(name -> !name.isEmpty() && words.contains(name.get(0))));
        });
    }

    /** Whether some word of the text is a word of the student's name, give or take a slip or the alphabet. */
    static boolean resembles(String text, Student student) {
        List<String> name = student.names().stream()
                .flatMap(one -> Spellings.latinWords(one).stream())
                .toList();
        List<String> typed = Spellings.latinWords(text);
        long alike = typed.stream()
                .filter(word ->
                        word.length() < 100 && Spelling.nearest(word, name).isPresent())
                .count();
        return alike > 0
                && alike
                        >= Math.min(
                                2,
                                typed.stream().filter(word -> word.length() > 1).count());
    }

    /** Whether two names are as alike as the signature and the Moodle account of one student. */
    static boolean isSamePerson(String name, String other) {
        return resembles(name, new Student(other, other, other, Person.named(other)));
    }

    private static List<Recipient> inPath(Place place, Function<String, List<Recipient>> lookUp) {
        return place.parts().stream()
                .map(part -> lookUp.apply(
                        part.replaceFirst("(?i)(\\.(json|txt|zip|md|html?|docx|odt|xlsx?|ods|csv)){1,3}$", "")))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Recipient> where(Predicate<Card> test) {
        return cards.stream().filter(test).map(Card::recipient).distinct().toList();
    }

    /** Spreadsheets drop the zeros in front of an ID number. */
    private static String identifier(String text) {
        String key = Spellings.key(text);
        return key.startsWith("0") ? key.replaceFirst("^0+(?=\\d+$)", "") : key;
    }

    /** Every word of the shorter is in the longer, so that a patronymic may be left out or a group added. */
    private static boolean fits(List<String> typed, List<String> name) {
        if (typed.size() > MOST_WORDS || !(startsWithin(typed, name) || startsWithin(name, typed))) {
            return false;
        }
        var typedLeft = new ArrayList<>(typed);
        var nameLeft = new ArrayList<String>();
        boolean wholeWord = false;
        for (String word : name) {
            if (typedLeft.remove(word)) {
                wholeWord |= word.length() > 1;
            } else {
                nameLeft.add(word);
            }
        }
        for (String word : List.copyOf(nameLeft)) {
            typedLeft.stream()
                    .filter(other -> isInitial(other, word) || isInitial(word, other))
                    .findFirst()
                    .ifPresent(other -> {
                        typedLeft.remove(other);
                        nameLeft.remove(word);
                    });
        }
        return wholeWord && name.size() - nameLeft.size() >= 2 && (typedLeft.isEmpty() || nameLeft.isEmpty());
    }

    /** Whether the first of some words is among the others. It rules out nearly the whole class at little cost. */
    private static boolean startsWithin(List<String> words, List<String> others) {
        for (int i = 0; i < others.size() && !words.isEmpty(); i++) {
            String first = words.get(0);
            String other = others.get(i);
            if (first.equals(other) || isInitial(first, other) || isInitial(other, first)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInitial(String initial, String word) {
        return initial.length() == 1 && Character.isLetter(initial.charAt(0)) && word.startsWith(initial);
    }
}
