package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.support.ui.FluentWait;

/** The ground of tests that have the stand-in beside the server. */
abstract class MoodleTest extends ServedTest {
    static final String LIST =
            "ФИО;Почта\nОбразцова Анна Петровна;anna@example.org\nПримеров Борис;boris@example.org\n";
    static final StandIn.Member LECTURER =
            new StandIn.Member("2", StandIn.COURSE, "Instructor", "Лекторов", "Лев", "lev@example.org", "");
    static final StandIn.Member ANNA = StandIn.Member.learner("3", "Образцова", "Анна Петровна", "Anna@example.org");
    static final StandIn.Member BORIS = StandIn.Member.learner("4", "Примеров", "Борис", "boris@example.org");

    StandIn moodle;
    Teacher teacher;

    @BeforeEach
    void startMoodle() throws IOException {
        moodle = new StandIn(clock);
        moodle.members.addAll(List.of(LECTURER, ANNA, BORIS));
    }

    @AfterEach
    void stopMoodle() {
        moodle.close();
    }

    /** Serves one task to this list, with the stand-in registered and its course tied. */
    void connect(String list) throws IOException {
        lesson.issue(list, "tension");
        start();
        register();
        tie(LECTURER);
    }

    /** By hand, with the addresses and the key that the page gives. */
    void register() {
        teacher = teacher();
        Client.Reply page = teacher.get("/lti").expect(200);
        moodle.launchUrl = page.find("id=\"launch-url\" value=\"(.*?)\"");
        moodle.loginUrl = page.find("id=\"login-url\" value=\"(.*?)\"");
        moodle.pem = page.find("(?s)id=\"pem\".*?>(.*?)<");
        teacher.post(
                        "/lti/register",
                        Map.of("issuer", moodle.issuer() + "/", "client", StandIn.CLIENT, "deployment", " 1 "))
                .expect(303);
    }

    void tie(StandIn.Member instructor) {
        String code = launch(instructor, StandIn.PICKING).expect(403).find("id=\"code\">(\\w+)<");
        Client.Reply page = teacher.get("/lti");
        String request =
                "name=\"course\" value=\"%s\"><input type=\"hidden\" name=\"instructor\" value=\"%s\">\\s*<p[^>]*>\\s*<span[^<]*код "
                        + code;
        confirm(
                "/lti/tie",
                Map.of(
                        "course",
                                page.find(request.replaceFirst("%s", "(\\\\d+)").replace("%s", "\\d+")),
                        "instructor",
                                page.find(request.replaceFirst("%s", "\\\\d+").replace("%s", "(\\d+)"))));
    }

    /** Posts a change that must be asked about first, says yes, and gives the question. */
    String confirm(String path, Map<String, String> fields) {
        String question =
                teacher.post(path, fields).expect(200).find("(?s)<p>([^<]*)</p>\\s*<form.*name=\"confirmed\"");
        var again = new HashMap<>(fields);
        again.put("confirmed", "yes");
        teacher.post(path, again).expect(303);
        return question;
    }

    /** A form that the stand-in's page posts in its frame, where there are no cookies. */
    Client.Reply fromMoodle(String url, Map<String, String> fields) {
        return postFrom(moodle.origin(), url, fields);
    }

    static Client.Reply postFrom(String origin, String url, Map<String, String> fields) {
        return new Client()
                .post(
                        url,
                        Client.encode(fields),
                        "Content-Type",
                        "application/x-www-form-urlencoded",
                        "Sec-Fetch-Site",
                        "cross-site",
                        "Origin",
                        origin);
    }

    /** The fields of the authentication request that a click leads to. */
    Map<String, String> login(StandIn.Member member, String activity) {
        String next = fromMoodle(moodle.loginUrl, moodle.loginRequest(member, activity))
                .expect(303)
                .header("Location");
        assertThat(next).startsWith(moodle.issuer() + "/mod/lti/auth.php?");
        return StandIn.fields(URI.create(next).getRawQuery());
    }

    Client.Reply launch(StandIn.Member member, String activity) {
        return launch(member, activity, claims -> {});
    }

    Client.Reply launch(StandIn.Member member, String activity, Consumer<ObjectNode> change) {
        Map<String, String> request = login(member, activity);
        ObjectNode claims = moodle.claims(request);
        change.accept(claims);
        return post(request, StandIn.sign(claims, moodle.key, JWSAlgorithm.RS256));
    }

    Client.Reply post(Map<String, String> request, String token) {
        return fromMoodle(moodle.launchUrl, Map.of("state", request.get("state"), "id_token", token));
    }

    /** The link to which a learner's launch leads. */
    String enter(StandIn.Member learner, String activity) {
        return server.url() + launch(learner, activity).expect(303).header("Location");
    }

    /** What a launch that is stopped says. */
    String stopped(StandIn.Member member, String activity) {
        return launch(member, activity).expect(403).text("note");
    }

    /** Picks an assignment as "Select content" does, and gives the new activity's id. */
    String pick(String title) {
        Client.Reply menu = launch(LECTURER, StandIn.PICKING).expect(200);
        assertThat(menu.header("Content-Security-Policy")).contains("form-action 'self' " + moodle.origin() + ";");
        client.form(
                        menu.find("action=\"(.*?)\"").replace("&amp;", "&"),
                        Map.of("JWT", menu.find("name=\"JWT\" value=\"([^\"]*)\">" + title)))
                .expect(200);
        return String.valueOf(moodle.activities.size());
    }

    /** The name of the field in which the teacher says who this user is. */
    String fieldOf(StandIn.Member user) {
        Client.Reply page = teacher.get("/lti");
        String details = "[^<]*(?:<span[^>]*>)?[^<]*\\buser" + user.id() + "\\b";
        return "user-" + page.find("(?:for=\"user-|<option value=\")(\\d+)\">" + details);
    }

    /** Has everything compared and tried at once, so that what is not in the gradebook then was not sent. */
    Map<String, Double> gradesNow() {
        teacher.post("/lti/send", Map.of());
        return moodle.services.grades;
    }

    static void await(String what, BooleanSupplier condition) {
        new FluentWait<>(condition)
                .withTimeout(Duration.ofMinutes(1))
                .pollingEvery(Duration.ofMillis(50))
                .withMessage(what)
                .until(BooleanSupplier::getAsBoolean);
    }

    /** Waits, with no request of ours to the server, for the gradebook to be just this. */
    void awaitGrades(Map<String, Double> expected) {
        await("the grades " + expected, () -> moodle.services.grades.equals(expected));
    }

    /** Checks the answers, so that their score may be told, and hands them in. */
    void handIn(String link, String answers) {
        client.post(Client.api(link) + "/check", answers).expect(200);
        handInUnchecked(link, answers);
    }

    void handInUnchecked(String link, String answers) {
        assertThat(client.post(Client.api(link) + "/hand-in", answers).status()).isBetween(200, 201);
    }
}
