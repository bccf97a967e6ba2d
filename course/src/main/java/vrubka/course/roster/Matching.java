package vrubka.course.roster;

import java.util.ArrayList;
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
    private final List<Identity> listed;
    private final WhoIsWho said;
    private final List<Text> warnings;
    private final Map<Integer, Integer> lineOfStudent = new HashMap<>();
    private final Set<Integer> freeLines = new LinkedHashSet<>();
    private final List<LikelyRename> questions = new ArrayList<>();

    /** For each student, every name by which they are compared so far. */
    private List<List<Identity>> enrolled;

    Matching(List<Student> students, List<Identity> listed, WhoIsWho said, List<Text> warnings) {
        this.students = students;
        this.listed = listed;
        this.said = said;
        this.warnings = warnings;
        IntStream.range(0, listed.size()).forEach(freeLines::add);

        enrolled = students.stream()
                .map(student -> List.of(Identity.of(student.person())))
                .toList();
        pairByName();
        enrolled = IntStream.range(0, students.size())
                .mapToObj(student -> lineOfStudent.containsKey(student)
                        ? List.<Identity>of()
                        : EnrolledNames.of(students.get(student)))
                .toList();
        pairAsSaid();
        pairByName();
        pairIfSole((was, now) -> was.sharesIdentifier(now) && was.sharesWord(now));
        pairIfSole((was, now) -> was.shorterOrLongerName(now) && was.agreesWith(now));
        // In a list of quite other people, a namesake from another group is another person too.
        if (!lineOfStudent.isEmpty() || mostLinesAreNamesakes()) {
            pairIfSole(Identity::sameName)
                    .forEach(student -> warnings.add(Roster.MESSAGES.message(
                            "details-changed", students.get(student).label())));
        }
        askAboutTheRest();
    }

    /** The line of the list for the student with this index. */
    Optional<Person> listedAs(int student) {
        return Optional.ofNullable(lineOfStudent.get(student))
                .map(line -> listed.get(line).person());
    }

    List<Identity> newcomers() {
        return freeLines.stream().map(listed::get).toList();
    }

    List<LikelyRename> questions() {
        return questions;
    }

    private void pairByName() {
        pair((was, now) -> was.sameName(now) && was.sharesIdentifier(now));
        pair((was, now) -> was.sameName(now) && was.sameDetails(now) && sameWordOrder(was, now));
        pair((was, now) -> was.sameName(now) && was.sameDetails(now));
        pair((was, now) ->
                was.sameName(now) && was.agreesWith(now) && was.group().equals(now.group()));
        pair((was, now) -> was.sameName(now) && was.agreesWith(now));
    }

    private static boolean sameWordOrder(Identity was, Identity now) {
        return Spellings.words(was.person().name())
                .equals(Spellings.words(now.person().name()));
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

    /** For weaker evidence, which counts only where neither side has another candidate. Gives those it paired. */
    private List<Integer> pairIfSole(BiPredicate<Identity, Identity> same) {
        var paired = new ArrayList<Integer>();
        for (int student : freeStudents()) {
            List<Integer> lines = linesFor(student, same);
            if (lines.size() == 1 && studentsFor(lines.get(0), same).size() == 1) {
                join(student, lines.get(0));
                paired.add(student);
            }
        }
        return paired;
    }

    private void pairAsSaid() {
        for (int line : List.copyOf(freeLines)) {
            Person person = listed.get(line).person();
            Optional<String> old = said.oldName(person);
            if (old.isPresent()) {
                List<Integer> meant = freeStudents().stream()
                        .filter(student ->
                                Spellings.key(students.get(student).label()).equals(Spellings.key(old.get())))
                        .toList();
                if (meant.isEmpty()) {
                    throw Roster.refusal("no-old-name", old.get());
                }
                join(meant.get(0), line);
            }
        }
    }

    private boolean mostLinesAreNamesakes() {
        return listed.size() > 1
                && NameForms.most(
                        freeLines,
                        line -> !studentsFor(line, Identity::sameName).isEmpty());
    }

    /** A new name that is like one which has left the list is either settled by the teacher's word, or asked about. */
    private void askAboutTheRest() {
        boolean sameClass = 2 * lineOfStudent.size() >= students.size() - 1;
        BiPredicate<Identity, Identity> alike = (was, now) -> was.sharesIdentifier(now)
                || (!was.sameName(now)
                        && (sameClass ? was.numbersAgreeWith(now) : was.agreesWith(now))
                        && (was.likeness().isSlipOf(now.likeness())
                                || (sameClass && was.likeness().differsInOneWord(now.likeness()))));
        for (int line : List.copyOf(freeLines)) {
            Person person = listed.get(line).person();
            List<Integer> candidates = studentsFor(line, alike);
            if (said.saysSame(person) && candidates.size() != 1) {
                throw Roster.refusal("same-as-whom", person.name());
            }
            if (said.saysSame(person) || (said.saysAllSame() && isPlain(candidates, alike))) {
                join(candidates.get(0), line);
            }
        }
        var asked = new LinkedHashSet<Integer>();
        for (int line : said.saysAllOthers() ? List.<Integer>of() : List.copyOf(freeLines)) {
            List<Integer> candidates = studentsFor(line, alike);
            if (!candidates.isEmpty()) {
                int student = candidates.stream()
                        .filter(candidate -> !asked.contains(candidate))
                        .findFirst()
                        .orElse(candidates.get(0));
                asked.add(student);
                questions.add(
                        new LikelyRename(students.get(student), listed.get(line).person()));
                freeLines.remove(line);
            }
        }
    }

    /** One line for one student, or as many lines as there are namesakes, who then go in their order. */
    private boolean isPlain(List<Integer> candidates, BiPredicate<Identity, Identity> alike) {
        return !candidates.isEmpty()
                && linesFor(candidates.get(0), alike).size() == candidates.size()
                && candidates.stream()
                                .map(student -> students.get(student).person().name())
                                .distinct()
                                .count()
                        == 1;
    }

    private List<Integer> freeStudents() {
        return IntStream.range(0, students.size())
                .filter(student -> !lineOfStudent.containsKey(student))
                .boxed()
                .toList();
    }

    private List<Integer> linesFor(int student, BiPredicate<Identity, Identity> same) {
        return freeLines.stream().filter(line -> fits(student, line, same)).toList();
    }

    private List<Integer> studentsFor(int line, BiPredicate<Identity, Identity> same) {
        return freeStudents().stream()
                .filter(student -> fits(student, line, same))
                .toList();
    }

    /** One whom the teacher calls another person is found only by their own name, once they have joined. */
    private boolean fits(int student, int line, BiPredicate<Identity, Identity> same) {
        Identity now = listed.get(line);
        List<Identity> names = enrolled.get(student);
        for (Identity was : names) {
            if (same.test(was, now)) {
                return !said.saysOther(now.person())
                        || (names.get(0).sameName(now) && names.get(0).agreesWith(now));
            }
        }
        return false;
    }

    private void join(int student, int line) {
        lineOfStudent.put(student, line);
        freeLines.remove(line);
    }
}
