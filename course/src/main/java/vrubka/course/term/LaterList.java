package vrubka.course.term;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.issuing.Generating;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.Roster;
import vrubka.course.roster.Student;
import vrubka.course.roster.WhoIsWho;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Message;
import vrubka.solver.text.Text;

/**
 * What a later class list makes of a course. Nobody is withdrawn or brought back by it.
 *
 * @param listed the students whom it names, but for the withdrawn
 * @param absent those whom it does not
 */
record LaterList(
        Course course, List<Student> newcomers, List<Student> listed, List<Student> absent, List<Text> warnings) {
    static LaterList of(Course before, Roster roster, WhoIsWho said, Instant now) {
        Set<String> withdrawn = before.students().stream()
                .filter(CourseStudent::withdrawn)
                .map(CourseStudent::id)
                .collect(Collectors.toSet());
        Enrolment enrolment = Enrolment.of(before.everybody(), roster.people(), said, withdrawn);
        Generating.requireCount(enrolment.all().size());
        var warnings = new ArrayList<>(roster.warnings());
        // Until something is issued, nobody is late.
        Optional<Instant> joined = Optional.of(now.truncatedTo(ChronoUnit.SECONDS))
                .filter(any -> !before.assignments().isEmpty());
        Course course = before;
        for (Student student : enrolment.all()) {
            course = course.with(before.student(student.id())
                    .map(known -> known.with(student))
                    .orElseGet(() -> new CourseStudent(student, false, joined)));
        }
        for (Map.Entry<String, String> rename : enrolment.renames().entrySet()) {
            CourseStudent was = course.student(rename.getKey()).orElseThrow();
            if (!was.student().person().name().equals(rename.getValue())) {
                Student renamed = was.student().renamed(rename.getValue(), course.everybody());
                course = course.with(was.with(renamed));
                warnings.add(
                        new Bundle("issue").message("rename.done", was.student().label(), renamed.label()));
            }
        }
        // What becomes of the absent depends on what the list was given for.
        enrolment.warnings().stream()
                .filter(warning ->
                        !(warning instanceof Message told && told.key().equals("absent")))
                .forEach(warnings::add);
        Predicate<Student> unlisted = student -> enrolment.unlisted().contains(student.id());
        List<Student> active = course.active();
        Set<String> inQuestion = warnings.stream()
                .flatMap(warning -> warning instanceof LikelyRename question
                        ? Stream.of(question.enrolled().id())
                        : Stream.empty())
                .collect(Collectors.toSet());
        return new LaterList(
                course,
                enrolment.newcomers(),
                active.stream().filter(unlisted.negate()).toList(),
                active.stream()
                        .filter(unlisted)
                        .filter(student -> !inQuestion.contains(student.id()))
                        .toList(),
                warnings);
    }
}
