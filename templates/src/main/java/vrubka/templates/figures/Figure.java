package vrubka.templates.figures;

import java.util.List;
import vrubka.solver.calc.Exhibit;
import vrubka.solver.calc.TaskType;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.typeset.Table;

/**
 * The pictures of one task type. Those of type {@code Bending} are the class
 * {@code vrubka.templates.figures.BendingFigure}. The drawings of a list stand side by side, and wrap on a phone.
 */
public interface Figure {
    /** What goes with the statement, on the student's sheet and again in the solution. */
    List<Drawing> statement(Scene scene);

    /** What only the solution shows: diagrams, layouts, plots. */
    default List<Drawing> solution(Scene scene) {
        return List.of();
    }

    /** An exhibit as tables, which the solution prints where the calculation showed it, in HTML and in plain text. */
    default List<Table> tables(Exhibit exhibit, Scene scene) {
        return List.of();
    }

    static Figure of(TaskType type) {
        String name = Figure.class.getPackageName() + "." + type.getClass().getSimpleName() + "Figure";
        try {
            return Class.forName(name)
                    .asSubclass(Figure.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Type " + type.name() + " needs the class " + name, e);
        }
    }
}
