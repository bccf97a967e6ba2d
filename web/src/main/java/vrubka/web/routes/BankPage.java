package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Method;
import vrubka.course.deal.Slot;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.issuing.Generating;
import vrubka.course.moodle.Exporting;
import vrubka.course.moodle.UploadLimit;
import vrubka.generator.Seeds;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.PickingViews;
import vrubka.web.pages.TaskPicker;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.RandomTokens;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.JobResult;

/** A question bank for Moodle, in as many files as its uploads need. */
final class BankPage extends FormPage {
    BankPage(Site site, TeacherGate gate) {
        super(site, gate, "bank");
    }

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + path(), gate.viewFolder(this::open));
        routes.post(top + path(), gate.changeFolder(this::send));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        return new PickingViews.Bank(
                frame,
                csrf,
                RandomTokens.fresh(),
                form::text,
                TaskPicker.of(gate.top(), shelf(), form.all("type"), visit.language()));
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        var picked = new PickedTasks(form, shelf());
        OwnExercises own = shelf().among(picked.types());
        List<Slot> slots = Slot.parse(picked.types(), picked.printed(), own);
        Method method = picked.method();
        Optional<Integer> count = picked.printed() ? Optional.empty() : Optional.of(count(form.text("count")));
        UploadLimit limit = form.given("limit").map(UploadLimit::parse).orElse(UploadLimit.STOCK);
        Language language = picked.language(visit.language());
        String seed = form.given("seed").orElseGet(Seeds::secret);
        return job -> {
            List<Task> dealt = count.map(each -> Exporting.draw(slots, seed, method, each))
                    .orElseGet(() -> Generating.printed(slots, method, count));
            // Variants by cipher may repeat, and a bank has no use for a question twice.
            List<Task> tasks = dealt.stream().distinct().toList();
            Exporting.Result result = new Exporting(own.catalogue(), language, job)
                    .moodle(tasks, job.folder().resolve("bank.xml"), limit);
            var warnings = new ArrayList<Text>(
                    method.formNotice(slots).map(PickedTasks::reworded).stream().toList());
            warnings.addAll(Generating.flaws(slots, dealt, own.catalogue()));
            warnings.addAll(result.notices());
            return JobResult.of(PageWords.message(
                            "bank.done", tasks.size(), result.files().size()))
                    .warning(warnings)
                    .telling(List.of(PageWords.message("bank.then")))
                    .giving(result.files());
        };
    }

    private static int count(String typed) {
        if (!typed.strip().matches("\\d{1,6}")) {
            throw new InputException(PageWords.message("bank.bad-count"));
        }
        int count = Integer.parseInt(typed.strip());
        Generating.requireCount(count);
        return count;
    }

    private ExerciseShelf shelf() {
        return new ExerciseShelf(site.folder().root());
    }
}
