package vrubka.course.deal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import vrubka.generator.Dealer;
import vrubka.generator.Seeds;
import vrubka.generator.draw.Cipher;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.task.Task;
import vrubka.templates.catalogue.Exercise;

/** Deals the variants of one slot. Where the slot has two types, the seed picks one for each owner. */
public final class SlotDealer {
    private final Slot slot;
    private final String seed;
    private final Map<String, Dealer> dealers = new LinkedHashMap<>();
    private int numbered;

    /**
     * A dealer that has dealt nothing yet.
     *
     * @param ranges the teacher's limits by type and key
     */
    public SlotDealer(Slot slot, String seed, Method method, Map<String, Map<String, Narrowing>> ranges) {
        this.slot = slot;
        this.seed = seed;
        for (Exercise exercise : slot.exercises()) {
            dealers.put(exercise.name(), method.dealer(exercise, seed, ranges.getOrDefault(exercise.name(), Map.of())));
        }
    }

    public void remember(Task issued) {
        dealerOf(issued.type()).remember(issued);
    }

    public Task dealTo(String owner) {
        return dealerFor("owner " + owner).dealTo(owner);
    }

    /** The same for a student whose cipher may settle some of the data. */
    public Task dealTo(String owner, Cipher cipher) {
        return dealerFor("owner " + owner).dealTo(owner, cipher);
    }

    /** The next so many of the numbered variants 1, 2, 3… */
    public List<Task> dealNext(int count) {
        var tasks = new ArrayList<Task>();
        while (tasks.size() < count) {
            numbered++;
            tasks.add(dealerFor("number " + numbered).dealNext());
        }
        return tasks;
    }

    private Dealer dealerFor(String owner) {
        int pick = Math.floorMod(
                Seeds.hash(seed, "slot " + slot.name(), owner), slot.types().size());
        return dealerOf(slot.types().get(pick).name());
    }

    private Dealer dealerOf(String type) {
        return Objects.requireNonNull(dealers.get(type), type);
    }
}
