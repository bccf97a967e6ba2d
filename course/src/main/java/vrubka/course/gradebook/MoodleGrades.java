package vrubka.course.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** The grades as Moodle imports them. It matches users on one column, and one user it cannot find cancels it all. */
final class MoodleGrades {
    private final Gradebook book;
    private final GradeAs grade;
    private final Identifier key;

    MoodleGrades(Gradebook book, GradeAs grade) {
        this.book = book;
        this.grade = grade;
        this.key = Stream.of(Identifier.values())
                .min(Comparator.comparingInt(
                                (Identifier each) -> -matchable(each).size())
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }

    List<Student> leftOut() {
        Set<Student> matched =
                matchable(key).stream().map(GradebookLine::student).collect(Collectors.toSet());
        return book.entries().stream()
                .filter(entry -> grade.of(entry, book.scale()).isPresent())
                .map(GradebookLine::student)
                .filter(student -> !matched.contains(student))
                .toList();
    }

    GradebookTable table(Language language) {
        Function<String, String> heading =
                name -> Gradebook.MESSAGES.message("column." + name).in(language);
        return new GradebookTable(
                book.title(),
                Stream.of(
                                heading.apply(Words.of(key)),
                                heading.apply("student"),
                                book.title().isBlank()
                                        ? heading.apply(grade instanceof GradeAs.TheMark ? "mark" : "score")
                                        : book.title(),
                                heading.apply("comment"))
                        .map(text -> new GradebookTable.Heading(text, 0))
                        .toList(),
                matchable(key).stream()
                        .map(entry -> List.of(
                                GradebookTable.label(key.of(entry)),
                                new GradebookTable.Label(entry.student().label()),
                                GradebookTable.amount(grade.of(entry, book.scale())),
                                new GradebookTable.Label(entry.rulings().comments())))
                        .toList());
    }

    /** Those with a grade, and with a value in that column that is theirs alone and can be written unchanged. */
    private List<GradebookLine> matchable(Identifier key) {
        Map<String, Long> uses = book.entries().stream()
                .flatMap(entry -> key.of(entry).stream())
                .collect(Collectors.groupingBy(Spellings::key, Collectors.counting()));
        return book.entries().stream()
                .filter(entry -> grade.of(entry, book.scale()).isPresent())
                .filter(entry -> key.of(entry)
                        .filter(value -> uses.getOrDefault(Spellings.key(value), 0L) == 1)
                        .filter(value -> Csv.inert(value).equals(value))
                        .isPresent())
                .toList();
    }
}
