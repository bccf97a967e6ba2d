package vrubka.exercises.figures;

import java.util.ArrayList;
import java.util.List;
import vrubka.exercises.source.Span;
import vrubka.solver.text.Text;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.figures.Scene;

/**
 * One attempt at drawing a figure for one variant.
 *
 * @param brief whether labels leave the values to the table of data, for want of room
 * @param flaws what this variant's data make senseless in the figure
 */
record Paper(Drawing drawing, Scene scene, boolean brief, List<Text> flaws) {
    Paper(Scene scene, boolean brief) {
        this(new Drawing(), scene, brief, new ArrayList<>());
    }

    String label(SymbolicSum sum) {
        return brief ? sum.brief(scene) : sum.full(scene);
    }

    void flaw(Span place, String key) {
        flaws.add(Clause.MESSAGES.message("flaw." + key, place.line(), place.text()));
    }
}
