package vrubka.course.issuing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Assignee;
import vrubka.course.deal.ClassDeal;
import vrubka.course.deal.Plan;
import vrubka.course.deal.Repeats;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.course.store.Assignment;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Works out what an assignment becomes once an audience has joined it. Touches no file. */
final class Admission {
    private static final Bundle MESSAGES = new Bundle("issue");

    private Admission() {}

    static Issuing.Result of(Assignment assignment, Audience audience) {
        var warnings = new ArrayList<Text>();
        List<Student> known =
                assignment.enrolled().stream().map(Assignee::student).toList();
        Enrolment enrolment;
        if (audience instanceof Audience.Named named) {
            warnings.addAll(named.roster().warnings());
            enrolment = Enrolment.of(
                    known,
                    named.roster().people(),
                    named.said(),
                    assignment.withdrawn().stream()
                            .map(assignee -> assignee.student().id())
                            .collect(Collectors.toSet()));
        } else if (audience instanceof Audience.OfCourse ofCourse) {
            enrolment = ofCourse(known, ofCourse.students());
        } else if (audience instanceof Audience.Numbered numbered) {
            enrolment = numbered(known, numbered.count(), assignment.plan().language());
        } else {
            enrolment = joined(known, List.of());
        }
        Generating.requireCount(enrolment.all().size());

        // A newer roster may have brought somebody's e-mail or group.
        Map<String, Student> latest =
                enrolment.all().stream().collect(Collectors.toMap(Student::id, Function.identity()));
        var assignees = new ArrayList<Assignee>();
        for (Assignee assignee : assignment.enrolled()) {
            assignees.add(assignee.as(latest.getOrDefault(assignee.student().id(), assignee.student())));
        }
        ClassDeal deal = deal(assignment.plan(), assignees, enrolment.newcomers(), audience);
        assignees.addAll(deal.joined());
        warnings.addAll(deal.warnings());

        var after =
                new Assignment(assignment.title(), assignment.plan(), List.copyOf(assignees), assignment.draftsCount());
        for (Map.Entry<String, String> rename : enrolment.renames().entrySet()) {
            String was = Renaming.student(after, rename.getKey()).label();
            after = Renaming.renamed(after, rename.getKey(), rename.getValue());
            String now = Renaming.student(after, rename.getKey()).label();
            if (!now.equals(was)) {
                warnings.add(MESSAGES.message("rename.done", was, now));
            }
        }
        warnings.addAll(enrolment.warnings());
        return new Issuing.Result(after, deal.joined().size(), warnings);
    }

    private static ClassDeal deal(Plan plan, List<Assignee> assignees, List<Student> newcomers, Audience audience) {
        if (!(audience instanceof Audience.OfCourse ofCourse)) {
            return ClassDeal.of(plan, assignees, newcomers);
        }
        return Repeats.avoided(
                ClassDeal.of(plan, assignees, newcomers, ofCourse.taken()), plan, assignees, ofCourse.had());
    }

    private static Enrolment ofCourse(List<Student> known, List<Student> listed) {
        var all = new LinkedHashMap<String, Student>();
        Stream.concat(known.stream(), listed.stream()).forEach(student -> all.put(student.id(), student));
        List<Student> students = List.copyOf(all.values());
        return new Enrolment(students, students.subList(known.size(), students.size()), Map.of(), List.of());
    }

    private static Enrolment numbered(List<Student> known, int count, Language language) {
        Generating.requireCount(count);
        // Those who signed a numbered variant are members too.
        int issued = (int) known.stream()
                .filter(student -> student.id().matches("variant-\\d+"))
                .count();
        List<Student> newcomers = IntStream.rangeClosed(issued + 1, count)
                .mapToObj(number -> variant(number, language))
                .toList();
        return joined(known, newcomers);
    }

    private static Enrolment joined(List<Student> known, List<Student> newcomers) {
        return new Enrolment(
                Stream.concat(known.stream(), newcomers.stream()).toList(), newcomers, Map.of(), List.of());
    }

    private static Student variant(int number, Language language) {
        String id = String.format(Locale.ROOT, "variant-%03d", number);
        String name = MESSAGES.message("variant", number).in(language);
        return new Student(id, name, id, Person.named(name));
    }
}
