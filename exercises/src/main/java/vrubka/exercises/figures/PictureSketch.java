package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.exercises.source.Scope;
import vrubka.exercises.source.Span;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Raster;

/** The author's own picture, with labels placed in per cent of its width from the left and of its height from the top. */
final class PictureSketch implements Sketch {
    private static final Pattern LABEL = Pattern.compile("\\s(?:(?:в|at)\\s*)?\\(([^();]*);([^();]*)\\)$");
    private static final double USUAL_WIDTH = 480;
    private static final double USUAL_HEIGHT = 340;
    /** What fits on a page under its heading. */
    private static final double TALLEST = 800;

    private record Label(Inscription text, double across, double down) {}

    private final Scope scope;
    private final Pictures pictures;
    private final List<Label> labels = new ArrayList<>();
    private Optional<Raster> raster = Optional.empty();
    private Optional<Double> share = Optional.empty();

    PictureSketch(Scope scope, Pictures pictures) {
        this.scope = scope;
        this.pictures = pictures;
    }

    @Override
    public List<FigureWord> terms() {
        return List.of(FigureWord.LABEL, FigureWord.WIDTH);
    }

    @Override
    public void add(Clause clause) {
        Span rest = clause.rest();
        if (rest.isEmpty()) {
            throw clause.incomplete(rest);
        }
        switch (clause.term()) {
            case PICTURE ->
                raster = Optional.of(pictures.read(LinePieces.isQuoted(rest) ? LinePieces.inside(rest) : rest));
            case WIDTH -> share = Optional.of(share(rest, 10));
            default -> {
                Matcher place = LABEL.matcher(rest.text());
                if (!place.find()) {
                    throw clause.incomplete(rest.end());
                }
                labels.add(new Label(
                        Inscription.of(rest.sub(0, place.start()).strip(), scope),
                        share(rest.sub(place.start(1), place.end(1)).strip(), 0),
                        share(rest.sub(place.start(2), place.end(2)).strip(), 0)));
            }
        }
    }

    @Override
    public void draw(Paper paper) {
        Raster picture = raster.orElseThrow();
        double aspect = (double) picture.height() / picture.width();
        double asked = share.map(part -> part * (Drawing.WIDEST - 20))
                .orElseGet(() -> Math.min(Math.min(USUAL_WIDTH, picture.width()), USUAL_HEIGHT / aspect));
        double width = Math.min(asked, TALLEST / aspect);
        double height = width * aspect;
        paper.drawing().over(picture, width, height);
        for (Label label : labels) {
            paper.drawing().plate(label.text.label(paper), Point.at(label.across * width, (1 - label.down) * height));
        }
    }

    private static double share(Span text, int least) {
        String number = text.text().replaceFirst("\\s?%$", "").replace(',', '.');
        double percent = number.matches("\\d{1,3}(\\.\\d{1,6})?") ? Double.parseDouble(number) : -1;
        if (percent < least || percent > 100) {
            throw Clause.typo(text, "per-cent", least);
        }
        return percent / 100;
    }
}
