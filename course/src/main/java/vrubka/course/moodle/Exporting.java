package vrubka.course.moodle;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.deal.SlotDealer;
import vrubka.course.io.OutputFile;
import vrubka.course.io.Parallel;
import vrubka.course.io.Progress;
import vrubka.course.issuing.Generating;
import vrubka.generator.Dealer;
import vrubka.generator.draw.Form;
import vrubka.generator.draw.Narrowing;
import vrubka.solver.task.Task;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;
import vrubka.templates.QuestionBank;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/** Writes a question bank for Moodle. */
public record Exporting(Catalogue catalogue, Language language, Progress progress) {
    /** Questions that are in memory at once. */
    private static final int BATCH = 32;

    private static final Narrowing SIZES_GIVEN = new Narrowing.Among(Stream.of(Form.CHECK, Form.CAPACITY)
            .<Value>map(form -> new Value.Word(Words.of(form)))
            .toList());

    /** So many variants of each slot. None is a design task, whose verdict would always be yes once its sizes are fixed. */
    public static List<Task> draw(List<Slot> slots, String seed, Method method, int count) {
        Generating.requireCount(count);
        if (method.forms() == Forms.DESIGN) {
            throw new InputException(new Bundle("method").message("design-in-bank"));
        }
        return Parallel.map(
                        slots,
                        slot -> new SlotDealer(
                                        slot,
                                        seed,
                                        method,
                                        method.forms() == Forms.MIXED ? withoutDesign(slot) : Map.of())
                                .dealNext(count))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Writes the tasks, in a category for each type.
     *
     * @throws InputException if the file cannot be written; an earlier one then stays as it was
     */
    public void moodle(List<Task> tasks, Path file) {
        Map<String, List<Task>> byType =
                tasks.stream().collect(Collectors.groupingBy(Task::type, LinkedHashMap::new, Collectors.toList()));
        var bank = new QuestionBank(language, catalogue);
        OutputFile.write(file, out -> {
            out.write(QuestionBank.OPENING);
            for (List<Task> category : byType.values()) {
                write(bank, category, tasks.size(), out);
            }
            out.write(QuestionBank.CLOSING);
        });
    }

    private void write(QuestionBank bank, List<Task> category, int total, Writer out) throws IOException {
        out.write(bank.category(catalogue.named(category.get(0).type())));
        for (int first = 0; first < category.size(); first += BATCH) {
            List<Integer> batch = IntStream.range(first, Math.min(first + BATCH, category.size()))
                    .boxed()
                    .toList();
            for (String question : Parallel.map(batch, i -> bank.question(category.get(i), i + 1))) {
                out.write(question);
                progress.advance(total);
            }
        }
    }

    private static Map<String, Map<String, Narrowing>> withoutDesign(Slot slot) {
        return slot.exercises().stream()
                .filter(exercise -> !Dealer.forms(exercise.ranges()).isEmpty())
                .collect(Collectors.toMap(Exercise::name, exercise -> Map.of(Form.KEY, SIZES_GIVEN)));
    }
}
