package vrubka.course.store;

import java.util.List;

/**
 * The teacher's choice of the hand-ins that count.
 *
 * @param numbers empty to strike out all that there were, as when they were typed into the wrong row
 * @param among how many hand-ins the student had then
 */
public record Choice(List<Integer> numbers, int among) {
    public Choice {
        numbers = numbers.stream().distinct().sorted().toList();
        if (numbers.stream().anyMatch(number -> number < 1 || number > among)) {
            throw new IllegalArgumentException(numbers + " of " + among);
        }
    }

    public boolean strikesOut(Received handIn) {
        return numbers.isEmpty() && handIn.number() <= among;
    }
}
