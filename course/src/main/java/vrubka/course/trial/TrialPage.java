package vrubka.course.trial;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vrubka.course.io.FileFaults;
import vrubka.course.io.OutputFile;
import vrubka.exercises.Control;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Templates;
import vrubka.templates.WebPages;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.typeset.Html;

/** A trial as one page: the report, a sheet and its solution. */
public final class TrialPage {
    /** As in {@code trial.ftlh}. */
    private static final String SIGNATURE = "content=\"vrubka try\"";

    /** The root of {@code trial.ftlh}. */
    public record View(
            Html styles,
            Html title,
            List<Html> summary,
            List<Html> fallen,
            List<Html> remarks,
            List<Checked> controls,
            Optional<Shown> shown) {}

    /** One control line. */
    public record Checked(int line, List<Compared> figures, Optional<Html> failure) {}

    /** One of its numbers. */
    public record Compared(String key, String expected, String computed, boolean agrees) {}

    /** One variant. */
    public record Shown(Html problem, List<WebPages.Label> fields, Html references, Html solution) {}

    private TrialPage() {}

    /**
     * Writes the page, in place of an earlier trial if there is one.
     *
     * @throws InputException if any other file is there
     */
    public static void write(Trial trial, Language language, Path file) {
        if (Files.exists(file) && !isTrial(file)) {
            throw new InputException(Trial.MESSAGES.message("not-ours", file));
        }
        String page = render("trial", trial, language).source();
        OutputFile.write(file, out -> out.write(page));
    }

    /** The report, the sheet and its solution, to stand in another page. */
    public static Html piece(Trial trial, Language language) {
        return render("trial-body", trial, language);
    }

    private static Html render(String template, Trial trial, Language language) {
        var pages = new WebPages(
                Trial.MESSAGES,
                Templates.BUILT_IN,
                Catalogue.BUILT_IN.with(trial.written().exercise()));
        var view = new View(
                new Html(WebPages.styles()),
                Html.of(Glossary.of(trial.written().exercise().type()).title().in(language)),
                lines(trial.summary(), language),
                lines(trial.fallen(), language),
                lines(trial.remarks(), language),
                trial.written().controls().stream()
                        .map(control -> checked(control, language))
                        .toList(),
                trial.shown().map(sheet -> shown(sheet, pages, language)));
        return pages.render(template, view, language);
    }

    private static Checked checked(Control control, Language language) {
        return new Checked(
                control.line(),
                control.figures().stream()
                        .map(figure -> new Compared(
                                figure.key(),
                                figure.expected().in(language),
                                figure.computed().in(language),
                                figure.agrees()))
                        .toList(),
                control.failure().map(cause -> Html.of(cause.in(language))));
    }

    private static Shown shown(Worksheet sheet, WebPages pages, Language language) {
        return new Shown(
                pages.problem(sheet, 1, language),
                sheet.form().stream()
                        .map(question -> WebPages.label(sheet, question, language))
                        .toList(),
                pages.references(List.of(sheet), language),
                pages.solution(sheet, language));
    }

    private static List<Html> lines(List<Text> texts, Language language) {
        return texts.stream().map(text -> Html.of(text.in(language))).toList();
    }

    private static boolean isTrial(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(400), StandardCharsets.UTF_8);
            return start.isEmpty() || start.contains(SIGNATURE);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
