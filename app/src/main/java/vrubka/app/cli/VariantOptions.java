package vrubka.app.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.exercise.TaskNames;
import vrubka.course.issuing.Generating;
import vrubka.generator.Seeds;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;

/** The options that say which variants a command is to make outside any assignment. */
final class VariantOptions {
    private static final Bundle MESSAGES = new Bundle("method");

    @Option(names = "--seed", paramLabel = "S", descriptionKey = "vrubka.generate.seed")
    Optional<String> seed = Optional.empty();

    @Option(names = "--count", paramLabel = "N", descriptionKey = "vrubka.generate.count")
    Optional<Integer> count = Optional.empty();

    @Option(names = "--printed")
    boolean printed;

    @Option(names = "--norms", paramLabel = "course|sp64-2023", converter = NormsName.class)
    Norms norms = Norms.COURSE;

    @Option(names = "--revision", paramLabel = "1|2", converter = RevisionNumber.class)
    Optional<Revision> revision = Optional.empty();

    @Option(names = "--form", paramLabel = "check|capacity|design|mixed")
    Optional<Forms> form = Optional.empty();

    /** A way to deal random variants. */
    interface Dealing {
        List<Task> deal(List<Slot> slots, String seed, Method method, int count);
    }

    List<Task> select(List<String> types, TaskNames names, Dealing dealing, Terminal terminal) {
        List<Slot> slots = Slot.parse(types, printed, names.own());
        names.warnings().forEach(terminal::warn);
        Method method = Method.of(norms, revision, printed || seed.isPresent()).in(form.orElse(Forms.MIXED));
        Forms.refuseWithPrinted(form, printed);
        List<Task> tasks = printed
                ? Generating.printed(slots, method, count)
                : dealing.deal(slots, seed.orElseGet(() -> drawSeed(method, terminal)), method, count.orElse(1));
        method.formNotice(slots).ifPresent(terminal::tell);
        Generating.flaws(slots, tasks, names.own().catalogue()).forEach(terminal::warn);
        if (slots.stream().anyMatch(Slot::isOfCourse) && revision.isEmpty() && method.revision() != Revision.NEWEST) {
            terminal.tell(Method.oldRevisionNotice());
        }
        return tasks;
    }

    private static String drawSeed(Method method, Terminal terminal) {
        String drawn = Seeds.secret();
        terminal.tell(MESSAGES.message("seed", drawn, method.revision().number()));
        return drawn;
    }
}
