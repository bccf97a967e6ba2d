package vrubka.templates;

import java.util.List;
import java.util.function.Function;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Resources;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.solution.Wording;
import vrubka.templates.typeset.Html;

/** The parts of the documents as pieces of web pages, and the rendering of those pages. Safe to share between threads. */
public final class WebPages {
    /** The templates in it are not the teacher's to replace. */
    static final String FOLDER = "web/";

    private static final Bundle DOCUMENTS = new Bundle("documents");

    /** What stands beside the field of an answer. */
    public record Label(Html symbol, Html meaning, String unit) {}

    record Root(String language, Function<String, Html> say, Record content) {}

    record Numbered(Views.Problem problem, int number) {}

    record References(List<Views.Reference> editions) {}

    private final Engine engine = new Engine();
    private final Engine statements;
    private final List<Bundle> messages;
    private final Catalogue catalogue;

    /**
     * Makes ready to render.
     *
     * @param messages what pages may say besides the messages of the documents
     * @param templates the teacher's, of which the statements of the tasks are taken
     */
    public WebPages(Bundle messages, Templates templates, Catalogue catalogue) {
        this(List.of(messages), templates, catalogue);
    }

    /** The same with several bundles, of which the first that has a key says it. */
    public WebPages(List<Bundle> messages, Templates templates, Catalogue catalogue) {
        this.messages = List.copyOf(messages);
        this.statements = new Engine(templates);
        this.catalogue = catalogue;
    }

    /** The same for the built-in types. */
    public WebPages(Bundle messages, Templates templates) {
        this(messages, templates, Catalogue.BUILT_IN);
    }

    /** The documents' own styles, which the pieces rely on. */
    public static String styles() {
        return Resources.text("templates/page.css").orElseThrow()
                + Resources.text("templates/formula.css").orElseThrow();
    }

    public static Label label(Worksheet sheet, Question question, Language language) {
        Views.Field field = TaskViews.field(question, new Wording(sheet, language));
        return new Label(field.symbol(), field.meaning(), field.unit());
    }

    /** The task as a sheet sets it, which tells nothing of the answers or of the reference design. */
    public Html problem(Worksheet sheet, int number, Language language) {
        Views.Problem problem =
                new TaskViews(statements, catalogue, sheet, language).forSheet().problem();
        return render("piece-problem", new Numbered(problem, number), language);
    }

    public Html solution(Worksheet sheet, Language language) {
        return render("piece-solution", new TaskViews(statements, catalogue, sheet, language).forSolution(), language);
    }

    /** A marked task step by step, with the right values, the mistakes and the hints. */
    public Html marks(TaskMark mark, Language language) {
        return render("piece-marks", new FeedbackViews(language, catalogue::solve).task(mark), language);
    }

    /** The tables of the norm that these tasks need. */
    public Html references(List<Worksheet> sheets, Language language) {
        return render("piece-references", new References(ReferenceTables.of(sheets, language)), language);
    }

    /** Runs {@code /vrubka/templates/web/<template>.ftlh} on a view made of public records. */
    public Html render(String template, Record content, Language language) {
        Function<String, Html> say = key -> Html.of(messages.stream()
                .filter(bundle -> bundle.has(key))
                .findFirst()
                .orElse(DOCUMENTS)
                .message(key)
                .in(language));
        return new Html(engine.render(FOLDER + template, new Root(language.code(), say, content)));
    }
}
