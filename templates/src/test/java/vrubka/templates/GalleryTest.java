package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.figures.Figure;
import vrubka.templates.figures.Scene;

/**
 * Writes pages to look at: {@code mvn -Dquick test -pl templates -am -Dtest=GalleryTest -Dgallery=/some/folder
 * -Dtypes=bending,tension -Dlang=ru}. For each type, {@code TYPE-figures.html} has the drawings of every scheme and form,
 * and {@code TYPE-sheet.html}, {@code TYPE-solutions.html} and {@code TYPE.txt} have the same tasks in full.
 */
@EnabledIfSystemProperty(named = "gallery", matches = ".+")
class GalleryTest {
    private final Language language =
            Words.parse(Language.class, System.getProperty("lang", "ru")).orElseThrow();
    private final Documents documents = new Documents(language);

    @ParameterizedTest
    @MethodSource("vrubka.templates.Samples#types")
    void writesThePagesOfAType(String type) throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("gallery")));
        List<Worksheet> sheets = Samples.ofEachKind(type);
        assertThat(sheets).isNotEmpty();
        Variant variant = Samples.variant(sheets.stream().map(Worksheet::task).toArray(Task[]::new));
        List<Variant> everybody = Samples.of(type).stream()
                .map(sheet -> Samples.variant(sheet.task()))
                .toList();
        Files.writeString(
                folder.resolve(type + "-figures.html"),
                "<meta charset='utf-8'>" + sheets.stream().map(this::figures).collect(Collectors.joining("<hr>")));
        Files.writeString(folder.resolve(type + "-sheet.html"), documents.sheet(type, variant));
        Files.writeString(folder.resolve(type + "-solutions.html"), documents.solutions(type, variant));
        Files.writeString(folder.resolve(type + "-key.html"), documents.key(type, everybody));
        Files.writeString(folder.resolve(type + "-variants.html"), documents.variants(type, everybody));
        Files.writeString(
                folder.resolve(type + ".txt"),
                sheets.stream().map(sheet -> PlainSolution.of(sheet, language)).collect(Collectors.joining("\n")));
    }

    private String figures(Worksheet sheet) {
        Figure figure = Figure.of(sheet.type());
        Scene solved = Scene.forSolution(sheet, language);
        return Stream.of(
                        figure.statement(Scene.forSheet(sheet, language)),
                        sheet.design().isEmpty() ? List.<Drawing>of() : figure.statement(solved),
                        figure.solution(solved))
                .flatMap(List::stream)
                .map(drawing -> "<figure style='display:inline-block;margin:6px;text-align:center'>"
                        + drawing.svg().source() + "<br>" + Markup.html(drawing.caption()) + "</figure>")
                .collect(Collectors.joining());
    }
}
