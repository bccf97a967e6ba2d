package vrubka.app.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import vrubka.solver.text.Text;

/**
 * The students of an assignment once a class list has been taken in.
 *
 * @param all those enrolled before, in their old order, then the newcomers
 * @param newcomers in the list's order
 */
public record Enrolment(List<Student> all, List<Student> newcomers, List<Text> warnings) {
    public Enrolment {
        all = List.copyOf(all);
        newcomers = List.copyOf(newcomers);
        warnings = List.copyOf(warnings);
    }

    /** Adds those who are new. Nobody is removed, and nobody's id, label or seed key changes. */
    public static Enrolment of(List<Student> existing, List<Person> roster) {
        var warnings = new ArrayList<Text>();
        var matching = new Matching(existing, withoutRepeats(roster, warnings), warnings);
        var all = new ArrayList<Student>();
        var absent = new ArrayList<String>();
        for (int i = 0; i < existing.size(); i++) {
            Student student = existing.get(i);
            Optional<Person> listed = matching.listedAs(i);
            Person person = listed.map(student.person()::updatedFrom).orElse(student.person());
            all.add(new Student(student.id(), student.label(), student.seedKey(), person));
            if (listed.isEmpty()) {
                absent.add(student.label());
            }
        }
        if (!absent.isEmpty()) {
            warnings.add(Roster.MESSAGES.message("absent", absent));
        }
        List<Student> newcomers = register(all, matching.newcomers(), warnings);
        all.addAll(newcomers);
        return new Enrolment(all, newcomers, warnings);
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
                        Comparator.comparing(
                                        (Identity one) -> Names.key(one.person().name()))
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
