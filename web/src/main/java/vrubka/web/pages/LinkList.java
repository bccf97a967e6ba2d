package vrubka.web.pages;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.gradebook.GradebookFiles;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;
import vrubka.solver.text.Language;
import vrubka.web.served.ClassLinks;

/** The students' links for the teacher to give out: a table to mail from, and cards to print and cut. */
public record LinkList(ClassLinks given, Address address) {
    private static final int QUIET_ZONE = 4;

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
        ByteMatrix modules = encode(link);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                int start = x;
                while (x < modules.getWidth() && modules.get(x, y) == 1) {
                    x++;
                }
                if (x > start) {
                    path.append("M" + (start + QUIET_ZONE) + " " + (y + QUIET_ZONE) + ".5h" + (x - start));
                }
            }
        }
        return new Card(
                student.label(), student.person().group(), link, modules.getWidth() + 2 * QUIET_ZONE, path.toString());
    }

    private static ByteMatrix encode(String link) {
        try {
            // A host in Cyrillic letters would otherwise turn into question marks.
            Map<EncodeHintType, String> hints =
                    StandardCharsets.US_ASCII.newEncoder().canEncode(link)
                            ? Map.of()
                            : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
            return Encoder.encode(link, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("An address of bounded length fits a QR code", e);
        }
    }
}
