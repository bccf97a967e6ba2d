package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import vrubka.exercises.source.Problems;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Section;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.solver.text.Text;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.figures.Figure;
import vrubka.templates.figures.Scene;

/** The figures of one file. A phrase such as «балка l» starts a drawing, and those after it add to that drawing. */
public final class Figures implements Figure {
    /** In bytes. */
    public static final int LARGEST_PICTURE = 4 << 20;

    private static final int MOST_DRAWINGS = 12;
    private static final int MOST_PHRASES = 80;
    private static final int LONGEST_PHRASE = 300;
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*\\.(png|jpe?g|gif|bmp|svg|[ew]mf|tiff?|webp|pdf|dwg)[\"»”“]?");
    private static final List<FigureWord> KINDS = List.of(
            FigureWord.BEAM,
            FigureWord.BAR,
            FigureWord.COLUMN,
            FigureWord.HANGER,
            FigureWord.SECTION,
            FigureWord.TRUSS,
            FigureWord.PICTURE);

    private record Captioned(Sketch sketch, String caption) {}

    private final Scope scope;
    private final Pictures pictures;
    private final Problems problems;
    private final List<Captioned> drawings = new ArrayList<>();

    private Figures(Scope scope, Pictures pictures, Problems problems) {
        this.scope = scope;
        this.pictures = pictures;
        this.problems = problems;
    }

    /** What cannot be read goes to the problems; the result is then not fit to draw. */
    public static Figures read(
            List<Section> sections, Scope scope, Function<String, Optional<byte[]>> files, Problems problems) {
        var figures = new Figures(scope, new Pictures(files), problems);
        for (Section section : sections) {
            figures.attempt(() -> figures.read(section));
        }
        return figures;
    }

    @Override
    public List<Drawing> statement(Scene scene) {
        return drawings.stream()
                .map(drawing -> draw(drawing.sketch, scene).drawing().captioned(drawing.caption))
                .toList();
    }

    /** What is amiss in the drawings of this variant, such as a force beyond the end of its beam. */
    public List<Text> flaws(Scene scene) {
        var flaws = new ArrayList<Text>();
        for (int i = 0; i < drawings.size(); i++) {
            Paper paper = draw(drawings.get(i).sketch, scene);
            flaws.addAll(paper.flaws());
            if (!paper.drawing().collisions().isEmpty()) {
                flaws.add(Clause.MESSAGES.message("flaw.crowded", i + 1));
            }
        }
        return flaws;
    }

    /** With the values in the labels if there is room for them. */
    private static Paper draw(Sketch sketch, Scene scene) {
        var full = new Paper(scene, false);
        sketch.draw(full);
        if (full.drawing().collisions().isEmpty() && full.drawing().bounds().width() <= Drawing.WIDEST) {
            return full;
        }
        var brief = new Paper(scene, true);
        sketch.draw(brief);
        return brief;
    }

    private void read(Section section) {
        var phrases = new ArrayList<Span>();
        boolean sound = true;
        for (Span line : section.content()) {
            sound &= attempt(() -> phrases.addAll(LinePieces.split(line, letter -> letter == ';')));
        }
        if (!sound) {
            return;
        }
        if (phrases.isEmpty()) {
            throw Clause.typo(section.heading(), "empty");
        }
        if (phrases.size() > MOST_PHRASES) {
            throw Clause.typo(phrases.get(MOST_PHRASES), "many-phrases", MOST_PHRASES);
        }
        String caption = LinePieces.split(section.heading(), Character::isWhitespace).stream()
                .filter(LinePieces::isQuoted)
                .map(quoted -> Inscription.markup(LinePieces.inside(quoted).text()))
                .findFirst()
                .orElse("");
        for (int next = 0; next < phrases.size(); caption = "") {
            next = readDrawing(phrases, next, caption);
        }
    }

    /** Reads the drawing that starts at this phrase, and gives the index of the next one. */
    private int readDrawing(List<Span> phrases, int first, String caption) {
        Clause opening = clause(phrases.get(first), List.of());
        if (drawings.size() == MOST_DRAWINGS) {
            throw Clause.typo(opening.whole(), "many-drawings", MOST_DRAWINGS);
        }
        Sketch sketch = switch (opening.term()) {
            case BEAM -> new BeamSketch(opening, scope);
            case BAR, COLUMN, HANGER -> new BarSketch(opening, scope);
            case TRUSS -> new TrussSketch(opening, scope);
            case PICTURE -> new PictureSketch(scope, pictures);
            default -> new SectionSketch(opening, scope);
        };
        drawings.add(new Captioned(sketch, caption));
        boolean sound = attempt(() -> sketch.add(opening));
        int next = first + 1;
        for (; next < phrases.size(); next++) {
            try {
                Clause clause = clause(phrases.get(next), sketch.terms());
                if (!sketch.terms().contains(clause.term())) {
                    break;
                }
                sketch.add(clause);
            } catch (Typo typo) {
                problems.add(typo);
                sound = false;
            }
        }
        if (sound) {
            attempt(sketch::finish);
        }
        return next;
    }

    /** A phrase that goes on with these terms, or starts a drawing. A picture's name alone does that too. */
    private static Clause clause(Span phrase, List<FigureWord> own) {
        if (phrase.text().length() > LONGEST_PHRASE) {
            throw Clause.typo(phrase, "long-phrase", LONGEST_PHRASE);
        }
        if (FILE_NAME.matcher(phrase.text()).matches()) {
            return Clause.starting(phrase, List.of(FigureWord.PICTURE))
                    .orElse(new Clause(FigureWord.PICTURE, phrase, phrase));
        }
        return Clause.starting(phrase, own)
                .or(() -> Clause.starting(phrase, KINDS))
                .or(() -> Clause.starting(phrase, SectionSketch.SHAPES))
                .orElseGet(() -> Clause.of(phrase, own.isEmpty() ? KINDS : own));
    }

    private boolean attempt(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Typo typo) {
            problems.add(typo);
            return false;
        }
    }
}
