package vrubka.course.deal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import vrubka.course.roster.Student;
import vrubka.generator.draw.Cipher;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/**
 * The cipher of each owner of a variant. Places are counted within a group, in the order of joining, so a newcomer moves
 * nobody. A team takes one place, and the record-book number of the first member who has one.
 */
final class Ciphers {
    private static final Bundle MESSAGES = new Bundle("own-exercises");

    private final Map<String, List<Student>> students = new LinkedHashMap<>();
    private final Map<String, Cipher> ciphers = new HashMap<>();

    Ciphers(List<Assignee> everybody) {
        everybody.forEach(assignee -> students.computeIfAbsent(assignee.owner(), owner -> new ArrayList<>())
                .add(assignee.student()));
        var places = new HashMap<String, Integer>();
        students.forEach((owner, team) -> {
            int place = places.merge(Teaming.group(team.get(0)), 1, Integer::sum);
            List<Cipher> own = team.stream()
                    .map(student -> new Cipher(student.person().idNumber(), place))
                    .toList();
            ciphers.put(
                    owner,
                    own.stream().filter(Cipher::hasRecordBook).findFirst().orElse(own.get(0)));
        });
    }

    /**
     * A variant for each of the owners.
     *
     * @throws InputException naming all who cannot have one, by cause
     */
    Map<String, Task> deal(SlotDealer dealer, List<String> owners) {
        var dealt = new HashMap<String, Task>();
        var refused = new Causes();
        for (String owner : owners) {
            try {
                dealt.put(owner, dealer.dealTo(owner, Objects.requireNonNull(ciphers.get(owner))));
            } catch (InputException refusal) {
                refused.add(refusal.reason(), name(owner));
            }
        }
        List<Text> lines = refused.told((cause, names) -> MESSAGES.message("refused", names, cause));
        if (!lines.isEmpty()) {
            throw new InputException(
                    language -> lines.stream().map(line -> line.in(language)).collect(Collectors.joining("\n")));
        }
        return dealt;
    }

    /** A team goes by its first member. */
    String name(String owner) {
        return Objects.requireNonNull(students.get(owner)).get(0).label();
    }
}
