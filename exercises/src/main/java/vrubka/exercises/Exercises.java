package vrubka.exercises;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.exercises.source.Letters;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Problems;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Section;
import vrubka.exercises.source.Section.Kind;
import vrubka.exercises.source.Sections;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.solver.text.InputException;
import vrubka.templates.catalogue.Exercise;
import vrubka.templates.typeset.Html;

/** Reads a teacher's exercise from its text. */
public final class Exercises {
    /** No text within the limit on characters takes more, in any encoding. */
    public static final int MOST_BYTES = 3 * Limits.CHARACTERS;

    private static final Span START = new Span(1, 1, "");

    private final String name;
    private final Problems problems;
    private final List<Section> sections;
    private final FileSoFar draft;

    private Exercises(String fileName, List<String> lines) {
        this.name = fileName.replaceFirst("(?i)(?<=.)\\.txt$", "");
        this.problems = new Problems(fileName, lines);
        this.sections = Sections.of(lines, problems);
        this.draft = new FileSoFar(problems);
    }

    /**
     * Reads and checks the whole file, and works its control lines. It touches no files.
     *
     * @param fileName such as «тяга.txt»: less its ending, it is the type's name
     * @param pictures the bytes of a picture beside the file, by the name that the text gives
     * @throws InputException with every error, each with its line and column
     */
    public static Written read(String fileName, String text, Function<String, Optional<byte[]>> pictures) {
        if (text.length() > Limits.CHARACTERS) {
            throw new InputException(FileSoFar.MESSAGES.message("limit.size", Limits.CHARACTERS))
                    .at(language -> fileName);
        }
        return new Exercises(fileName, Sections.lines(text)).read(pictures);
    }

    private Written read(Function<String, Optional<byte[]>> pictures) {
        draft.lexicon.title(title());
        of(Kind.TABLE).forEach(section -> new TableReader(draft).read(section));
        readDefinitions();
        var scope = new FileScope(draft.names, problems);
        List<Scope.Prose> statement =
                of(Kind.STATEMENT).stream().map(scope::statement).toList();
        Extras extras = Extras.read(of(Kind.FIGURE, Kind.QUESTION, Kind.QUIZ), scope, pictures, problems);
        var controls = new ControlReader(draft, of(Kind.CONTROL));
        if (!problems.any() && !draft.asksSomething && !extras.asksQuestions()) {
            Span place =
                    of(Kind.SOLUTION).stream().map(Section::heading).findFirst().orElse(START);
            problems.add(new Typo(place, sections.isEmpty() ? "section.none" : "nothing-asked"));
        }
        problems.refuseIfAny();
        FileType type = draft.type(name, extras);
        var exercise = new Exercise(type, type::draw, extras.figure(), (scene, template) -> {
            var html = new StringBuilder();
            statement.forEach(prose -> html.append(prose.html(scene).source()));
            return new Html(html.append(extras.statement(scene).source()).toString());
        });
        return new Written(exercise, controls.work(type), draft.outline());
    }

    private void readDefinitions() {
        var lines = new Lines(draft);
        List<Lines.Line> data = lines.of(of(Kind.GIVEN));
        List<Lines.Line> steps = lines.of(of(Kind.SOLUTION));
        var given = new GivenReader(draft);
        data.forEach(line -> draft.attempt(line, given::read));
        new SolutionReader(draft).read(steps);
    }

    private String title() {
        List<Section> titles = of(Kind.TASK);
        titles.stream().skip(1).forEach(second -> problems.add(new Typo(second.heading(), "section.second-task")));
        List<Span> lines = titles.isEmpty() ? List.of() : titles.get(0).content();
        if (lines.size() > 1) {
            problems.add(new Typo(lines.get(1), "section.title"));
        }
        return lines.isEmpty() ? name : Letters.unquoted(lines.get(0).text());
    }

    private List<Section> of(Kind... kinds) {
        return sections.stream()
                .filter(section -> List.of(kinds).contains(section.kind()))
                .toList();
    }
}
