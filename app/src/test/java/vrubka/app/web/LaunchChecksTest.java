package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LaunchChecksTest extends MoodleTest {
    private static final String LTI = StandIn.LTI;

    @BeforeEach
    void connect() throws IOException {
        connect(LIST);
    }

    @TestFactory
    Stream<DynamicTest> aLaunchThatIsWrongInOneThingIsRefusedForThatThing() {
        long now = clock.instant().getEpochSecond();
        String elsewhere = moodle.issuer().replace("localhost", "127.0.0.1");
        return Stream.of(
                dynamicTest("nothing wrong", () -> launch(ANNA, "1").expect(303)),
                dynamicTest(
                        "several audiences, asked for by us",
                        () -> launch(
                                        ANNA,
                                        "1",
                                        claims -> claims.put("azp", StandIn.CLIENT)
                                                .putArray("aud")
                                                .add("other")
                                                .add(StandIn.CLIENT))
                                .expect(303)),
                refused("issuer", "ID платформы", claims -> claims.put("iss", moodle.issuer() + "2")),
                refused("audience", "ID клиента", claims -> claims.put("aud", "other")),
                refused("no audience", "ID клиента", claims -> claims.remove("aud")),
                refused(
                        "audiences of others",
                        "ID клиента",
                        claims -> claims.putArray("aud").add("other")),
                refused(
                        "several audiences and no azp",
                        "ID клиента",
                        claims -> claims.putArray("aud").add(StandIn.CLIENT).add("other")),
                refused("azp", "ID клиента", claims -> claims.put("azp", "other")),
                refused("deployment", "развёртывания «2»", claims -> claims.put(LTI + "deployment_id", "2")),
                refused(
                        "nonce of another login",
                        "другому запросу",
                        claims -> claims.put("nonce", login(ANNA, "1").get("nonce"))),
                refused("no nonce", "другому запросу", claims -> claims.remove("nonce")),
                refused("expired", "истёк", claims -> claims.put("exp", now - 31)),
                refused("no expiry", "истёк", claims -> claims.remove("exp")),
                refused("issued in the future", "истёк", claims -> claims.put("iat", now + 31)),
                refused("not good yet", "истёк", claims -> claims.put("nbf", now + 31)),
                refused("version", "«1.1.0»", claims -> claims.put(LTI + "version", "1.1.0")),
                refused("message type", "«LtiOther»", claims -> claims.put(LTI + "message_type", "LtiOther")),
                refused("no user", "«sub»", claims -> claims.remove("sub")),
                refused("no course", "«context.id»", claims -> claims.remove(LTI + "context")),
                refused("no activity", "«resource_link.id»", claims -> claims.remove(LTI + "resource_link")),
                refused(
                        "line item elsewhere",
                        "не относится к сайту",
                        claims -> claims.putObject("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                                .put("lineitem", elsewhere)),
                refused(
                        "roster elsewhere",
                        "не относится к сайту",
                        claims -> claims.putObject("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                                .put("context_memberships_url", elsewhere)),
                refused(
                        "a role on the site only",
                        "только студентам",
                        claims -> claims.putArray(LTI + "roles")
                                .add("http://purl.imsglobal.org/vocab/lis/v2/institution/person#Learner")
                                .add("http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor")
                                .add("http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator")),
                forged(
                        "another key under the same id",
                        "Подпись",
                        claims -> StandIn.sign(
                                claims,
                                new RSAKey.Builder(StandIn.SECOND_KEY)
                                        .keyID("first")
                                        .build(),
                                JWSAlgorithm.RS256)),
                forged(
                        "changed after signing",
                        "Подпись",
                        claims -> StandIn.sign(claims, moodle.key, JWSAlgorithm.RS256)
                                .replaceFirst("\\..*\\.", "." + encoded(claims.put("sub", BORIS.id())) + ".")),
                forged("another algorithm", "RS512", claims -> StandIn.sign(claims, moodle.key, JWSAlgorithm.RS512)),
                forged(
                        "a shared secret",
                        "HS256",
                        claims -> encoded("{\"alg\":\"HS256\"}") + "." + encoded(claims) + ".c2ln"),
                forged(
                        "unsigned",
                        "не прислал подписанных",
                        claims -> encoded("{\"alg\":\"none\"}") + "." + encoded(claims) + "."),
                forged("no token", "не прислал подписанных", claims -> ""));
    }

    @Test
    void aStateIsOursAndServesOnceAndNotForLongEvenThroughARestart() {
        Map<String, String> request = login(ANNA, "1");
        assertThat(post(Map.of("state", "made up"), token(request)).expect(403).text("note"))
                .contains("использован или устарел");
        restart();
        post(request, token(request)).expect(303);
        assertThat(post(request, token(request)).expect(403).text("note")).contains("использован или устарел");

        Map<String, String> failed = login(ANNA, "1");
        post(failed, "nonsense").expect(403);
        post(failed, token(failed)).expect(403);

        Map<String, String> old = login(ANNA, "1");
        clock.advance(Duration.ofMinutes(11));
        assertThat(post(old, token(old)).expect(403).text("note")).contains("использован или устарел");

        for (String field : List.of("iss", "client_id")) {
            var stranger = new HashMap<>(moodle.loginRequest(ANNA, "1"));
            stranger.put(field, "other");
            assertThat(fromMoodle(moodle.loginUrl, stranger).expect(403).text("note"))
                    .contains("не зарегистрирован");
        }
        client.get(moodle.loginUrl + "?" + Client.encode(moodle.loginRequest(ANNA, "1")))
                .expect(303);
    }

    @Test
    void aNewKeyIsFetchedAndAWithdrawnOneIsSoonNoLongerBelieved() {
        launch(ANNA, "1").expect(303);
        moodle.key = StandIn.SECOND_KEY;
        launch(ANNA, "1").expect(303);
        assertThat(moodle.asked).containsExactly("certs.php", "certs.php");

        moodle.key = StandIn.FIRST_KEY;
        clock.advance(Duration.ofMinutes(11));
        for (int forgery = 0; forgery < 20; forgery++) {
            Map<String, String> request = login(ANNA, "1");
            post(request, StandIn.sign(moodle.claims(request), StandIn.SECOND_KEY, JWSAlgorithm.RS256))
                    .expect(403);
        }
        assertThat(moodle.asked).hasSizeLessThan(10);
        launch(ANNA, "1").expect(303);
    }

    @Test
    void onlyARegisteredSiteMayPostALaunchOrFrameAStudentsPages() throws IOException {
        String link = enter(ANNA, "1");
        for (String path : List.of(link, link + "/practice", link + "/solutions", moodle.launchUrl)) {
            Client.Reply page = client.get(path);
            assertThat(page.header("Content-Security-Policy")).endsWith("frame-ancestors " + moodle.origin());
            assertThat(page.header("X-Frame-Options")).isEmpty();
        }
        for (Client.Reply page :
                List.of(teacher.get(""), teacher.get("/lti"), client.get(server.url()), client.get(Client.api(link)))) {
            assertUnframed(page);
        }
        for (String origin : List.of("https://other.example", "null", moodle.origin() + "0")) {
            postFrom(origin, moodle.loginUrl, moodle.loginRequest(ANNA, "1")).expect(403);
            Map<String, String> request = login(ANNA, "1");
            postFrom(origin, moodle.launchUrl, Map.of("state", request.get("state"), "id_token", token(request)))
                    .expect(403);
        }
        fromMoodle(link, Map.of("action", "save")).expect(403);
        fromMoodle(server.url() + "/teacher/sign-in", Map.of("secret", secret)).expect(403);

        assertThat(confirm("/lti/remove", Map.of("platform", moodle.issuer() + " " + StandIn.CLIENT)))
                .contains(moodle.issuer());
        assertUnframed(client.get(link).expect(200));
        fromMoodle(moodle.loginUrl, moodle.loginRequest(ANNA, "1")).expect(403);
        assertThat(lesson.links().get(0)).isEqualTo(link);
    }

    private static void assertUnframed(Client.Reply page) {
        assertThat(page.header("Content-Security-Policy")).endsWith("frame-ancestors 'none'");
        assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
    }

    private String token(Map<String, String> request) {
        return StandIn.sign(moodle.claims(request), moodle.key, JWSAlgorithm.RS256);
    }

    private DynamicTest refused(String name, String words, Consumer<ObjectNode> change) {
        return dynamicTest(
                name,
                () -> assertThat(launch(ANNA, "1", change).expect(403).text("note"))
                        .contains(words));
    }

    private DynamicTest forged(String name, String words, Function<ObjectNode, String> token) {
        return dynamicTest(name, () -> {
            Map<String, String> request = login(ANNA, "1");
            assertThat(post(request, token.apply(moodle.claims(request)))
                            .expect(403)
                            .text("note"))
                    .contains(words);
        });
    }

    private static String encoded(Object json) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(json.toString().getBytes(StandardCharsets.UTF_8));
    }
}
