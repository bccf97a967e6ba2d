package vrubka.web.workshop;

import java.util.ArrayList;
import java.util.List;
import vrubka.course.exercise.ExerciseDraft;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.issuing.Audience;
import vrubka.course.issuing.Issuing;
import vrubka.course.settings.Settings;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedFolder;

/** One of the teacher's exercises as an assignment has it. */
public record IssuedExercise(ServedAssignment served, String title, ExerciseFile file) {
    public static List<IssuedExercise> in(ServedFolder folder) {
        return folder.assignments().stream()
                .flatMap(served -> served.live().current().stream()
                        .flatMap(snapshot -> snapshot.assignment().plan().own().files().stream()
                                .map(file -> new IssuedExercise(
                                        served, snapshot.assignment().title(), file))))
                .toList();
    }

    public String name() {
        return file.exercise().name();
    }

    /** Line ends, and pictures that the text does not name, make no difference. */
    public boolean differsFrom(ExerciseFile other) {
        return !ExerciseDraft.of(file).version().equals(ExerciseDraft.of(other).version());
    }

    /** Changes nothing: tells what putting the edited one in its place would do, and asks whether to. */
    public JobResult previewUpdate(ExerciseFile edited, Job job) {
        if (!differsFrom(edited)) {
            return JobResult.of(Jobs.MESSAGES.message("update.same"));
        }
        // The tasks' ids have the issued name, letter case and all.
        Settings settings = Settings.ofExercises(OwnExercises.of(
                List.of(new ExerciseDraft(name(), edited.text(), edited.pictures()).read(edited.origin()))));
        var told = new ArrayList<Text>(edited.written().disagreements());
        told.addAll(new Issuing(served.folder(), job)
                .preview(new Audience.Unchanged(), settings)
                .warnings());
        return JobResult.of(Jobs.MESSAGES.message("update.ask", name(), title))
                .warning(told)
                .telling(List.of(Jobs.MESSAGES.message("update.advice")))
                .then(new JobResult.Step(Jobs.MESSAGES.message("update.apply"), next -> update(settings, next)));
    }

    private JobResult update(Settings settings, Job job) {
        return served.actions().run(() -> {
            if (served.folder().exercises().find(name()).filter(file::sameAs).isEmpty()) {
                throw new InputException(Jobs.MESSAGES.message("update.stale"));
            }
            return JobResult.of(Jobs.MESSAGES.message("update.done", name(), title))
                    .telling(new Issuing(served.folder(), job)
                            .issue(new Audience.Unchanged(), settings)
                            .warnings())
                    .warning(served.folder().outOfDate());
        });
    }
}
