package vrubka.app.cli;

import java.nio.file.Path;
import vrubka.course.exercise.TaskNames;
import vrubka.course.settings.Settings;
import vrubka.course.settings.SettingsReader;
import vrubka.course.store.AssignmentFolder;

/** The settings that {@code --config} names. */
final class ConfigFile {
    private ConfigFile() {}

    /** Those of an earlier assignment bring its exercises with them. */
    static Settings read(Path file, TaskNames names) {
        names.fallBackOn(new AssignmentFolder(file.resolveSibling(".").normalize()).exercises());
        return SettingsReader.read(file, names);
    }
}
