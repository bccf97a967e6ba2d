package vrubka.web.routes;

import io.javalin.http.UploadedFile;
import java.util.List;
import java.util.Optional;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.roster.Roster;
import vrubka.course.roster.WhoIsWho;
import vrubka.course.settings.Settings;
import vrubka.solver.text.InputException;
import vrubka.web.pages.PageWords;

/** Reads what the teacher posts. Each method throws {@code InputException} for a field that cannot be used. */
record TeacherForms(Visit visit) {
    private static final int LONGEST_TITLE = 200;

    Roster roster() {
        UploadedFile file = visit.file("roster");
        return Roster.read(Visit.bytes(file), file.filename());
    }

    /** The answers about likely renames. Each is a word, a colon, and an entry of {@link WhoIsWho}. */
    WhoIsWho whoIsWho() {
        List<String> answers = visit.http().formParams("who");
        return new WhoIsWho(after("same:", answers), after("other:", answers));
    }

    List<String> types() {
        return visit.http().formParams("type");
    }

    Settings settings() {
        if (types().isEmpty()) {
            throw unusable("type");
        }
        if (visit.field("title").length() > LONGEST_TITLE) {
            throw unusable("title");
        }
        return new Settings(
                Optional.of(visit.field("title")),
                Optional.of(visit.language()),
                Optional.empty(),
                Optional.of(types()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OwnExercises.NONE);
    }

    private static List<String> after(String word, List<String> answers) {
        return answers.stream()
                .filter(answer -> answer.startsWith(word))
                .map(answer -> answer.substring(word.length()))
                .toList();
    }

    private static InputException unusable(String field) {
        return new InputException(PageWords.message("unusable." + field));
    }

    String title() {
        if (visit.field("title").length() > LONGEST_TITLE) {
            throw unusable("title");
        }
        return visit.field("title");
    }
}
