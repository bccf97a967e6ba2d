package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import java.util.ArrayList;
import java.util.List;
import vrubka.templates.drawing.Details;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Fill;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Scale;

/** What the drawings of dowel joints share. */
final class Dowels {
    private Dowels() {}

    /** The thicknesses of the members, from one face of the pack to the other. */
    static List<Double> layers(Scene scene) {
        int planes = (int) scene.number("planes");
        var layers = new ArrayList<Double>();
        for (int i = 0; i <= planes; i++) {
            layers.add(scene.number(i == 0 || (i == planes && planes > 1) ? "a" : "c"));
        }
        return layers;
    }

    /** A cut through the pack, with a dowel at each of these heights. */
    static Drawing section(Scene scene, double height, List<Double> levels) {
        List<Double> layers = layers(scene);
        Scale scale = Scale.fit(layers.stream().mapToDouble(layer -> layer).sum(), 40 + 20 * layers.size());
        var d = new Drawing();
        double x = 0;
        for (int i = 0; i < layers.size(); i++) {
            double thickness = scale.of(layers.get(i));
            d.rectangle(Fill.END_GRAIN, x, 0, thickness, height);
            if (i == 0) {
                Dimensions.horizontal(d, at(x, 0), at(x + thickness, 0), -26, scene.label("a"));
            } else if (i == 1) {
                Dimensions.horizontal(d, at(x, height), at(x + thickness, height), height + 12, scene.label("c"));
            }
            x += thickness;
        }
        for (double y : levels) {
            sideOn(scene, d, at(0, y), at(x, y));
        }
        Dimensions.leader(d, at(x - 4, levels.get(0) - 2), levels.get(0) + 18, -70, "Ø " + scene.label("d"));
        return d;
    }

    /** A dowel between the two faces of the pack. */
    static void sideOn(Scene scene, Drawing d, Point from, Point to) {
        if (nailed(scene)) {
            Details.nail(d, from, to, 2);
        } else if (scene.word("material").equals("oak")) {
            d.bar(Fill.TIMBER, from, to, 6);
        } else {
            Details.bolt(d, from, to, 4);
        }
    }

    static void endOn(Scene scene, Drawing d, Point centre, Scale scale) {
        if (nailed(scene)) {
            d.circle(Pen.THIN, Fill.INK, centre, 1.7);
        } else {
            Fill fill = scene.word("material").equals("oak") ? Fill.PAPER : Fill.STEEL;
            Details.hole(d, fill, centre, scale.of(scene.number("d", 16), 5, 10));
        }
    }

    /** The label of a distance that may be taken larger. */
    static String atLeast(Scene scene, String key) {
        return scene.symbol(key) + " ≥ " + scene.value(key);
    }

    static boolean nailed(Scene scene) {
        return scene.word("fastener").equals("nail");
    }
}
