package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.Optional;
import vrubka.web.pages.Frame;
import vrubka.web.pages.StudentViews;
import vrubka.web.served.Receipt;
import vrubka.web.served.ServedVariant;

/** A student's receipts and, once released, their solutions and marked work. */
record StudentRoutes(Site site, StudentGate gate) {
    void addTo(RoutesConfig routes, String root) {
        String home = root + "/s/{token}";
        routes.get(home + "/receipts/{number}", gate.admit(this::receipt));
        routes.get(home + "/solutions", gate.admit(this::solutions));
        routes.get(home + "/feedback", gate.admit(this::feedback));
    }

    private void receipt(Visit visit, ServedVariant variant) {
        Receipt receipt = visit.numbered(visit.served().handIns().receipts(variant.student()));
        Frame frame = gate.frame(visit, variant, "/receipts/" + receipt.number(), Optional.empty());
        visit.page("receipt", views(visit, variant).proof(frame, receipt));
    }

    private void solutions(Visit visit, ServedVariant variant) {
        visit.served().release().open(variant);
        visit.page(
                "solutions",
                views(visit, variant).solutions(gate.frame(visit, variant, "/solutions", Optional.empty())));
    }

    private void feedback(Visit visit, ServedVariant variant) {
        visit.served().release().open(variant);
        String document = visit.served().actions().feedback(variant, visit.language());
        views(visit, variant)
                .feedback(
                        gate.frame(visit, variant, "/feedback", Optional.empty()),
                        document,
                        gate.home(visit, variant) + "/solutions")
                .ifPresentOrElse(page -> visit.page("marked-work", page), () -> visit.document(document));
    }

    private StudentViews views(Visit visit, ServedVariant variant) {
        return new StudentViews(visit.served(), site.pages(), visit.words(), variant);
    }
}
