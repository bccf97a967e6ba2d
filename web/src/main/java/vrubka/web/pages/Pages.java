package vrubka.web.pages;

import java.util.List;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.Templates;
import vrubka.templates.WebPages;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.typeset.Html;
import vrubka.web.served.RecentValues;
import vrubka.web.served.Snapshot;

/** Renders pages, and remembers the pieces that depend on the task alone: drawing them is most of the work. */
public final class Pages {
    private static final int REMEMBERED = 3000;

    /** A task as it is set, with a label for each question of its form. */
    record Setting(Html problem, List<WebPages.Label> labels) {}

    private record Placed(Task task, int number, Language language, Wordings wordings) {}

    /** What the statements come from. */
    private record Wordings(Templates templates, Catalogue catalogue) {}

    private record Tables(List<Task> tasks, List<TaskType> types, Language language) {}

    /** The view of a page that only says something. */
    public record Plain(Frame frame) {}

    private final WebPages engine = new WebPages(PageWords.BUNDLES, Templates.BUILT_IN, Catalogue.BUILT_IN);
    private final RecentValues<Wordings, WebPages> reworded = new RecentValues<>(4);
    private final RecentValues<Placed, Setting> settings = new RecentValues<>(REMEMBERED);
    private final RecentValues<Tables, Html> references = new RecentValues<>(REMEMBERED / 3);

    public String render(String template, Record view, Language language) {
        return engine.render(template, view, language).source();
    }

    public Html references(List<Worksheet> sheets, Language language) {
        return references.get(
                new Tables(
                        sheets.stream().map(Worksheet::task).toList(),
                        sheets.stream().map(Worksheet::type).toList(),
                        language),
                key -> engine.references(sheets, language));
    }

    public Html solution(Worksheet sheet, Language language, Snapshot snapshot) {
        return DocumentPieces.enlargeable(
                pieces(new Wordings(
                                Templates.BUILT_IN, snapshot.assignment().plan().catalogue()))
                        .solution(sheet, language),
                language);
    }

    Html marks(TaskMark mark, Language language, Snapshot snapshot) {
        return pieces(new Wordings(
                        Templates.BUILT_IN, snapshot.assignment().plan().catalogue()))
                .marks(mark, language);
    }

    private WebPages pieces(Wordings wordings) {
        return reworded.get(wordings, own -> new WebPages(PageWords.BUNDLES, own.templates(), own.catalogue()));
    }

    Setting setting(Worksheet sheet, int number, Language language, Snapshot snapshot) {
        return settings.get(
                new Placed(
                        sheet.task(),
                        number,
                        language,
                        new Wordings(
                                snapshot.templates(),
                                snapshot.assignment().plan().catalogue())),
                key -> new Setting(
                        DocumentPieces.enlargeable(pieces(key.wordings()).problem(sheet, number, language), language),
                        sheet.form().stream()
                                .map(question -> WebPages.label(sheet, question, language))
                                .toList()));
    }
}
