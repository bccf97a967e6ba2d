package vrubka.web.routes;

import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Teams;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.settings.Settings;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.TaskType;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Message;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Catalogue;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;

/** Reads a form on which tasks are picked. Each method throws {@code InputException} for a field that cannot be used. */
record PickedTasks(TypedFields form, ExerciseShelf shelf) {
    private static final int LONGEST_TITLE = 200;

    List<String> types() {
        if (form.all("type").isEmpty()) {
            throw unusable("type");
        }
        List<String> withoutRows = form.all("type").stream()
                .filter(name ->
                        Catalogue.BUILT_IN.find(name).flatMap(TaskType::table).isEmpty())
                .toList();
        if (printed() && !withoutRows.isEmpty()) {
            throw new InputException(PageWords.message("pick.no-rows", titles(withoutRows)));
        }
        return form.all("type");
    }

    /** A use case's warning, with the tasks called as this form calls them. */
    static Text reworded(Text warning) {
        return warning instanceof Message message
                        && message.key().equals("no-such-form")
                        && message.arguments().get(1) instanceof List<?> names
                ? PageWords.message("pick.no-such-form", titles(names))
                : warning;
    }

    private static List<Text> titles(List<?> names) {
        return names.stream()
                .map(Object::toString)
                .map(name -> Catalogue.BUILT_IN
                        .find(name)
                        .map(type -> Glossary.of(type).title())
                        .orElse(language -> name))
                .map(title -> PageWords.message("pick.quoted", title))
                .toList();
    }

    boolean printed() {
        return form.given("printed").isPresent();
    }

    /** A printed row has the form that the practicum gave it, whatever the list shows. */
    Optional<Forms> forms() {
        return printed() ? Optional.empty() : word("form", Forms.class);
    }

    /** Always of the newest revision: a seed typed here repeats nothing that an earlier release has dealt. */
    Method method() {
        return new Method(
                word("norms", Norms.class).orElse(Norms.COURSE), Revision.NEWEST, forms().orElse(Forms.MIXED));
    }

    Language language(Language usual) {
        return word("language", Language.class).orElse(usual);
    }

    Settings settings(Language usual) {
        if (form.text("title").length() > LONGEST_TITLE) {
            throw unusable("title");
        }
        return new Settings(
                form.given("title"),
                Optional.of(language(usual)),
                form.given("seed"),
                Optional.of(types()),
                Optional.of(method().norms()),
                Optional.of(method().revision()),
                forms(),
                Optional.of(printed()),
                Optional.empty(),
                form.given("teams").map(PickedTasks::teams),
                Optional.empty(),
                shelf.among(types()));
    }

    private static Teams teams(String chosen) {
        if (chosen.equals("roster")) {
            return new Teams.FromRoster();
        }
        if (!chosen.matches("[" + Teams.SMALLEST + "-" + Teams.LARGEST + "]")) {
            throw unusable("choice");
        }
        return new Teams.OfSize(Integer.parseInt(chosen));
    }

    private <E extends Enum<E>> Optional<E> word(String field, Class<E> words) {
        return form.given(field).map(word -> Words.parse(words, word).orElseThrow(() -> unusable("choice")));
    }

    private static InputException unusable(String field) {
        return new InputException(PageWords.message("unusable." + field));
    }
}
