package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import vrubka.course.io.Json;

/** A platform's gradebook and its lists of members. Every failure is an {@link LtiFailure}. */
public final class Services {
    static final int FULL_SCORE = 100;
    static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    static final String ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private static final int MOST_PAGES = 200;
    private static final int MOST_MEMBERS = 10_000;
    private static final Pattern NEXT = Pattern.compile("(?i)<([^<>]*+)>[^<]*?;\\s*rel=\"?next\\b");

    private final AccessTokens tokens;

    public Services(PlatformHttp http, ToolKey key, Clock clock) {
        this.tokens = new AccessTokens(http, key, clock);
    }

    /**
     * Puts a score from 0 to 100 into the gradebook, or with none erases the grade.
     *
     * @param time later, in whole seconds, than that of the user's last score in this column
     */
    public void sendScore(Platform platform, URI lineItem, String user, Optional<Double> score, Instant time) {
        var body = new LinkedHashMap<String, Object>();
        body.put("userId", user);
        score.ifPresent(given -> body.put("scoreGiven", given));
        body.put("scoreMaximum", FULL_SCORE);
        body.put("activityProgress", score.isPresent() ? "Completed" : "Initialized");
        // Moodle takes anything but FullyGraded to mean that there is no grade.
        body.put("gradingProgress", score.isPresent() ? "FullyGraded" : "NotReady");
        body.put("timestamp", time.toString());
        PlatformHttp.Reply reply = tokens.send(
                platform,
                SCORE_SCOPE,
                PlatformHttp.post(scores(lineItem), "application/vnd.ims.lis.v1.score+json", Json.line(body)));
        switch (reply.status()) {
            case 400 -> throw new LtiFailure(LtiFailure.Cause.NOT_A_LEARNER);
            case 409 -> throw new LtiFailure(LtiFailure.Cause.LATER_GRADE);
            default -> reply.orRefused();
        }
    }

    /** The course's active learners, from all the pages of its roster. */
    public List<User> learners(Platform platform, URI roster) {
        var learners = new LinkedHashMap<String, User>();
        var read = new HashSet<URI>();
        Optional<URI> page = Optional.of(roster);
        while (page.isPresent() && read.add(page.get())) {
            PlatformHttp.Reply reply = tokens.send(
                    platform,
                    ROSTER_SCOPE,
                    PlatformHttp.get(page.get(), "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"));
            JsonNode members = reply.json().path("members");
            if (!members.isArray()) {
                throw reply.unreadable();
            }
            for (JsonNode member : members) {
                if (Role.of(member.path("roles")) == Role.LEARNER
                        && member.path("status").asText("Active").equals("Active")) {
                    String id = LaunchCheck.needed(member.path("user_id"), "user_id");
                    learners.put(
                            id,
                            User.of(id, member, member.path("ext_user_username"), member.path("lis_person_sourcedid")));
                }
            }
            if (read.size() > MOST_PAGES || learners.size() > MOST_MEMBERS) {
                throw new LtiFailure(LtiFailure.Cause.TOO_LARGE, roster.getPath());
            }
            page = next(reply).map(url -> Urls.at(platform.origin(), url));
        }
        return List.copyOf(learners.values());
    }

    private static Optional<String> next(PlatformHttp.Reply reply) {
        return reply.headers().allValues("Link").stream()
                .flatMap(links -> NEXT.matcher(links).results())
                .map(link -> link.group(1))
                .findFirst();
    }

    /** Moodle's line items end in a query, and the path goes on before it. */
    private static URI scores(URI lineItem) {
        String query = lineItem.getRawQuery();
        return URI.create(Urls.origin(lineItem) + lineItem.getRawPath().replaceFirst("/$", "") + "/scores"
                + (query == null ? "" : "?" + query));
    }
}
