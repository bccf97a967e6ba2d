package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import vrubka.course.io.Json;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.StartPage;
import vrubka.web.served.LiveTerms;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.StudentTerms;

/** "Start" under a time limit, and what stands in for every other page until it is pressed. */
record StartRoutes(StudentGate gate) {
    void addTo(RoutesConfig routes, String root) {
        routes.post(root + "/s/{token}/start", gate.admitBeforeStart((visit, variant) -> {
            visit.served().terms().start(variant);
            visit.redirect(gate.home(visit, variant));
        }));
        routes.get(root + "/s/{token}/clock", gate.admit(StartRoutes::tellTimeLeft));
    }

    private static void tellTimeLeft(Visit visit, ServedVariant variant) {
        LiveTerms terms = visit.served().terms();
        StudentTerms own = terms.of(variant);
        Instant now = terms.now();
        long seconds = own.timeLeft(now).map(Duration::toSeconds).orElse(-1L);
        visit.json(Json.line(Map.of("limited", own.minutes().isPresent(), "seconds", seconds)));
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
