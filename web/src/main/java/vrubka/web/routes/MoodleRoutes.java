package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import vrubka.course.table.CellText;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.lti.MoodleViews;
import vrubka.web.lti.Tool;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.Urls;
import vrubka.web.lti.store.Activities;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.MoodleCourses;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;

/** The teacher's page about Moodle: its registration, its courses and users, and the scores sent to it. */
record MoodleRoutes(Site site, TeacherGate gate) {
    static final String PATH = "/lti";

    /** In a list of students, these stand for none of them. No student's id has a plus. */
    private static final String NOBODY = "+nobody";

    private static final String NEW = "+new";

    /** A change. It gives the warnings about it, or nothing if it has asked a question instead. */
    private interface Change {
        Optional<List<Text>> make(Visit visit, Predicate<Text> confirmed, Tool tool);
    }

    private static final Optional<List<Text>> DONE = Optional.of(List.of());

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + PATH, gate.viewFolder((visit, session) -> show(visit, session, visit.done(), List.of())));
        Map.<String, Change>of(
                        "invite", this::invite,
                        "register", this::register,
                        "remove", this::remove,
                        "tie", this::tie,
                        "untie", this::untie,
                        "roster", this::roster,
                        "users", this::users,
                        "activity", this::activity,
                        "send", this::send)
                .forEach((name, change) -> routes.post(
                        top + PATH + "/" + name,
                        gate.changeFolder((visit, session) -> make(visit, session, name, change))));
    }

    private void make(Visit visit, Sessions.Session session, String name, Change change) {
        visit.attempt(
                () -> {
                    try {
                        change.make(
                                        visit,
                                        question -> gate.confirmed(visit, session, PATH, question),
                                        site.lti().setUp())
                                .ifPresent(warnings -> {
                                    if (warnings.isEmpty()) {
                                        visit.redirect(gate.top() + PATH + "?done=lti-" + name);
                                    } else {
                                        show(visit, session, Optional.empty(), warnings);
                                    }
                                });
                    } catch (LtiFailure failure) {
                        throw new InputException(failure.reason());
                    }
                },
                refusal -> show(visit, session, Optional.of(refusal), List.of()));
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> notice, List<Text> warnings) {
        Frame frame = gate.frame(visit, visit.words().say("menu.lti"), PATH, notice);
        visit.page(
                "lti",
                new MoodleViews(site.lti().setUp(), visit.words()).page(frame, session.csrf(), warnings, visit::field));
    }

    private Optional<List<Text>> invite(Visit visit, Predicate<Text> confirmed, Tool tool) {
        tool.store().invitations().invite(Urls.origin(Urls.safe(Platform.siteOf(visit.field("site")))));
        return DONE;
    }

    private Optional<List<Text>> register(Visit visit, Predicate<Text> confirmed, Tool tool) {
        String issuer = Platform.siteOf(visit.field("issuer"));
        String origin = Urls.origin(Urls.safe(issuer));
        Function<String, URI> url = name ->
                Urls.safe(visit.field(name).isBlank() ? issuer + "/mod/lti/" + name + ".php" : visit.field(name));
        tool.store()
                .platforms()
                .add(new Platform(
                        issuer,
                        id(visit, "client"),
                        id(visit, "deployment"),
                        Urls.at(origin, url.apply("auth").toString()),
                        url.apply("token"),
                        url.apply("certs")));
        return DONE;
    }

    private static String id(Visit visit, String field) {
        String id = CellText.tidy(visit.field(field));
        if (!id.matches("[!-~]{1,200}")) {
            throw new InputException(PageWords.message("lti.bad-id", PageWords.message("lti.field." + field)));
        }
        return id;
    }

    private Optional<List<Text>> remove(Visit visit, Predicate<Text> confirmed, Tool tool) {
        Platform platform =
                tool.store().platforms().find(visit.field("platform")).orElseThrow(MoodleRoutes::gone);
        if (!confirmed.test(PageWords.message("lti.ask.remove", platform.issuer()))) {
            return Optional.empty();
        }
        tool.store().platforms().remove(platform);
        return DONE;
    }

    private Optional<List<Text>> tie(Visit visit, Predicate<Text> confirmed, Tool tool) {
        MoodleCourses.MoodleCourse course = course(visit, tool);
        MoodleCourses.Instructor instructor = instructor(visit, course);
        if (!confirmed.test(PageWords.message("lti.ask.tie", course.title(), instructor.name(), instructor.code()))) {
            return Optional.empty();
        }
        tool.store().courses().tie(instructor);
        return DONE;
    }

    private Optional<List<Text>> untie(Visit visit, Predicate<Text> confirmed, Tool tool) {
        MoodleCourses.MoodleCourse course = course(visit, tool);
        MoodleCourses.Instructor instructor = instructor(visit, course);
        if (instructor.tied()
                && MoodleCourses.isLast(course, instructor)
                && !confirmed.test(PageWords.message("lti.ask.untie", course.title()))) {
            return Optional.empty();
        }
        tool.store().courses().dismiss(course, instructor);
        return DONE;
    }

    /** The answer is about the list that the question showed, so Moodle is asked only before it. */
    private Optional<List<Text>> roster(Visit visit, Predicate<Text> confirmed, Tool tool) {
        MoodleCourses.MoodleCourse course = course(visit, tool);
        if (!course.isTied()) {
            throw gone();
        }
        if (visit.field("confirmed").isEmpty()) {
            tool.ties().readRoster(course);
        }
        List<Learners.Learner> newcomers = tool.ties().newcomers(course);
        if (newcomers.isEmpty()) {
            return DONE;
        }
        List<String> names = newcomers.stream().map(Learners.Learner::name).toList();
        return confirmed.test(PageWords.message("lti.ask.roster", names.size(), names))
                ? Optional.of(site.lti().enrol(newcomers, course.title(), visit.language()))
                : Optional.empty();
    }

    private Optional<List<Text>> users(Visit visit, Predicate<Text> confirmed, Tool tool) {
        var choices = new LinkedHashMap<Learners.Learner, Optional<String>>();
        var newcomers = new ArrayList<Learners.Learner>();
        var displaced = new ArrayList<String>();
        for (Learners.Learner learner : tool.store().learners().all()) {
            String choice = visit.field("user").equals(String.valueOf(learner.number()))
                    ? visit.field("student")
                    : visit.field("user-" + learner.number());
            if (choice.isEmpty() || learner.student().equals(Optional.of(choice))) {
                continue;
            }
            if (choice.equals(NEW)) {
                newcomers.add(learner);
            } else {
                choices.put(learner, Optional.of(choice).filter(student -> !student.equals(NOBODY)));
            }
            learner.student().ifPresent(student -> displaced.add(learner.name()));
        }
        if (!displaced.isEmpty() && !confirmed.test(PageWords.message("lti.ask.users", displaced))) {
            return Optional.empty();
        }
        tool.ties().set(choices);
        return newcomers.isEmpty() ? DONE : Optional.of(site.lti().enrol(newcomers, "", visit.language()));
    }

    private Optional<List<Text>> activity(Visit visit, Predicate<Text> confirmed, Tool tool) {
        Activities activities = tool.store().activities();
        Activities.Activity activity = numbered(activities.all(), Activities.Activity::number, visit.field("activity"));
        if (!visit.field("assignment").isEmpty()) {
            activities.assign(activity, visit.field("assignment"));
        } else if (confirmed.test(PageWords.message("lti.ask.forget", activity.title()))) {
            activities.forget(activity);
        } else {
            return Optional.empty();
        }
        return DONE;
    }

    private Optional<List<Text>> send(Visit visit, Predicate<Text> confirmed, Tool tool) {
        tool.scores().sendNow();
        return site.lti().failedScores() == 0 ? DONE : Optional.of(List.of(PageWords.message("lti.still-failing")));
    }

    private static MoodleCourses.MoodleCourse course(Visit visit, Tool tool) {
        return numbered(tool.store().courses().all(), MoodleCourses.MoodleCourse::number, visit.field("course"));
    }

    private static MoodleCourses.Instructor instructor(Visit visit, MoodleCourses.MoodleCourse course) {
        return numbered(course.instructors(), MoodleCourses.Instructor::number, visit.field("instructor"));
    }

    private static <T> T numbered(List<T> items, ToIntFunction<T> numberOf, String number) {
        return items.stream()
                .filter(item -> String.valueOf(numberOf.applyAsInt(item)).equals(number))
                .findFirst()
                .orElseThrow(MoodleRoutes::gone);
    }

    private static Refusal gone() {
        return new Refusal(Refusal.Cause.NOT_FOUND, PageWords.message("lti.gone"));
    }
}
