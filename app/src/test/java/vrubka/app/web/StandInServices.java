package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import vrubka.course.io.Json;

/** The stand-in's access tokens, gradebook and roster, with each of the habits that Moodle 4.5 showed. */
final class StandInServices {
    static final String SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private static final int PAGE = 2;

    private record Token(List<String> scopes, Instant expires) {}

    final Set<String> granted = new CopyOnWriteArraySet<>(List.of(SCORE, ROSTER));

    /** When each cell was last written, in seconds, by "activity/user". */
    final Map<String, Long> written = new ConcurrentHashMap<>();

    /** Out of 100. */
    final Map<String, Double> grades = new ConcurrentHashMap<>();

    /** The status of each reply to a score. */
    final List<Integer> replies = new CopyOnWriteArrayList<>();

    private final Map<String, Token> tokens = new ConcurrentHashMap<>();
    private final StandIn site;
    private final Clock clock;

    StandInServices(StandIn site, Clock clock) {
        this.site = site;
        this.clock = clock;
    }

    String lineItem(String course, String activity) {
        return site.issuer() + "/mod/lti/services.php/" + course + "/lineitems/" + activity + "/lineitem?type_id=1";
    }

    String roster(String course) {
        return site.issuer() + "/mod/lti/services.php/CourseSection/" + course + "/bindings/1/memberships";
    }

    void forgetTokens() {
        tokens.clear();
    }

    StandIn.Answer answer(StandIn.Request request) throws Exception {
        String[] path = request.path().split("/", -1);
        if (request.path().equals("token.php")) {
            return token(request.fields());
        }
        if (request.path().endsWith("/memberships")) {
            return allows(request, ROSTER) ? members(path[2], request) : StandIn.Answer.bare(401);
        }
        if (request.path().endsWith("/lineitem/scores")
                && "1".equals(request.fields().get("type_id"))) {
            int status = allows(request, SCORE) ? score(path[1], path[3], request) : 401;
            replies.add(status);
            return StandIn.Answer.bare(status);
        }
        return StandIn.Answer.bare(404);
    }

    private StandIn.Answer token(Map<String, String> fields) throws Exception {
        assertThat(fields)
                .containsEntry("grant_type", "client_credentials")
                .containsEntry("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
        JsonNode claims = site.fromTool(fields.get("client_assertion"));
        assertThat(claims.get("sub").asText()).isEqualTo(StandIn.CLIENT);
        assertThat(claims.get("aud").asText()).isEqualTo(site.issuer() + "/mod/lti/token.php");
        List<String> scopes = Stream.of(fields.get("scope").split(" ", -1))
                .filter(granted::contains)
                .toList();
        String token = claims.get("jti").asText();
        assertThat(tokens.put(token, new Token(scopes, clock.instant().plusSeconds(3600))))
                .isNull();
        return StandIn.Answer.json(Map.of(
                "access_token", token, "token_type", "Bearer", "expires_in", 3600, "scope", String.join(" ", scopes)));
    }

    private boolean allows(StandIn.Request request, String scope) {
        Token token = tokens.get(request.header().apply("Authorization").replace("Bearer ", ""));
        return token != null
                && token.scopes().contains(scope)
                && clock.instant().isBefore(token.expires());
    }

    private int score(String course, String activity, StandIn.Request request) {
        assertThat(request.header().apply("Content-Type")).isEqualTo("application/vnd.ims.lis.v1.score+json");
        JsonNode score = Lesson.parse(request.body());
        String user = score.get("userId").textValue();
        if (!score.has("scoreMaximum")
                || site.members.stream()
                        .noneMatch(member -> member.id().equals(user)
                                && member.course().equals(course)
                                && member.role().equals("Learner"))) {
            return 400;
        }
        String cell = activity + "/" + user;
        long second = OffsetDateTime.parse(score.get("timestamp").asText()).toEpochSecond();
        if (second <= written.getOrDefault(cell, 0L)) {
            return 409;
        }
        written.put(cell, second);
        if (score.get("gradingProgress").asText().equals("FullyGraded")) {
            grades.put(
                    cell,
                    score.get("scoreGiven").asDouble()
                            * 100
                            / score.get("scoreMaximum").asDouble());
        } else {
            grades.remove(cell);
        }
        return 200;
    }

    private StandIn.Answer members(String course, StandIn.Request request) {
        assertThat(request.header().apply("Accept"))
                .isEqualTo("application/vnd.ims.lti-nrps.v2.membershipcontainer+json");
        int from = Integer.parseInt(request.fields().getOrDefault("from", "0"));
        List<Map<String, Object>> all = site.members.stream()
                .filter(member -> member.course().equals(course))
                .map(member -> Map.<String, Object>of(
                        "status", "Active",
                        "roles", List.of(member.role()),
                        "user_id", member.id(),
                        "lis_person_sourcedid", member.number(),
                        "name", member.given() + " " + member.family(),
                        "given_name", member.given(),
                        "family_name", member.family(),
                        "email", member.email(),
                        "ext_user_username", "user" + member.id()))
                .toList();
        int to = Math.min(all.size(), from + PAGE);
        return new StandIn.Answer(
                200,
                Json.line(Map.of("members", all.subList(from, to))),
                to < all.size() ? Map.of("Link", "<" + roster(course) + "?from=" + to + ">; rel=\"next\"") : Map.of());
    }
}
