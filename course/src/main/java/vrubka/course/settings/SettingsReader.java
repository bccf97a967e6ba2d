package vrubka.course.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.deal.Forms;
import vrubka.course.deal.Slot;
import vrubka.course.deal.Teams;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.exercise.TaskNames;
import vrubka.course.io.Decimals;
import vrubka.course.io.InputFile;
import vrubka.course.io.Json;
import vrubka.solver.norms.Norms;
import vrubka.solver.task.Revision;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;

/** Reads the teacher's YAML file. Anything unknown is refused, since a setting that is ignored changes marks unseen. */
public final class SettingsReader {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "language",
            "seed",
            "tasks",
            "norms",
            "revision",
            "form",
            "printed",
            "ranges",
            "teams",
            "marking");

    private SettingsReader() {}

    /**
     * Reads a file in any encoding.
     *
     * @param names opens the exercise files among the tasks, whose paths start from this file's folder
     * @throws InputException with the file, the line, the key and the cause
     */
    public static Settings read(Path file, TaskNames names) {
        Path folder = Optional.ofNullable(file.getParent()).orElse(TaskNames.WORKING_FOLDER);
        return Setting.root(InputFile.of(file, InputFile.MEGABYTE))
                .map(root -> read(root, names, folder))
                .orElse(Settings.NONE);
    }

    /** The same outside any assignment. */
    public static Settings read(Path file) {
        return read(file, new TaskNames());
    }

    private static Settings read(Setting root, TaskNames names, Path folder) {
        // First of all, since a newer format may have keys that are unknown here.
        for (Setting entry : root.entries()) {
            if (Words.normal(entry.key()).equals("format")) {
                String format = entry.text();
                entry.placing(() -> Json.knownFormat(format));
            }
        }
        Function<String, Optional<Setting>> settings = root.section(KEYS);
        Optional<List<String>> tasks = settings.apply("tasks").map(list -> tasks(list, names, folder));
        names.includeIssued();
        OwnExercises own = names.own();
        return new Settings(
                settings.apply("title").map(Setting::text),
                settings.apply("language")
                        .flatMap(code -> Words.parse(Language.class, code.word(Words.all(Language.class)))),
                settings.apply("seed").map(Setting::text),
                tasks,
                settings.apply("norms").flatMap(name -> Words.parse(Norms.class, name.word(Words.all(Norms.class)))),
                settings.apply("revision").map(number -> number.placing(() -> Revision.parse(number.text()))),
                settings.apply("form").flatMap(name -> Words.parse(Forms.class, name.word(Words.all(Forms.class)))),
                settings.apply("printed").map(Setting::flag),
                settings.apply("ranges").map(section -> RangesReader.read(section, own)),
                settings.apply("teams").map(SettingsReader::teams),
                settings.apply("marking").map(new MarkingReader(own)::read),
                own);
    }

    private static List<String> tasks(Setting setting, TaskNames reader, Path folder) {
        var names = new ArrayList<String>();
        for (Setting item : setting.items()) {
            // A table's number may be typed with a decimal comma.
            String text = reader.isFile(item.text(), folder)
                    ? item.text()
                    : item.text().replaceAll("(?<![\\d.])(\\d),(\\d+)(?![\\d.])", "$1.$2");
            for (String name : item.placing(() -> reader.list(text, folder))) {
                names.add(name);
                item.placing(() -> Slot.parse(names, false, reader.own()));
            }
        }
        return List.copyOf(names);
    }

    private static Teams teams(Setting setting) {
        if (setting.isList()) {
            return new Teams.Listed(
                    setting.items().stream().map(SettingsReader::names).toList());
        }
        if (Decimals.parse(setting.text()).isPresent()) {
            return new Teams.OfSize(setting.whole(Teams.SMALLEST, Teams.LARGEST));
        }
        boolean alone = setting.asFlag().equals(Optional.of(false))
                || setting.word(List.of(Plain.NO_TEAMS, Plain.ROSTER_TEAMS)).equals(Plain.NO_TEAMS);
        return alone ? new Teams.None() : new Teams.FromRoster();
    }

    private static List<String> names(Setting team) {
        List<String> names = team.isList()
                ? team.items().stream().map(Setting::text).toList()
                : List.of(team.text().split(" *[,;] *"));
        if (names.size() < Teams.SMALLEST || names.size() > Teams.LARGEST) {
            throw team.refusal("team-size", Teams.SMALLEST, Teams.LARGEST, names.size());
        }
        return names;
    }
}
