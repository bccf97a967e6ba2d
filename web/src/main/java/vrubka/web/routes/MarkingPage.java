package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.List;
import vrubka.grader.marking.MarkingRules;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.MarkingFields;
import vrubka.web.pages.MarkingScopes;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.pages.WorkshopViews;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Snapshot;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.Remarking;

/** The section {@code marking} of the settings file, as a form. */
final class MarkingPage extends FormPage {
    MarkingPage(Site site, TeacherGate gate) {
        super(site, gate, "marking");
    }

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + path(), gate.view(this::open));
        routes.post(home + path(), gate.change(this::send));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        Snapshot snapshot = snapshot(visit);
        MarkingScopes scopes = scopes(visit, snapshot);
        return WorkshopViews.Marking.of(
                frame,
                csrf,
                RandomTokens.fresh(),
                form.all("tolerance").isEmpty()
                        ? new MarkingFields(scopes).of(snapshot.rules(), visit.language())
                        : form,
                scopes,
                visit.words());
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        Snapshot snapshot = snapshot(visit);
        var fields = new MarkingFields(scopes(visit, snapshot));
        MarkingRules rules = fields.read(form);
        List<Text> differences = fields.differences(snapshot.rules(), rules);
        if (differences.isEmpty()) {
            throw new InputException(PageWords.message("marking.same"));
        }
        var remarking = new Remarking(visit.served(), snapshot, rules, site.clock());
        return job -> remarking.preview(job, differences);
    }

    private static MarkingScopes scopes(Visit visit, Snapshot snapshot) {
        return MarkingScopes.of(
                snapshot.assignment().plan().types(),
                visit.served().marking().solve(snapshot.assignment().tasks()),
                snapshot.rules());
    }
}
