package vrubka.web.lti;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.roster.Person;
import vrubka.course.roster.Spellings;
import vrubka.course.term.CourseStudent;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.ToolUrls;
import vrubka.web.lti.store.Activities;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.lti.store.MatchedBy;
import vrubka.web.lti.store.MoodleCourses;
import vrubka.web.lti.store.ScoreQueue;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;

/** Fills the teacher's page about Moodle. */
public final class MoodleViews {
    private final Tool tool;
    private final LtiStore store;
    private final PageWords words;
    private final List<ServedClass.Offer> offers;
    private final List<CourseStudent> students;

    public MoodleViews(Tool tool, PageWords words) {
        this.tool = tool;
        this.store = tool.store();
        this.words = words;
        this.offers = tool.served().offers();
        this.students = tool.served().students();
    }

    public MoodlePage page(Frame frame, String csrf, List<Text> warnings, Function<String, String> typed) {
        List<Learners.Learner> learners = store.learners().all().stream()
                .sorted(Comparator.comparing(learner -> Spellings.key(learner.name())))
                .toList();
        List<Activities.Activity> activities = store.activities().all();
        return new MoodlePage(
                frame,
                csrf,
                words.plain(warnings),
                tool.urls().base().startsWith("https:"),
                registration(typed),
                store.platforms().all().stream()
                        .map(site -> new MoodlePage.Site(
                                site.id(), site.issuer(), words.say("lti.site", site.clientId(), site.deploymentId())))
                        .toList(),
                store.courses().all().stream()
                        .map(course -> card(course, activities))
                        .toList(),
                offers.stream()
                        .map(offer -> new MoodlePage.Option(offer.key(), offer.title()))
                        .toList(),
                students.stream()
                        .map(this::option)
                        .sorted(Comparator.comparing(option -> Spellings.key(option.text())))
                        .toList(),
                waiting(learners),
                learners.stream()
                        .filter(learner -> !learner.waits())
                        .map(learner -> row(learner, learner.student(), learner.ground()))
                        .toList(),
                activities.stream().flatMap(this::failures).toList());
    }

    private MoodlePage.Registration registration(Function<String, String> typed) {
        ToolUrls urls = tool.urls();
        return new MoodlePage.Registration(
                urls.launch(),
                urls.login(),
                urls.keys(),
                store.key().publicPem(),
                store.invitations()
                        .unspent()
                        .map(invitation -> new MoodlePage.Invitation(
                                urls.registration(invitation.token()),
                                words.say(
                                        "lti.invitation.advice",
                                        invitation.origin(),
                                        words.timeWithZone(invitation.expires())))),
                typed);
    }

    private MoodlePage.CourseCard card(MoodleCourses.MoodleCourse course, List<Activities.Activity> activities) {
        return new MoodlePage.CourseCard(
                course.number(),
                course.title(),
                store.platforms().find(course.platform()).map(Platform::issuer).orElse(""),
                course.isTied(),
                course.instructors().stream()
                        .map(each -> new MoodlePage.InstructorRow(
                                each.number(),
                                each.tied(),
                                words.say(each.tied() ? "lti.instructor" : "lti.request", each.name(), each.code())))
                        .toList(),
                activities.stream()
                        .filter(activity -> activity.course() == course.number())
                        .map(this::row)
                        .toList());
    }

    private MoodlePage.ActivityRow row(Activities.Activity activity) {
        Optional<ServedClass.Offer> offer = ServedClass.offerOf(activity, offers);
        return new MoodlePage.ActivityRow(
                activity.number(),
                activity.title(),
                offer.map(ServedClass.Offer::title),
                activity.lineItem().isEmpty()
                        ? words.say("lti.scores.not-taken")
                        : offer.map(open -> tally(activity, open)).orElse(""));
    }

    private String tally(Activities.Activity activity, ServedClass.Offer offer) {
        Map<Integer, ScoreQueue.Score> cells = store.scores().of(activity);
        int sent = 0;
        int waiting = 0;
        int hidden = 0;
        for (Learners.Learner learner : store.learners().in(activity.course())) {
            ScoreQueue.Score cell = cells.get(learner.number());
            if (ScoreSender.wanted(offer, learner) == ScoreSender.Wanted.Kept.HIDDEN) {
                hidden++;
            } else if (cell != null && cell.due().isPresent()) {
                waiting++;
            } else if (cell != null && cell.score().isPresent()) {
                sent++;
            }
        }
        return words.say("lti.scores.sent", sent)
                + (waiting == 0 ? "" : " " + words.say("lti.scores.waiting", waiting))
                + (hidden == 0 ? "" : " " + words.say("lti.scores.hidden", hidden));
    }

    private Stream<MoodlePage.Failure> failures(Activities.Activity activity) {
        Map<Integer, ScoreQueue.Score> cells =
                activity.lineItem().isEmpty() ? Map.of() : store.scores().of(activity);
        var names = new LinkedHashMap<String, List<String>>();
        var next = new HashMap<String, Instant>();
        for (Learners.Learner learner : store.learners().in(activity.course())) {
            ScoreQueue.Score cell = cells.get(learner.number());
            if (cell != null && cell.failure().isPresent()) {
                String reason = words.plain(cell.failure().get().reason());
                names.computeIfAbsent(reason, first -> new ArrayList<>())
                        .add(learner.name() + " — "
                                + cell.score().map(words::percent).orElse(words.say("lti.no-grade")));
                cell.due()
                        .filter(due -> due.isAfter(Instant.EPOCH))
                        .ifPresent(due -> next.merge(reason, due, (one, other) -> one.isBefore(other) ? one : other));
            }
        }
        return names.entrySet().stream()
                .map(same -> new MoodlePage.Failure(
                        activity.title(),
                        same.getKey(),
                        same.getValue(),
                        Optional.ofNullable(next.get(same.getKey()))
                                .map(due -> words.say("lti.next-try", words.time(due)))
                                .orElse("")));
    }

    /** A student is suggested only if they are free, and for one user. */
    private List<MoodlePage.UserRow> waiting(List<Learners.Learner> learners) {
        var recognition =
                new Recognition(students.stream().map(CourseStudent::student).toList());
        Map<Learners.Learner, Optional<String>> claims = new LinkedHashMap<>();
        for (Learners.Learner learner : learners) {
            claims.put(
                    learner,
                    learner.waits()
                            ? recognition
                                    .guess(learner.user().person())
                                    .map(guess -> guess.student().id())
                            : learner.student());
        }
        return learners.stream()
                .filter(Learners.Learner::waits)
                .map(learner -> row(
                        learner,
                        claims.getOrDefault(learner, Optional.empty())
                                .filter(student -> Collections.frequency(claims.values(), Optional.of(student)) == 1),
                        Optional.empty()))
                .sorted(Comparator.comparing(row -> row.student().isEmpty()))
                .toList();
    }

    private MoodlePage.UserRow row(Learners.Learner learner, Optional<String> student, Optional<MatchedBy> ground) {
        Person person = learner.user().person();
        return new MoodlePage.UserRow(
                learner.number(),
                learner.name(),
                Stream.of(person.email(), person.username(), person.idNumber())
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(", ")),
                students.stream()
                        .filter(each -> student.equals(Optional.of(each.id())))
                        .findFirst()
                        .map(this::option),
                ground.map(why -> words.say("lti.ground." + Words.of(why))).orElse(""));
    }

    private MoodlePage.Option option(CourseStudent student) {
        String label = student.student().label();
        return new MoodlePage.Option(student.id(), student.withdrawn() ? words.say("lti.withdrawn", label) : label);
    }
}
