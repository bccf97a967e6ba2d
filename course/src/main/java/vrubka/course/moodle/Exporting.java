package vrubka.course.moodle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import vrubka.course.io.FileFaults;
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
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.templates.QuestionBank;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/** Writes a question bank for Moodle. */
public record Exporting(Catalogue catalogue, Language language, Progress progress) {
    static final Bundle MESSAGES = new Bundle("export");

    /** Questions that are in memory at once. */
    private static final int BATCH = 32;

    private static final Narrowing SIZES_GIVEN = new Narrowing.Among(Stream.of(Form.CHECK, Form.CAPACITY)
            .<Value>map(form -> new Value.Word(Words.of(form)))
            .toList());

    /** The files to import, in order, and what the teacher is to be told of them. */
    public record Result(List<Path> files, List<Text> notices) {}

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

    /** For a site with the stock limit on uploads. */
    public Result moodle(List<Task> tasks, Path file) {
        return moodle(tasks, file, UploadLimit.STOCK);
    }

    /**
     * Writes the tasks, in a category for each type: to this file if they fit, or else to parts beside it. Whatever an
     * earlier export of this name left is removed.
     *
     * @throws InputException if a file cannot be written; the earlier ones then stay as they were
     */
    public Result moodle(List<Task> tasks, Path file, UploadLimit limit) {
        Map<String, List<Task>> byType =
                tasks.stream().collect(Collectors.groupingBy(Task::type, LinkedHashMap::new, Collectors.toList()));
        var bank = new QuestionBank(language, catalogue);
        var files = new BankFiles(file);
        try (var parts = new BankParts(files, limit)) {
            for (List<Task> category : byType.values()) {
                write(bank, category, tasks.size(), parts);
            }
            List<Path> drafts = parts.finish();
            List<Path> names = files.names(drafts.size());
            var notices = new ArrayList<Text>();
            if (names.size() > 1) {
                notices.add(MESSAGES.message("bank.split", limit, names.size()));
            }
            for (int i = 0; i < names.size(); i++) {
                if (Files.size(drafts.get(i)) > limit.bytes()) {
                    notices.add(MESSAGES.message("bank.too-large", limit, names.get(i)));
                }
            }
            notices.addAll(files.replaceWith(drafts));
            return new Result(names, List.copyOf(notices));
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    private void write(QuestionBank bank, List<Task> category, int total, BankParts parts) throws IOException {
        String heading = bank.category(catalogue.named(category.get(0).type()));
        for (int first = 0; first < category.size(); first += BATCH) {
            List<Integer> batch = IntStream.range(first, Math.min(first + BATCH, category.size()))
                    .boxed()
                    .toList();
            for (String question : Parallel.map(batch, i -> bank.question(category.get(i), i + 1))) {
                parts.add(heading, question);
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
