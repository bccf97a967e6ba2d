package vrubka.web.lti;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vrubka.course.term.CourseStudent;
import vrubka.web.lti.protocol.DeepLink;
import vrubka.web.lti.protocol.Launch;
import vrubka.web.lti.protocol.LaunchCheck;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.Role;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.lti.store.Activities;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.Logins;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.lti.store.MoodleCourses;
import vrubka.web.served.ServedVariant;

/** Takes a user from a click in Moodle to what their role in that course gives them, and to nothing else. */
public final class Launches {
    private final LtiStore store;
    private final ToolUrls urls;
    private final LaunchCheck check;
    private final ServedClass served;
    private final UserMatching ties;
    private final Clock clock;

    Launches(LtiStore store, ToolUrls urls, LaunchCheck check, ServedClass served, UserMatching ties, Clock clock) {
        this.store = store;
        this.urls = urls;
        this.check = check;
        this.served = served;
        this.ties = ties;
        this.clock = clock;
    }

    /**
     * Answers a platform's login request, given by its parameters, with the address that the browser goes on to.
     *
     * @throws LtiFailure unless it names one registered platform
     */
    public String begin(Function<String, Optional<String>> request) {
        String issuer = request.apply("iss").orElse("");
        List<Platform> named = store.platforms().all().stream()
                .filter(platform -> platform.issuer().equals(issuer))
                .filter(platform -> request.apply("client_id")
                        .map(platform.clientId()::equals)
                        .orElse(true))
                .toList();
        if (named.size() != 1) {
            throw new LtiFailure(LtiFailure.Cause.UNKNOWN_PLATFORM);
        }
        String hint = request.apply("login_hint")
                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.INCOMPLETE, "login_hint"));
        Logins.Login login = store.logins().begin(named.get(0));
        return named.get(0).authRequest(urls, login.state(), login.nonce(), hint, request.apply("lti_message_hint"));
    }

    /**
     * The launch that answers one such request. Whatever comes of it, the state is spent.
     *
     * @throws LtiFailure if it fails any check
     */
    public Launch verify(String state, String token) {
        Logins.Login login = store.logins().take(state).orElseThrow(() -> new LtiFailure(LtiFailure.Cause.STATE));
        Platform platform = store.platforms()
                .find(login.platform())
                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.UNKNOWN_PLATFORM));
        return check.check(token, platform, login.nonce());
    }

    public Landing land(Launch launch) {
        if (launch.role() == Role.INSTRUCTOR) {
            return instructor(launch);
        }
        if (launch.role() != Role.LEARNER || !(launch.request() instanceof Launch.Opening opening)) {
            return Landing.Stop.NO_ROLE;
        }
        Optional<MoodleCourses.MoodleCourse> known =
                store.courses().of(launch).filter(MoodleCourses.MoodleCourse::isTied);
        if (known.isEmpty()) {
            return Landing.Stop.COURSE_UNTIED;
        }
        store.courses().follow(known.get().number(), launch);
        return learner(launch, store.courses().of(launch).orElseThrow(), opening);
    }

    private Landing instructor(Launch launch) {
        MoodleCourses.Instructor instructor = store.courses().meet(launch);
        if (!instructor.tied()) {
            return new Landing.Untied(instructor.code());
        }
        if (launch.request() instanceof Launch.Picking picking) {
            var link = new DeepLink(store.key(), urls, launch.platform(), picking);
            return new Landing.Menu(
                    picking.returnUrl(),
                    served.offers().stream()
                            .map(offer -> new Landing.Item(
                                    offer.title(), link.to(offer.key(), offer.title(), clock.instant())))
                            .toList());
        }
        return offer(store.courses().of(launch).orElseThrow(), (Launch.Opening) launch.request())
                .<Landing>map(offer ->
                        new Landing.Teacher(offer.title(), offer.served().name()))
                .orElse(Landing.Stop.NOTHING_PICKED);
    }

    private Landing learner(Launch launch, MoodleCourses.MoodleCourse course, Launch.Opening opening) {
        Optional<ServedClass.Offer> offer = offer(course, opening);
        Learners.Learner learner = ties.recognise(launch.platform(), course, launch.user());
        if (learner.waits()) {
            return Landing.Stop.NOT_MATCHED;
        }
        Optional<CourseStudent> student = served.students().stream()
                .filter(each -> learner.student().equals(Optional.of(each.id())) && !each.withdrawn())
                .findFirst();
        if (student.isEmpty()) {
            return Landing.Stop.NOT_IN_CLASS;
        }
        if (offer.isEmpty()) {
            return Landing.Stop.NOT_READY;
        }
        Optional<ServedVariant> variant = offer.get().variant(student.get().id());
        if (variant.isEmpty()) {
            return Landing.Stop.NOT_ISSUED;
        }
        store.learners().noteEntry(learner);
        return new Landing.Variant(
                offer.get().served().links().tokenOf(variant.get().id()));
    }

    /** Where there is only one assignment, nothing need have been picked. */
    private Optional<ServedClass.Offer> offer(MoodleCourses.MoodleCourse course, Launch.Opening opening) {
        Activities.Activity activity = store.activities().meet(course.number(), opening);
        List<ServedClass.Offer> offers = served.offers();
        if (activity.assignment().isEmpty() && !served.isCourse() && !offers.isEmpty()) {
            store.activities().assign(activity, offers.get(0).key());
            return Optional.of(offers.get(0));
        }
        return ServedClass.offerOf(activity, offers);
    }
}
