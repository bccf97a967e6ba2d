package vrubka.web.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.solver.text.Language;
import vrubka.web.served.ClassLinks;

/** The students' links for the teacher to give out: a table to mail from, and cards to print and cut. */
public record LinkList(ClassLinks given, Address address) {
    /** The page of cards. */
    public record Cards(String title, List<Card> cards) {}

    /** A card, whose code is an SVG path on a square of this size. */
    public record Card(String name, Optional<String> group, String link, int size, String code) {}

    public byte[] csv() {
        Language language = given.language();
        return GradebookFiles.csv(
                Stream.of("name", "link", "group", "email")
                        .map(column -> PageWords.message("links." + column).in(language))
                        .toList(),
                given.students().stream()
                        .map(student -> List.of(
                                student.label(),
                                link(student),
                                student.person().group().orElse(""),
                                student.person().email().orElse("")))
                        .toList(),
                language);
    }

    public String cards(Pages pages) {
        return pages.render(
                "cards", new Cards(given.title(), Parallel.map(given.students(), this::card)), given.language());
    }

    private String link(Student student) {
        return address.studentLink(given.links().tokenOf(student.id()));
    }

    private Card card(Student student) {
        String link = link(student);
        var code = QrCode.of(link);
        return new Card(student.label(), student.person().group(), link, code.size(), code.path());
    }
}
