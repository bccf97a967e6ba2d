package vrubka.app.roster;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import vrubka.solver.text.Text;

/** Pairs the students already enrolled with the lines of a later list, surest evidence first. */
final class Matching {
    private final List<Student> students;
    private final List<Identity> enrolled;
    private final List<Identity> listed;
    private final List<Text> warnings;
    private final Map<Integer, Integer> lineOfStudent = new HashMap<>();
    private final Set<Integer> freeLines = new LinkedHashSet<>();

    Matching(List<Student> students, List<Identity> listed, List<Text> warnings) {
        this.students = students;
        this.enrolled =
                students.stream().map(student -> Identity.of(student.person())).toList();
        this.listed = listed;
        this.warnings = warnings;
        IntStream.range(0, listed.size()).forEach(freeLines::add);

        pair((was, now) -> was.sameName(now) && was.sharesIdentifier(now));
        pair((was, now) -> was.sameName(now) && was.sameDetails(now) && sameWordOrder(was, now));
        pair((was, now) -> was.sameName(now) && was.sameDetails(now));
        pair((was, now) ->
                was.sameName(now) && was.agreesWith(now) && was.group().equals(now.group()));
        pair((was, now) -> was.sameName(now) && was.agreesWith(now));
        pairIfSole((was, now) -> was.sharesIdentifier(now) && was.sharesWord(now), "renamed");
        pairIfSole((was, now) -> was.shorterOrLongerName(now) && was.agreesWith(now), "renamed");
        // In a list of quite other people, a namesake from another group is another person too.
        if (!lineOfStudent.isEmpty()) {
            pairIfSole(Identity::sameName, "details-changed");
        }
    }

    /** The line of the list for the student with this index. */
    Optional<Person> listedAs(int student) {
        return Optional.ofNullable(lineOfStudent.get(student))
                .map(line -> listed.get(line).person());
    }

    List<Identity> newcomers() {
        return freeLines.stream().map(listed::get).toList();
    }

    private static boolean sameWordOrder(Identity was, Identity now) {
        return Names.words(was.person().name()).equals(Names.words(now.person().name()));
    }

    private void pair(BiPredicate<Identity, Identity> same) {
        for (int student : freeStudents()) {
            List<Integer> lines = linesFor(student, same);
            if (!lines.isEmpty()) {
                if (lines.stream().anyMatch(line -> !listed.get(line).sameDetails(listed.get(lines.get(0))))) {
                    warnings.add(Roster.MESSAGES.message(
                            "first-namesake", students.get(student).label()));
                }
                join(student, lines.get(0));
            }
        }
    }

    /** For weaker evidence, which counts only where neither side has another candidate. */
    private void pairIfSole(BiPredicate<Identity, Identity> same, String warning) {
        for (int student : freeStudents()) {
            List<Integer> lines = linesFor(student, same);
            if (lines.size() != 1) {
                continue;
            }
            Identity now = listed.get(lines.get(0));
            if (freeStudents().stream()
                            .filter(rival -> same.test(enrolled.get(rival), now))
                            .count()
                    == 1) {
                warnings.add(Roster.MESSAGES.message(
                        warning, students.get(student).label(), now.person().name()));
                join(student, lines.get(0));
            }
        }
    }

    private List<Integer> freeStudents() {
        return IntStream.range(0, students.size())
                .filter(student -> !lineOfStudent.containsKey(student))
                .boxed()
                .toList();
    }

    private List<Integer> linesFor(int student, BiPredicate<Identity, Identity> same) {
        return freeLines.stream()
                .filter(line -> same.test(enrolled.get(student), listed.get(line)))
                .toList();
    }

    private void join(int student, int line) {
        lineOfStudent.put(student, line);
        freeLines.remove(line);
    }
}
