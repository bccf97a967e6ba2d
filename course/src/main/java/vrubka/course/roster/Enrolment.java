package vrubka.course.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.solver.text.Text;

/**
 * The students of an assignment once a class list has been taken in.
 *
 * @param all those enrolled before, in their old order, then the newcomers
 * @param newcomers in the list's order
 * @param renames the list's name, by the id of each student whom the teacher has said to take it
 * @param warnings among them a {@link LikelyRename} for each line that waits for the teacher's word
 * @param unlisted the ids of those enrolled before whom the list does not name
 */
public record Enrolment(
        List<Student> all,
        List<Student> newcomers,
        Map<String, String> renames,
        List<Text> warnings,
        Set<String> unlisted) {
    public Enrolment(List<Student> all, List<Student> newcomers, Map<String, String> renames, List<Text> warnings) {
        this(all, newcomers, renames, warnings, Set.of());
    }

    public Enrolment {
        all = List.copyOf(all);
        newcomers = List.copyOf(newcomers);
        renames = new TreeMap<>(renames);
        warnings = List.copyOf(warnings);
    }

    public static Enrolment of(List<Student> existing, List<Person> roster) {
        return of(existing, roster, WhoIsWho.UNSAID);
    }

    /**
     * Adds those who are new. Nobody is removed, and nobody's id, label or seed key changes.
     *
     * @throws vrubka.solver.text.InputException if what the teacher said does not fit the list
     */
    public static Enrolment of(List<Student> existing, List<Person> roster, WhoIsWho said) {
        return of(existing, roster, said, Set.of());
    }

    /** The same where the students of these ids are withdrawn: they are not missed, and a list does not bring them back. */
    public static Enrolment of(List<Student> existing, List<Person> roster, WhoIsWho said, Set<String> withdrawn) {
        said.check(roster);
        var warnings = new ArrayList<Text>();
        var matching = new Matching(existing, withoutRepeats(roster, warnings), said, warnings);
        Set<String> taken = matching.newcomers().stream()
                .map(newcomer -> Spellings.key(newcomer.person().name()))
                .collect(Collectors.toSet());
        var all = new ArrayList<Student>();
        var renames = new TreeMap<String, String>();
        var absent = new ArrayList<String>();
        var unlisted = new HashSet<String>();
        for (int i = 0; i < existing.size(); i++) {
            Student student = existing.get(i);
            Optional<Person> listed = matching.listedAs(i);
            Stream<String> otherNames =
                    student.otherNames().stream().filter(name -> !taken.contains(Spellings.key(name)));
            if (listed.isEmpty()) {
                unlisted.add(student.id());
                all.add(student.withOtherNames(otherNames));
                if (!withdrawn.contains(student.id())
                        && matching.questions().stream()
                                .map(LikelyRename::enrolled)
                                .noneMatch(student::equals)) {
                    absent.add(student.label());
                }
                continue;
            }
            if (withdrawn.contains(student.id())) {
                warnings.add(Roster.MESSAGES.message("still-withdrawn", student.label()));
            }
            Person now = listed.get();
            boolean otherwise = isSpelledOtherwise(student.person(), now);
            if (said.saysSame(now) || (said.saysAllSame() && otherwise && !isShortened(student.person(), now))) {
                renames.put(student.id(), now.name());
            } else if (otherwise) {
                warnings.add(Roster.MESSAGES.message("renamed", student.label(), now.name()));
            }
            all.add(student.withPerson(student.person().updatedFrom(now))
                    .withOtherNames(otherwise ? Stream.concat(otherNames, Stream.of(now.name())) : otherNames));
        }
        if (!absent.isEmpty()) {
            warnings.add(Roster.MESSAGES.message("absent", absent));
        }
        List<Student> newcomers = register(all, matching.newcomers(), warnings);
        all.addAll(newcomers);
        warnings.addAll(matching.questions());
        return new Enrolment(all, newcomers, renames, warnings, unlisted);
    }

    /** Letter case and word order are no news, nor is a list that leaves the dots off ё. One that puts them on is. */
    private static boolean isSpelledOtherwise(Person was, Person now) {
        return !Identity.of(was).sameName(Identity.of(now)) || dots(now) > dots(was);
    }

    private static long dots(Person person) {
        return person.name()
                .chars()
                .filter(letter -> letter == 'ё' || letter == 'Ё')
                .count();
    }

    /** As by Moodle, which has no patronymics. */
    private static boolean isShortened(Person was, Person now) {
        List<String> words = Spellings.words(now.name());
        List<String> bare = Spellings.words(WrittenName.of(was.name()).bare());
        return words.size() < bare.size() && bare.containsAll(words);
    }

    /** The same name with the same e-mail, ID number or username is one person listed twice. */
    private static List<Identity> withoutRepeats(List<Person> roster, List<Text> warnings) {
        var people = new ArrayList<Identity>();
        for (Person person : roster) {
            Identity next = Identity.of(person);
            if (people.stream().anyMatch(seen -> seen.sameName(next) && seen.sharesIdentifier(next))) {
                warnings.add(Roster.MESSAGES.message("repeated", person.name()));
            } else {
                people.add(next);
            }
        }
        return people;
    }

    private static List<Student> register(List<Student> enrolled, List<Identity> people, List<Text> warnings) {
        var registrar = new Registrar(enrolled, people);
        // Alphabetically, so that the order of the rows matters only between those whom nothing else tells apart.
        List<Integer> order = IntStream.range(0, people.size())
                .boxed()
                .sorted(Comparator.comparing(
                        people::get,
                        Comparator.comparing((Identity one) ->
                                        Spellings.key(one.person().name()))
                                .thenComparing(one -> one.detail().orElse(""))))
                .toList();
        var students = new TreeMap<Integer, Student>();
        var namesakes = new ArrayList<String>();
        for (int line : order) {
            Student student = registrar.register(people.get(line));
            students.put(line, student);
            if (registrar.hasNamesakes(people.get(line))) {
                namesakes.add(student.label());
            }
        }
        if (!namesakes.isEmpty()) {
            warnings.add(Roster.MESSAGES.message("namesakes", namesakes));
        }
        return List.copyOf(students.values());
    }
}
