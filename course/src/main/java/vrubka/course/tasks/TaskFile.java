package vrubka.course.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.io.InputFile;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.templates.catalogue.Catalogue;
import vrubka.templates.catalogue.Exercise;

/**
 * The tasks of a file: one JSON object, an array of them, or JSON Lines.
 *
 * @param refusals why each of the other entries is no task
 * @param refusedIds the ids of those entries, as far as they can be read
 */
public record TaskFile(List<Entry> entries, List<Text> refusals, List<String> refusedIds) {
    public static final int MOST_BYTES = 32 * InputFile.MEGABYTE;

    private static final Bundle MESSAGES = new Bundle("files");

    /** A task, with its file, line and id for messages. */
    public record Entry(Task task, Exercise exercise, Text place) {}

    /** Where the exercises are that tasks name. */
    public interface Sources {
        /**
         * The exercise of this type.
         *
         * @param file as the task gives it
         * @throws InputException if it is not to be had
         */
        Exercise find(String type, Optional<String> file);

        static Sources of(Catalogue catalogue) {
            return (type, file) -> catalogue.exercise(type);
        }
    }

    /**
     * Reads every task that can be read.
     *
     * @throws InputException if the file is not text or is empty
     */
    public static TaskFile read(InputFile source, Sources sources) {
        var entries = new ArrayList<Entry>();
        var refusals = new ArrayList<Text>();
        var refusedIds = new ArrayList<String>();
        for (JsonValues.Item item : JsonValues.of(source.text())) {
            Text line = source.line(item.line());
            Text place = TaskJson.id(item.value())
                    .<Text>map(id -> MESSAGES.message("task.place", line, id))
                    .orElse(line);
            try {
                if (item.fault().isPresent()) {
                    throw new InputException(item.fault().get());
                }
                entries.add(TaskJson.read(item.value(), entries.size() + refusals.size() + 1, place, sources));
            } catch (InputException refusal) {
                refusals.add(refusal.at(place).reason());
                TaskJson.id(item.value(), entries.size() + refusals.size()).ifPresent(refusedIds::add);
            }
        }
        if (entries.isEmpty() && refusals.isEmpty()) {
            throw new InputException(MESSAGES.message("task.none")).at(source.name());
        }
        return new TaskFile(List.copyOf(entries), List.copyOf(refusals), List.copyOf(refusedIds));
    }

    public List<Task> tasks() {
        return entries.stream().map(Entry::task).toList();
    }
}
