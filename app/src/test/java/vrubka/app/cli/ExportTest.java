package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.issuing.Generating;
import vrubka.course.moodle.Exporting;
import vrubka.course.moodle.UploadLimit;
import vrubka.solver.Solver;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.templates.Markup;
import vrubka.templates.catalogue.Catalogue;

class ExportTest {
    private static final Method METHOD = new Method(Norms.COURSE, Revision.NEWEST);

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @EnumSource(Language.class)
    void theKeyToEveryTypeScoresFullMarks(Language language) throws Exception {
        var tasks = new ArrayList<>(Exporting.draw(Slot.parse(List.of("all"), false), language.code(), METHOD, 2));
        tasks.addAll(Generating.printed(Slot.parse(List.of("all"), true), METHOD, Optional.of(1)));
        Path file = folder.resolve("bank.xml");
        new Exporting(Catalogue.BUILT_IN, language, total -> {}).moodle(tasks, file, UploadLimit.NONE);

        Map<String, List<Element>> byKind = children(parse(Files.readAllBytes(file)), "question").stream()
                .collect(Collectors.groupingBy(question -> question.getAttribute("type")));
        assertThat(byKind.get("category")).hasSameSizeAs(TaskTypes.all());
        assertThat(byKind.get("cloze")).hasSameSizeAs(tasks);
        for (Element question : byKind.getOrDefault("cloze", List.of())) {
            String id = children(question, "idnumber").get(0).getTextContent();
            Task task = tasks.stream()
                    .filter(one -> one.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            assertThat(ClozeGap.allIn(text(question, "generalfeedback"))).isEmpty();
            checkGaps(Solver.solve(task), ClozeGap.allIn(text(question, "questiontext")), language);
        }
    }

    @Test
    void aNamedMistakeGetsItsHintAndBothVerdictsAreCommon() throws Exception {
        List<Task> tasks = Exporting.draw(Slot.parse(List.of("tension"), false), "s", METHOD, 30);
        Path file = folder.resolve("new/bank.xml");
        Run.of(
                        "export",
                        "moodle",
                        "tension",
                        "--count",
                        30,
                        "--seed",
                        "s",
                        "--revision",
                        2,
                        "--out",
                        file,
                        "--lang",
                        "en")
                .done();

        List<Element> questions = children(parse(Files.readAllBytes(file)), "question");
        var hints = new ArrayList<String>();
        for (int i = 0; i < tasks.size(); i++) {
            Worksheet sheet = Solver.solve(tasks.get(i));
            double gross = sheet.quantity("b").orElseThrow().number()
                    * sheet.quantity("h").orElseThrow().number()
                    / 100;
            int place = sheet.questions().stream().map(Question::key).toList().indexOf("F_net");
            ClozeGap.allIn(text(questions.get(i + 1), "questiontext"))
                    .get(place)
                    .answer(gross)
                    .ifPresent(given -> hints.add(given.feedback()));
        }
        assertThat(hints)
                .hasSize(30)
                .containsOnly(Markup.html(Glossary.of(TaskTypes.named("tension"))
                        .hint(new Mistake("gross-for-net"))
                        .in(Language.EN)));
        assertThat(Stream.of(":=yes~no}", ":yes~=no}"))
                .allSatisfy(verdict -> assertThat(Files.readString(file).split(Pattern.quote(verdict), -1))
                        .hasSizeGreaterThan(3));
    }

    @Test
    void aSeedGivesTheSameFileAndARefusalLeavesIt() throws IOException {
        Path file = folder.resolve("bank.xml");
        Run.of("export", "moodle", "1.3", "--count", 2, "--seed", "s", "--out", file)
                .done();
        String first = Files.readString(file);

        Run.of("export", "moodle", "1.3", "--count", 2, "--seed", "s", "--out", file)
                .done();
        Run.of("export", "moodle", "1.3", "--count", 0, "--out", file).refused("5000");
        Run.of("export", "moodle", "1.3", "--out", file.resolve("below.xml")).refused("below.xml");

        assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(first);
        assertThat(folder.toFile().list()).containsExactly("bank.xml");
    }

    private static void checkGaps(Worksheet sheet, List<ClozeGap> gaps, Language language) {
        List<Question> asked = sheet.questions().stream()
                .filter(question -> question.kind() != Question.Kind.CHOICE)
                .toList();
        assertThat(gaps).as(sheet.task().id()).hasSameSizeAs(asked);
        for (int i = 0; i < asked.size(); i++) {
            Question question = asked.get(i);
            ClozeGap gap = gaps.get(i);
            if (question.answer() instanceof Value.Flag holds) {
                assertThat(gap.alternatives().stream()
                                .filter(ClozeGap.Alternative::right)
                                .map(ClozeGap.Alternative::answer))
                        .containsExactly(new Bundle("documents")
                                .message(holds.set() ? "yes" : "no")
                                .in(language));
                continue;
            }
            double key = question.number();
            List<Double> right = switch (question.accuracy().kind()) {
                case EXACT -> List.of(key);
                case MEASURE ->
                    List.of(
                            key,
                            key * 0.981,
                            key * 1.019,
                            key + 0.99 * question.accuracy().floor());
                case REQUIRED_COUNT -> List.of(key, Math.ceil(key));
            };
            assertThat(right)
                    .as(sheet.task().id() + " " + question.key())
                    .allMatch(typed -> gap.answer(typed).orElseThrow().right());
            // A wrong number is right only as the result of another sound method.
            double wrong = 1.1 * key + 2 * question.accuracy().floor() + 1.01;
            if (gap.answer(wrong).filter(ClozeGap.Alternative::right).isPresent()) {
                assertThat(sheet.otherMethods().stream()
                                .flatMap(way -> sheet.by(Set.of(way)).stream())
                                .flatMap(other -> other.questions().stream())
                                .filter(other -> other.key().equals(question.key())))
                        .as(sheet.task().id() + " " + question.key())
                        .anyMatch(other -> Math.abs(wrong / other.number() - 1) <= 0.021);
            }
            gap.alternatives().stream()
                    .filter(alternative -> !alternative.right())
                    .forEach(mistake -> {
                        assertThat(mistake.feedback()).isNotEmpty();
                        assertThat(gap.answer(mistake.value())).contains(mistake);
                    });
        }
    }

    /** A field's text, once it is seen to be well-formed and to have all its pictures and no other file. */
    private static String text(Element question, String name) throws Exception {
        Element field = children(question, name).get(0);
        String html = children(field, "text").get(0).getTextContent();
        var files = new ArrayList<String>();
        for (Element file : children(field, "file")) {
            assertThat(parse(Base64.getDecoder().decode(file.getTextContent())).getTagName())
                    .isEqualTo("svg");
            files.add("@@PLUGINFILE@@/" + file.getAttribute("name"));
        }
        Element page = parse(("<div>" + html + "</div>").getBytes(StandardCharsets.UTF_8));
        assertThat(children(page, "img").stream()
                        .map(image -> image.getAttribute("src"))
                        .toList())
                .isEqualTo(files);
        assertThat(html.replace("class=\"table table-sm table-bordered w-auto\"", "")
                        .replace("class=\"img-fluid\"", ""))
                .doesNotContain("class=", "<svg", "<gap");
        return html;
    }

    private static Element parse(byte[] xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
    }

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
