package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MoodleRegistrationTest extends MoodleTest {
    @Test
    void nothingIsMadeOrRegisteredButByTheSignedInTeacher() {
        start();
        Path database = lesson.folder().resolve("lti.sqlite");
        Map<String, String> site = Map.of("issuer", moodle.issuer(), "client", "c", "deployment", "1");
        teacher = teacher();
        client.get(server.url() + "/lti/keys").expect(404);
        client.get(server.url() + "/teacher/lti").expect(401);
        client.form(server.url() + "/teacher/lti/register", site).expect(401);
        teacher.client().form(server.url() + "/teacher/lti/register", site).expect(403);
        client.get(moodle.registrationRequest(server.url() + "/lti/register/guess"))
                .expect(403);
        assertThat(database).doesNotExist();

        teacher.get("/lti").expect(200);
        JsonNode keys = client.get(server.url() + "/lti/keys").expect(200).json();
        assertThat(keys.get("keys").get(0).fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("kty", "e", "n", "kid", "use", "alg");
        restart();
        assertThat(client.get(server.url() + "/lti/keys").json()).isEqualTo(keys);

        teacher = teacher();
        for (Map.Entry<String, String> wrong : List.of(
                Map.entry("issuer", "http://moodle.example"),
                Map.entry("issuer", "https://name:word@moodle.example"),
                Map.entry("issuer", "https://moodle.example; script-src *"),
                Map.entry("token", "http://moodle.example/token.php"),
                Map.entry("certs", "file:///keys.json"),
                Map.entry("client", "two words"),
                Map.entry("deployment", ""))) {
            var fields = new HashMap<>(site);
            fields.put(wrong.getKey(), wrong.getValue());
            Client.Reply page = teacher.post("/lti/register", fields).expect(400);
            assertThat(page.body())
                    .contains("value=\"" + wrong.getValue() + "\"")
                    .doesNotContain("name=\"platform\"");
        }
        assertThat(moodle.asked).isEmpty();
    }

    @Test
    void aSiteRegistersItselfOnceAndOnlyFromWhereTheTeacherSaid() throws IOException {
        lesson.issue(LIST, "tension");
        start();
        teacher = teacher();

        String replaced = invitation();
        String expired = invitation();
        client.get(moodle.registrationRequest(replaced)).expect(403);
        clock.advance(Duration.ofMinutes(61));
        assertThat(register(expired).expect(403).text("note")).contains("устарел");

        String url = invitation();
        assertThat(client.get(url).text("note")).contains("не нужно открывать");
        assertThat(client.get(moodle.registrationRequest(url).replace("localhost", "127.0.0.1"))
                        .expect(403)
                        .text("note"))
                .contains("не относится к сайту");
        assertThat(moodle.asked).isEmpty();

        for (String key : List.of("jwks_uri", "token_endpoint", "registration_endpoint", "issuer")) {
            Map<String, String> configuration = moodle.configuration();
            configuration.put(key, configuration.get(key).replace("localhost", "127.0.0.1"));
            moodle.faults.put("openid-configuration.php", StandIn.Answer.json(configuration));
            assertThat(register(invitation()).expect(403).text("note")).contains("не относится к сайту");
        }
        assertThat(moodle.asked).containsOnly("openid-configuration.php");
        moodle.faults.clear();

        url = invitation();
        assertThat(register(url).expect(200).header("Content-Security-Policy"))
                .endsWith("frame-ancestors " + moodle.origin());
        register(url).expect(403);
        tie(LECTURER);
        String link = enter(ANNA, pick(""));
        handIn(link, Lesson.submission(lesson.assignee(0), 1));
        awaitGrades(Map.of("1/3", 100.0));
    }

    @Test
    void aSiteThatAnswersBadlyIsNotFollowedOrSwallowed() throws IOException {
        lesson.issue(LIST, "tension");
        start();
        register();
        Map.of(
                        "HTTP 302",
                                new StandIn.Answer(302, "", Map.of("Location", moodle.issuer() + "/mod/lti/moved.php")),
                        "слишком велик", StandIn.Answer.html("x".repeat(6 * 1024 * 1024)),
                        "не удаётся прочитать", StandIn.Answer.html("Maintenance"),
                        "прочитать", StandIn.Answer.json(Map.of("keys", 1)))
                .forEach((words, answer) -> {
                    moodle.faults.put("certs.php", answer);
                    assertThat(stopped(LECTURER, "1")).contains(words);
                });
        assertThat(moodle.asked).containsOnly("certs.php");
    }

    @Test
    void behindAProxyMoodleIsGivenThePublishedAddresses() throws IOException {
        connect(LIST);
        start(Optional.of("https://timber.example.org/s"), false);
        String own = server.url() + "/s";
        moodle.loginUrl = own + "/lti/login";
        moodle.launchUrl = "https://timber.example.org/s/lti/launch";
        Map<String, String> request = login(ANNA, "1");
        String token = StandIn.sign(moodle.claims(request), moodle.key, JWSAlgorithm.RS256);

        String path = fromMoodle(own + "/lti/launch", Map.of("state", request.get("state"), "id_token", token))
                .expect(303)
                .header("Location");

        assertThat("https://timber.example.org" + path).isEqualTo(lesson.links().get(0));
        assertThat(client.get(server.url() + path).expect(200).header("X-Frame-Options"))
                .isEmpty();
        assertThat(client.get(own + "/teacher").header("X-Frame-Options")).isEqualTo("DENY");
    }

    private String invitation() {
        teacher.post("/lti/invite", Map.of("site", moodle.issuer() + "/course/view.php?id=7"))
                .expect(303);
        return teacher.get("/lti").find("id=\"invitation\" value=\"(.*?)\"");
    }

    private Client.Reply register(String url) {
        return new Client().get(moodle.registrationRequest(url));
    }
}
