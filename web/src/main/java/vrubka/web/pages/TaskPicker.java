package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.exercise.ExerciseDraft;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.templates.catalogue.Catalogue;

/**
 * The tasks to pick from by their pictures: the course's by topic, then the teacher's own.
 *
 * @param top the path of the teacher's first page
 * @param broken the teacher's exercises that have errors, and so cannot be picked
 */
public record TaskPicker(String top, List<TypeMenu.Part> parts, List<String> broken) {
    public static TaskPicker of(String top, ExerciseShelf shelf, List<String> picked, Language language) {
        var parts = new ArrayList<>(
                TypeMenu.of(Catalogue.BUILT_IN.all(), picked, language).parts());
        var own = new ArrayList<TypeMenu.Type>();
        var broken = new ArrayList<String>();
        for (String name : shelf.names()) {
            try {
                ExerciseDraft draft = shelf.find(name).orElseThrow();
                TaskType type = draft.read(shelf.origin(name)).exercise().type();
                own.add(new TypeMenu.Type(
                        draft.fileName(),
                        TypeMenu.address(type) + ".txt",
                        TypeMenu.title(type, language),
                        Optional.empty(),
                        picked.contains(draft.fileName())));
            } catch (InputException errors) {
                broken.add(name);
            }
        }
        if (!own.isEmpty()) {
            parts.add(new TypeMenu.Part(PageWords.message("pick.own").in(language), own));
        }
        return new TaskPicker(top, parts, broken);
    }
}
