package vrubka.templates.figures;

import static vrubka.templates.drawing.Point.at;

import vrubka.solver.timber.Ends;
import vrubka.templates.drawing.Dimensions;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Loads;
import vrubka.templates.drawing.Pen;
import vrubka.templates.drawing.Point;
import vrubka.templates.drawing.Supports;

/** The scheme of a strut in one plane. */
final class Struts {
    static final double HEIGHT = 170;

    private Struts() {}

    /** Upright from the origin, with its supports and the force. The end that is named first is the foot. */
    static Drawing scheme(Ends ends, String force, String length) {
        Point foot = at(0, 0);
        Point head = at(0, HEIGHT);
        var d = new Drawing().line(Pen.HEAVY, foot, head);
        if (ends == Ends.PINNED_PINNED) {
            Supports.pinned(d, foot);
        } else {
            Supports.fixed(d, foot, -90);
        }
        if (ends == Ends.FIXED_FIXED) {
            d.line(Pen.HEAVY, head, head.shift(0, 20));
            Supports.sliding(d, head.shift(0, 10), 90);
        } else if (ends != Ends.FIXED_FREE) {
            Supports.roller(d, head, 0);
        }
        Loads.push(d, head.shift(0, ends == Ends.FIXED_FIXED ? 22 : 4), -90, force);
        Dimensions.vertical(d, foot, head, -34, length);
        return d;
    }
}
