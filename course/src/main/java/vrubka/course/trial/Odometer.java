package vrubka.course.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Stands in for chance, so that draw after draw goes through every combination of the data once. */
final class Odometer extends Random {
    private static final long serialVersionUID = 1;

    private final transient List<int[]> wheels = new ArrayList<>();
    private int next;

    Odometer() {
        super(0);
    }

    @Override
    public int nextInt(int bound) {
        if (next == wheels.size()) {
            wheels.add(new int[] {0, bound});
        }
        return wheels.get(next++)[0];
    }

    /** Moves to the next combination, if there is one. */
    boolean advance() {
        next = 0;
        while (!wheels.isEmpty()) {
            int[] last = wheels.get(wheels.size() - 1);
            if (++last[0] < last[1]) {
                return true;
            }
            wheels.remove(wheels.size() - 1);
        }
        return false;
    }
}
