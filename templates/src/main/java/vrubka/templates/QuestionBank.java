package vrubka.templates;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Given;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.solution.Wording;
import vrubka.templates.typeset.Html;

/**
 * Writes Moodle XML a piece at a time: {@link #OPENING}, then each category followed by its questions, then
 * {@link #CLOSING}. Safe to share between threads.
 */
public final class QuestionBank {
    public static final String OPENING = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
    public static final String CLOSING = "</quiz>\n";

    private static final Bundle MESSAGES = new Bundle("moodle");
    private static final Bundle DOCUMENTS = new Bundle("documents");
    private static final Pattern DRAWING =
            Pattern.compile("(?s)<figure>(<svg .*?</svg>)<figcaption>(.*?)</figcaption></figure>");
    /** A tag, since no escaped text can hold one. */
    private static final Pattern GAP = Pattern.compile("<gap n=\"(\\d+)\" ?/>");

    private final Engine engine = new Engine();
    private final Language language;
    private final Catalogue catalogue;

    /** The root of {@code moodle-question.ftlh} and {@code moodle-feedback.ftlh}. */
    record View(
            Function<String, Html> say,
            Views.SheetTask task,
            List<Views.Reference> references,
            Views.SolvedTask solved) {}

    public QuestionBank(Language language) {
        this(language, Catalogue.BUILT_IN);
    }

    public QuestionBank(Language language, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.language = language;
    }

    /** The category that the questions after it go to. */
    public String category(TaskType type) {
        // A doubled slash is a slash within a name.
        String name = Markup.plain(Glossary.of(type).title().in(language)).replace("/", "//");
        return "<question type=\"category\"><category><text>$course$/top/"
                + Html.escape(MESSAGES.message("category").in(language) + "/" + name)
                + "</text></category></question>\n";
    }

    /** One Cloze question. Gaps are marked apart, so the sizes that the task leaves open are put into its data. */
    public String question(Task task, int number) {
        Worksheet sheet = withDesignGiven(task);
        var words = new Wording(sheet, language);
        var views = new TaskViews(engine, catalogue, sheet, language);
        var view = new View(
                this::say, views.forSheet(), ReferenceTables.of(List.of(sheet), language), views.forSolution());
        List<String> gaps =
                sheet.questions().stream().map(new Gap(sheet, words)::of).toList();
        String name = Markup.plain(words.title()) + ", "
                + TaskViews.origin(task, words)
                        .orElseGet(() -> MESSAGES.message(
                                        "variant", String.format(Locale.ROOT, "%03d", number), code(task))
                                .in(language));
        return "<question type=\"cloze\">\n<name><text>" + Html.escape(name) + "</text></name>\n"
                + field("questiontext", engine.render("moodle-question", view), gaps)
                + field("generalfeedback", engine.render("moodle-feedback", view), List.of())
                + "<penalty>0.3333333</penalty><hidden>0</hidden><idnumber>" + Html.escape(task.id())
                + "</idnumber>\n</question>\n";
    }

    /** What tells a variant from the one that has its number under another seed. */
    private static String code(Task task) {
        return task.id().substring(task.id().lastIndexOf('-') + 1);
    }

    private Worksheet withDesignGiven(Task task) {
        Worksheet sheet = catalogue.solve(task);
        Given given = task.given();
        for (Line.Choice choice : sheet.all(Line.Choice.class)) {
            given = given.with(choice.quantity().key(), choice.value());
        }
        return given.equals(task.given()) ? sheet : withDesignGiven(task.withGiven(given));
    }

    /** A text with its drawings beside it as files. Braces become entities, so that only a gap looks like one. */
    private static String field(String name, String html, List<String> gaps) {
        var files = new ArrayList<String>();
        String pictured = DRAWING.matcher(html).replaceAll(figure -> {
            String file = "figure-" + (files.size() + 1) + ".svg";
            files.add("<file name=\"" + file + "\" path=\"/\" encoding=\"base64\">"
                    + Base64.getEncoder().encodeToString(figure.group(1).getBytes(StandardCharsets.UTF_8))
                    + "</file>");
            return Matcher.quoteReplacement(
                    "<div style=\"display:inline-block;margin:.3em .6em;text-align:center;vertical-align:bottom\">"
                            + "<img src=\"@@PLUGINFILE@@/" + file + "\" alt=\""
                            + figure.group(2).replaceAll("<[^>]*>", "")
                            + "\" style=\"max-width:100%\"/><br/><small>" + figure.group(2) + "</small></div>");
        });
        String inert = MoodleHtml.of(pictured).replace("{", "&#123;").replace("}", "&#125;");
        String text = GAP.matcher(inert)
                .replaceAll(gap -> Matcher.quoteReplacement(gaps.get(Integer.parseInt(gap.group(1)))));
        return "<" + name + " format=\"html\"><text><![CDATA[" + text.replace("]]>", "]]&gt;") + "]]></text>"
                + String.join("", files) + "</" + name + ">\n";
    }

    private Html say(String key) {
        return Html.of((MESSAGES.has(key) ? MESSAGES : DOCUMENTS).message(key).in(language));
    }
}
