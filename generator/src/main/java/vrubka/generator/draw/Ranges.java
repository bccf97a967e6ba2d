package vrubka.generator.draw;

import vrubka.solver.calc.TaskType;

/**
 * How the data of one task type are drawn. The ranges of type {@code Bending} are the class
 * {@code vrubka.generator.ranges.BendingRanges}. They need only be roughly right: unfair draws are thrown away.
 */
public interface Ranges {
    void draw(Draw draw);

    static Ranges of(TaskType type) {
        String name = "vrubka.generator.ranges." + type.getClass().getSimpleName() + "Ranges";
        try {
            return Class.forName(name).asSubclass(Ranges.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Type " + type.name() + " needs the class " + name, e);
        }
    }
}
