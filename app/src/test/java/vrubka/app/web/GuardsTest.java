package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuardsTest extends ServedTest {
    @Test
    void everyResponseForbidsReferrersCachesAndForeignScripts() throws IOException {
        String link = serve("tension");
        for (Client.Reply reply : List.of(
                client.get(link),
                client.get(Client.api(link)),
                client.get(link + "x").expect(404),
                client.get(server.url() + "/nowhere").expect(404),
                teacher().get("/cards"),
                teacher().get("/report"))) {
            assertThat(reply.header("Referrer-Policy")).isEqualTo("no-referrer");
            assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
            assertThat(reply.header("Content-Type")).containsIgnoringCase("charset=utf-8");
            assertThat(reply.header("Content-Security-Policy")).contains("default-src 'none'; script-src 'self';");
            assertThat(reply.body()).doesNotContain("<script>").doesNotContainPattern("(src|href)=\"(https?:)?//");
        }
    }

    @Test
    void aLinkOpensNothingOfTheTeachersNorAnyFile() throws IOException {
        String link = serve("tension");
        String token = link.replaceAll(".*/", "");
        String other = "/teacher/students/" + lesson.assignee(1).student().id();
        client.post(Client.api(lesson.links().get(1)) + "/hand-in", Lesson.submission(lesson.assignee(1), 1))
                .expect(200);

        client.get(link + "/receipts/1").expect(404);
        client.form(server.url() + "/teacher/sign-in", Map.of("secret", token)).expect(401);
        for (String path : List.of(
                "/teacher",
                "/teacher/links.csv",
                "/teacher/cards",
                "/teacher/report",
                "/teacher/gradebook.xlsx",
                other,
                other + "/solutions",
                other + "/feedback",
                other + "/hand-ins/1")) {
            assertThat(client.get(server.url() + path).expect(401).body()).doesNotContain("Примеров");
        }
        for (String path : List.of("/assignment.json", "/web.sqlite", "/teacher/key.html", "/static/tasks.jsonl")) {
            client.get(server.url() + path).expect(404);
        }
    }

    @Test
    void aChangeNeedsTheSessionAndItsOwnToken() throws IOException {
        String link = serve("tension");
        Teacher teacher = teacher();
        String terms = teacher.home() + "/terms";

        client.form(terms, Map.of("zone", "UTC", "released", "on", "csrf", teacher.csrf()))
                .expect(401);
        teacher.client().form(terms, Map.of("zone", "UTC", "released", "on")).expect(403);
        teacher.client()
                .form(
                        terms,
                        Map.of(
                                "zone",
                                "UTC",
                                "released",
                                "on",
                                "csrf",
                                teacher().csrf()))
                .expect(403);
        client.post(link, "action=save", "Sec-Fetch-Site", "cross-site").expect(403);
        client.get(link + "/solutions").expect(403);

        teacher.post("/sign-out", Map.of()).expect(303);
        teacher.get("").expect(401);
        Teacher forgetful = teacher();
        clock.advance(Duration.ofHours(13));
        forgetful.get("").expect(401);
    }

    @Test
    void theSecretIsShownOnceKeptHashedAndCanBeReplaced() throws IOException {
        serve("tension");
        String first = secret;
        start();
        assertThat(server.newSecret()).isEmpty();
        assertThat(Files.readString(lesson.folder().resolve("web.sqlite"), StandardCharsets.ISO_8859_1))
                .contains("secret-sha256")
                .doesNotContain(first, first.replace("-", ""));
        assertThat(signIn(" " + first.toUpperCase(Locale.ROOT)).expect(303).header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Strict");

        start(Optional.empty(), true);

        signIn(first).expect(401);
        signIn(secret).expect(303);
    }

    @Test
    void guessingIsThrottledAndLocksNoClassmateOut() throws IOException {
        String link = serve("tension");
        Teacher teacher = teacher();
        assertThat(IntStream.range(0, 32)
                        .map(n -> client.get(server.url() + "/s/wrong" + n).status()))
                .startsWith(404)
                .endsWith(429);
        assertThat(IntStream.range(0, 11).map(n -> signIn("wrong" + n).status()))
                .startsWith(401)
                .endsWith(429);
        signIn(secret).expect(429);
        client.get(link).expect(200);
        teacher.get("").expect(200);

        clock.advance(Duration.ofSeconds(30));
        signIn(secret).expect(303);
    }

    @Test
    void oneLinksFloodIsNotAnothers() throws IOException {
        String api = Client.api(serve("tension"));
        assertThat(IntStream.range(0, 121).map(n -> client.get(api).status()))
                .startsWith(200)
                .endsWith(429);
        client.get(lesson.links().get(1)).expect(200);
    }

    @Test
    void largeOrMalformedBodiesAreRefusedAndLeaveTheDraft() throws IOException {
        String link = serve("tension");
        String field = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        client.press(link, "save", Map.of(field, "123,45"));
        byte[] large = ("action=save&x=" + " ".repeat(1 << 20)).getBytes(StandardCharsets.UTF_8);
        for (String url : List.of(link, Client.api(link) + "/check", Client.api(link) + "/hand-in")) {
            // From a stream, so that no length is announced.
            client.send(HttpRequest.newBuilder(URI.create(url))
                            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))))
                    .expect(413);
        }
        client.press(link, "save", Map.of(field, "1".repeat(3000))).expect(413);
        client.post(link, "%zz=%", "Content-Type", "application/x-www-form-urlencoded")
                .expect(400);
        client.post(link, "--x", "Content-Type", "multipart/form-data; boundary=edge")
                .expect(400);
        assertThat(client.post(Client.api(link) + "/check", "[1")
                        .expect(400)
                        .json()
                        .get("error")
                        .asText())
                .isEqualTo("bad-input");
        assertThat(client.get(link + "/tasks").body()).contains("value=\"123,45\"");
    }

    @Test
    void namesAndAnswersStayText() throws IOException {
        lesson.issue("=Образцова <i>Анна</i>\n", "tension", "--title", "<i>Title</i>");
        start();
        String link = lesson.links().get(0);
        Map<String, String> typed = Map.of(lesson.assignee(0).tasks().get(0).id() + "/F_net", "\"><i>${1}");
        Teacher teacher = teacher();

        for (Client.Reply reply : List.of(
                client.follow(client.press(link, "check", typed)),
                client.follow(client.press(link, "hand-in", typed)),
                teacher.get(""),
                teacher.get("/cards"),
                teacher.get("/students/" + lesson.assignee(0).student().id()))) {
            assertThat(reply.expect(200).body()).contains("&lt;i&gt;").doesNotContainPattern("<i>(Анна|Title|\\$)");
        }
        assertThat(teacher.get("/links.csv").body())
                .startsWith("\uFEFFФИО;Ссылка")
                .contains("\n'=Образцова");
    }

    @Test
    void behindAProxyLinksCookiesAndThrottlesFollowThePublishedAddress() throws IOException {
        lesson.issue(Lesson.CLASS, "tension");
        start(Optional.of("https://example.org/hw1/"), false);
        String path = URI.create(lesson.links().get(0)).getPath();

        assertThat(lesson.links().get(0)).matches("https://example\\.org/hw1/s/\\w{26}");
        assertThat(client.get(server.url() + path).expect(200).body())
                .contains("action=\"" + path + "\"", "\"/hw1/static/web.css?");
        client.get(server.url() + path.substring("/hw1".length())).expect(200);
        for (int i = 0; i < 11; i++) {
            client.post(server.url() + "/hw1/teacher/sign-in", "secret=x", "X-Forwarded-For", i + ", one");
        }
        client.post(server.url() + "/hw1/teacher/sign-in", "secret=x", "X-Forwarded-For", "one")
                .expect(429);
        assertThat(signIn(secret).expect(303).header("Set-Cookie")).contains("Path=/hw1/teacher", "Secure");
    }

    private Client.Reply signIn(String typed) {
        return new Client().form(server.url() + "/teacher/sign-in", Map.of("secret", typed));
    }
}
