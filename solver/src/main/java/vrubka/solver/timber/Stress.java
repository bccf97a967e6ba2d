package vrubka.solver.timber;

import static vrubka.solver.expr.Unit.MM;

import java.util.List;
import java.util.stream.Stream;

/** A row of the table of resistances (practicum table 1.5). */
public enum Stress {
    ALONG("1a", Grain.ALONG),
    ALONG_MEDIUM("1b", Grain.ALONG),
    ALONG_WIDE("1v", Grain.ALONG),
    ALONG_LOG("1g", Grain.ALONG),
    TENSION("2a", Grain.ALONG),
    TENSION_GLUED("2b", Grain.ALONG),
    ACROSS("3", Grain.ACROSS),
    BEARING("4a", Grain.ACROSS),
    SHEAR("5a", Grain.SHEAR),
    SHEAR_GLUED("5b", Grain.SHEAR),
    SHEAR_NOTCH("5v", Grain.SHEAR),
    SHEAR_GLUE_LINE("5g", Grain.SHEAR),
    SHEAR_ACROSS("6a", Grain.SHEAR),
    SHEAR_ACROSS_GLUED("6b", Grain.SHEAR);

    private final String row;
    private final Grain grain;

    Stress(String row, Grain grain) {
        this.row = row;
        this.grain = grain;
    }

    /** Bending, compression and crushing along the grain, whose row follows the size of the piece. */
    public static Stress along(Rectangle piece) {
        double b = piece.b().valueIn(MM);
        double h = piece.h().valueIn(MM);
        if (b > 130 && h >= 130) {
            return ALONG_WIDE;
        }
        return b >= 110 && b <= 130 && h >= 110 ? ALONG_MEDIUM : ALONG;
    }

    String row() {
        return row;
    }

    public Grain grain() {
        return grain;
    }

    /** The other rows under the same number, which is where a wrong reading lands. */
    List<Stress> siblings() {
        return Stream.of(values())
                .filter(other -> other != this && other.row.charAt(0) == row.charAt(0))
                .toList();
    }
}
