package vrubka.course.roster;

import java.util.List;
import java.util.stream.Stream;
import vrubka.course.table.CellText;

/**
 * A person enrolled in an assignment. The id and the seed key never change afterwards; the label, only by renaming.
 *
 * @param id an ASCII folder name, unique and safe on Windows
 * @param label a unique name to show: namesakes differ
 * @param seedKey what the student's variants depend on
 * @param otherNames former names and labels, and later lists' spellings: work signed with one is this student's
 */
public record Student(String id, String label, String seedKey, Person person, List<String> otherNames) {
    public Student {
        otherNames = List.copyOf(otherNames);
    }

    public Student(String id, String label, String seedKey, Person person) {
        this(id, label, seedKey, person, List.of());
    }

    Student withPerson(Person updated) {
        return new Student(id, label, seedKey, updated, otherNames);
    }

    Student withOtherNames(Stream<String> names) {
        return new Student(
                id,
                label,
                seedKey,
                person,
                names.filter(name -> !name.equals(person.name()) && !name.equals(label))
                        .distinct()
                        .toList());
    }

    /** Under another name, with a label that none of the classmates has. The old name joins the other names. */
    public Student renamed(String name, List<Student> classmates) {
        Person renamed = person.withName(CellText.tidy(name));
        Identity identity = Identity.of(renamed);
        List<Student> others =
                classmates.stream().filter(other -> !other.id.equals(id)).toList();
        String newLabel =
                new Registrar(others, List.of(identity)).register(identity).label();
        return new Student(id, newLabel, seedKey, renamed)
                .withOtherNames(Stream.concat(names().stream(), Stream.of(label)));
    }

    /** The name, and then the other names. */
    public List<String> names() {
        return Stream.concat(Stream.of(person.name()), otherNames.stream()).toList();
    }
}
