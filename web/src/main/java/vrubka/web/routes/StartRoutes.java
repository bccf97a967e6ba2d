package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.util.Optional;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StartPage;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;

/** "Start" under a time limit, and what stands in for every other page until it is pressed. */
record StartRoutes(StudentGate gate) {
    void addTo(RoutesConfig routes, String root) {
        routes.post(root + "/s/{token}/start", gate.admitBeforeStart((visit, variant) -> {
            visit.served().terms().start(variant);
            visit.redirect(gate.home(visit, variant));
        }));
    }

    void standIn(Visit visit, ServedVariant variant) {
        if (visit.isApi() || !visit.http().method().equals(HandlerType.GET)) {
            throw new Refusal(Refusal.Cause.NOT_STARTED, PageWords.message("start.first"));
        }
        visit.page(
                "start",
                StartPage.of(gate.frame(visit, variant, "", Optional.empty()), visit.served(), visit.words(), variant));
    }
}
