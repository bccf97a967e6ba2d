package vrubka.app.web.pages;

import java.util.List;
import vrubka.app.web.classroom.Recent;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.Templates;
import vrubka.templates.WebPages;
import vrubka.templates.typeset.Html;

/** Renders pages, and remembers the pieces that depend on the task alone: drawing them is most of the work. */
public final class Pages {
    private static final int REMEMBERED = 3000;

    /** A task as it is set, with a label for each question of its form. */
    record Setting(Html problem, List<WebPages.Label> labels) {}

    private record Placed(Task task, int number, Language language, Templates templates) {}

    private record Tables(List<Task> tasks, Language language) {}

    /** The view of a page that only says something. */
    public record Plain(Frame frame) {}

    private final WebPages engine = new WebPages(Wording.MESSAGES, Templates.BUILT_IN);
    private final Recent<Templates, WebPages> reworded = new Recent<>(2);
    private final Recent<Placed, Setting> settings = new Recent<>(REMEMBERED);
    private final Recent<Tables, Html> references = new Recent<>(REMEMBERED / 3);

    public String render(String template, Record view, Language language) {
        return engine.render(template, view, language).source();
    }

    public Html references(List<Worksheet> sheets, Language language) {
        return references.get(
                new Tables(sheets.stream().map(Worksheet::task).toList(), language),
                key -> engine.references(sheets, language));
    }

    public Html solution(Worksheet sheet, Language language) {
        return engine.solution(sheet, language);
    }

    Setting setting(Worksheet sheet, int number, Language language, Templates templates) {
        return settings.get(
                new Placed(sheet.task(), number, language, templates),
                key -> new Setting(
                        reworded.get(templates, own -> new WebPages(Wording.MESSAGES, own))
                                .problem(sheet, number, language),
                        sheet.form().stream()
                                .map(question -> WebPages.label(sheet, question, language))
                                .toList()));
    }
}
