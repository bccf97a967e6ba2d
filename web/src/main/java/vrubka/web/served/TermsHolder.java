package vrubka.web.served;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.store.AssignmentTerms;
import vrubka.course.store.OwnTerms;

/** Somebody who can have terms of their own. */
public sealed interface TermsHolder {
    /** How a form names them. */
    String key();

    OwnTerms in(AssignmentTerms terms);

    AssignmentTerms set(OwnTerms own, AssignmentTerms terms);

    List<ServedVariant> variants(Snapshot snapshot);

    /** The groups, even one that has an exception and no student left, and then the students. */
    static List<TermsHolder> all(Snapshot snapshot, AssignmentTerms terms) {
        Stream<TermsHolder> groups = Stream.concat(
                        snapshot.students().stream().flatMap(student -> student.person().group().stream()),
                        terms.groups().keySet().stream())
                .distinct()
                .sorted()
                .map(Group::new);
        return Stream.concat(groups, snapshot.students().stream().map(student -> new OneStudent(student.id())))
                .toList();
    }

    /** A group, by its name in the class list. */
    record Group(String name) implements TermsHolder {
        @Override
        public String key() {
            return "group:" + name;
        }

        @Override
        public OwnTerms in(AssignmentTerms terms) {
            return terms.ofGroup(name);
        }

        @Override
        public AssignmentTerms set(OwnTerms own, AssignmentTerms terms) {
            return terms.withGroup(name, own);
        }

        @Override
        public List<ServedVariant> variants(Snapshot snapshot) {
            return snapshot.students().stream()
                    .filter(student -> student.person().group().equals(Optional.of(name)))
                    .flatMap(student -> snapshot.variant(student.id()).stream())
                    .toList();
        }
    }

    /** A student, by id. */
    record OneStudent(String id) implements TermsHolder {
        @Override
        public String key() {
            return "student:" + id;
        }

        @Override
        public OwnTerms in(AssignmentTerms terms) {
            return terms.ofStudent(id);
        }

        @Override
        public AssignmentTerms set(OwnTerms own, AssignmentTerms terms) {
            return terms.withStudent(id, own);
        }

        @Override
        public List<ServedVariant> variants(Snapshot snapshot) {
            return snapshot.variant(id).stream().toList();
        }
    }
}
