package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Who is who in two sets of students that were enrolled apart.
 *
 * @param pairs the second set's student, by the id of the same person in the first
 * @param questions about names that are alike, and are left unpaired until the teacher says
 */
public record SamePeople(Map<String, Student> pairs, List<LikelyRename> questions) {
    /**
     * Pairs them as a later list is paired with a class.
     *
     * @param said about the second set's names
     * @throws vrubka.solver.text.InputException if that does not fit them
     */
    public static SamePeople of(List<Student> first, List<Student> second, WhoIsWho said) {
        var pairs = new TreeMap<String, Student>();
        var known = new ArrayList<Student>();
        var others = new ArrayList<>(second);
        for (Student student : first) {
            if (others.remove(student)) {
                pairs.put(student.id(), student);
            } else {
                known.add(student);
            }
        }
        said.check(second.stream().map(Student::person).toList());
        var matching = new Matching(
                known, others.stream().map(other -> Identity.of(other.person())).toList(), said, new ArrayList<>());
        for (int i = 0; i < known.size(); i++) {
            Optional<Person> listed = matching.listedAs(i);
            Optional<Student> same = others.stream()
                    .filter(other -> listed.equals(Optional.of(other.person())))
                    .findFirst();
            if (same.isPresent()) {
                others.remove(same.get());
                pairs.put(known.get(i).id(), same.get());
            }
        }
        return new SamePeople(pairs, matching.questions());
    }

    /** This student among other classmates: as they are, unless somebody there has their id, label or seed key. */
    public static Student among(Student student, List<Student> classmates) {
        if (Stream.<Function<Student, String>>of(Student::id, Student::label, Student::seedKey)
                .allMatch(key -> isFree(key, student, classmates))) {
            return student;
        }
        Identity identity = Identity.of(student.person());
        return new Registrar(classmates, List.of(identity))
                .register(identity)
                .withOtherNames(student.otherNames().stream());
    }

    /** This student with the name and the details that are kept for them elsewhere. The id and the seed key stay. */
    public static Student updated(Student student, Student elsewhere, List<Student> classmates) {
        Student detailed = student.withPerson(student.person().updatedFrom(elsewhere.person()));
        String name = elsewhere.person().name();
        Student named = name.equals(student.person().name()) ? detailed : detailed.renamed(name, classmates);
        return named.withOtherNames(Stream.concat(named.otherNames().stream(), elsewhere.otherNames().stream()));
    }

    private static boolean isFree(Function<Student, String> key, Student student, List<Student> classmates) {
        String wanted = Spellings.key(key.apply(student));
        return classmates.stream().map(key).map(Spellings::key).noneMatch(wanted::equals);
    }
}
