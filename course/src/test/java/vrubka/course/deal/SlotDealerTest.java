package vrubka.course.deal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.templates.catalogue.Catalogue;

class SlotDealerTest {
    @Test
    void aSlotOfTwoTypesDealsBothAndEachOwnerAlwaysTheSame() {
        var slot = new Slot(
                "1.1", List.of(Catalogue.BUILT_IN.exercise("tension"), Catalogue.BUILT_IN.exercise("bending")));
        var method = new Method(Norms.COURSE, Revision.FIRST);
        var dealer = new SlotDealer(slot, "s", method, Map.of());
        List<Task> dealt = IntStream.range(0, 20)
                .mapToObj(i -> dealer.dealTo("student " + i))
                .toList();

        assertThat(dealt).extracting(Task::type).contains("tension", "bending");
        assertThat(new SlotDealer(slot, "s", method, Map.of())
                        .dealTo("student 19")
                        .type())
                .isEqualTo(dealt.get(19).type());
    }
}
