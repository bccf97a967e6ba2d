package vrubka.course.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import vrubka.course.deal.Assignee;
import vrubka.course.inbox.Signers;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.SamePeople;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.store.Assignment;

/**
 * An assignment's students as found in the course's list.
 *
 * @param listed with everybody who was found
 * @param strangers those who were not
 * @param questions about strangers whose names are like the course's
 */
record MatchedStudents(CourseAssignment listed, List<Assignee> strangers, List<LikelyRename> questions) {
    /** Those who are paired already stay so. */
    static MatchedStudents of(Course course, CourseAssignment listed, Assignment assignment, WhoIsWho said) {
        var unpaired = new LinkedHashMap<String, Assignee>();
        people(assignment).forEach(one -> unpaired.put(one.student().id(), one));
        var ids = new TreeMap<>(listed.ids());
        ids.values().retainAll(unpaired.keySet());
        ids.values().forEach(unpaired::remove);
        if (unpaired.isEmpty()) {
            return new MatchedStudents(listed.withIds(ids), List.of(), List.of());
        }
        SamePeople same = SamePeople.of(
                course.everybody().stream()
                        .filter(student -> !ids.containsKey(student.id()))
                        .toList(),
                unpaired.values().stream().map(Assignee::student).toList(),
                said);
        same.pairs().forEach((id, own) -> {
            ids.put(id, own.id());
            unpaired.remove(own.id());
        });
        return new MatchedStudents(listed.withIds(ids), List.copyOf(unpaired.values()), same.questions());
    }

    /** A numbered variant is nobody until it is signed. */
    static List<Assignee> people(Assignment assignment) {
        return assignment.enrolled().stream()
                .filter(one -> !assignment.plan().numbered() || !Signers.isVariant(one.student()))
                .toList();
    }

    List<String> strangerNames() {
        return strangers.stream().map(one -> one.student().label()).toList();
    }
}
